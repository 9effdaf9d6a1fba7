# tests/run-slow fetches the data that this compares with.
if(MUNCH_SLOW_TESTS)
    add_test(NAME unicode.properties
             COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/check_properties.py
                     ${PROJECT_BINARY_DIR}/unicode --munch $<TARGET_FILE:munch>)
    set_tests_properties(unicode.properties PROPERTIES LABELS slow)
endif()
