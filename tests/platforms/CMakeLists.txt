# Windows and microcontrollers.
option(MUNCH_SLOW_TESTS "Add the tests that are too slow for every run" OFF)
if(MUNCH_SLOW_TESTS)
    add_script_tests(platforms windows)
    set_property(TEST platforms.windows PROPERTY LABELS slow)
endif()
