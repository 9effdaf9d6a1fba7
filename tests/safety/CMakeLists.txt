option(MUNCH_SLOW_TESTS "Add the tests that are too slow for every run" OFF)

set(names warnings memory lengths)
if(MUNCH_SLOW_TESTS)
    list(APPEND names platforms valgrind)
endif()
add_script_tests(safety ${names})

# MUNCH_SLOW makes the tests that every run has go further too.
if(MUNCH_SLOW_TESTS)
    list(TRANSFORM names PREPEND safety.)
    set_property(TEST ${names} APPEND PROPERTY ENVIRONMENT MUNCH_SLOW=1)
    set_property(TEST ${names} PROPERTY LABELS slow)
endif()
