add_script_tests(compatibility actions buffers class internals linking macros names tables)

# Random programs, under flex and under munch. The slow test has more of them, and sanitizers.
set(against_flex Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/random/check_against_flex.py
                 --munch $<TARGET_FILE:munch>)
add_test(NAME compatibility.random COMMAND ${against_flex})
if(MUNCH_SLOW_TESTS)
    add_test(NAME compatibility.random_at_length
             COMMAND ${against_flex} --programs 40 --seeds 40
                     "--cflags=-O2 -fsanitize=address,undefined -fno-sanitize-recover=all")
    set_tests_properties(compatibility.random_at_length PROPERTIES LABELS slow)
endif()
