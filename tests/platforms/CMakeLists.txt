# Windows and microcontrollers. Every run compiles for them, and a slow run uses their emulators.
option(MUNCH_SLOW_TESTS "Add the tests that are too slow for every run" OFF)

add_script_tests(platforms small_targets sources)
if(MUNCH_SLOW_TESTS)
    add_script_tests(platforms windows boards)
    set_property(TEST platforms.windows platforms.boards PROPERTY LABELS slow)
endif()
