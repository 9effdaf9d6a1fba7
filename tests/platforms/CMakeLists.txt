# Windows and microcontrollers. Every run compiles for them, and a slow run uses their emulators.
option(MUNCH_SLOW_TESTS "Add the tests that are too slow for every run" OFF)

add_script_tests(platforms small_targets sources clang_cl analyzer)
if(MUNCH_SLOW_TESTS)
    add_script_tests(platforms windows boards)
    set(going_further platforms.clang_cl platforms.analyzer)
    set_property(TEST ${going_further} APPEND PROPERTY ENVIRONMENT MUNCH_SLOW=1)
    set_property(TEST platforms.windows platforms.boards ${going_further} PROPERTY LABELS slow)
endif()
