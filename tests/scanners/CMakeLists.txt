# Tests of the C that munch writes.
add_script_tests(scanners cases growth interactive large_lanes malformed_utf8 span)

# Two halves, so that they can run side by side.
foreach(seed 0 12)
    add_test(NAME scanners.random_from_${seed}
             COMMAND Python3::Interpreter -B random/check_random_specs.py --seed ${seed} --count 12
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    get_test_property(scanners.cases ENVIRONMENT environment)
    set_tests_properties(scanners.random_from_${seed} PROPERTIES ENVIRONMENT "${environment}")
endforeach()

option(MUNCH_SLOW_TESTS "Add the tests that are too slow for every run" OFF)
if(MUNCH_SLOW_TESTS)
    add_script_tests(scanners huge_span)
    set_tests_properties(scanners.huge_span PROPERTIES LABELS slow)
endif()
