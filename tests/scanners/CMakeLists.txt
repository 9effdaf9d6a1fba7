# Tests of the C that munch writes.
add_script_tests(scanners bom debugger direct_code events growth indentation interactive keywords
                 large_lanes libraries linkage locations malformed_utf8 marks parallel shared_return size span
                 span_copies)
add_script_tests(scanners embedding expected kinds own_bytes peeking reader)
get_test_property(scanners.span ENVIRONMENT environment)

foreach(half Corners Others)
    string(TOLOWER scanners.cases_${half} name)
    add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest test_cases.${half}
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}")
endforeach()

# Two halves, so that they can run side by side.
foreach(seed 0 12)
    add_test(NAME scanners.random_from_${seed}
             COMMAND Python3::Interpreter -B random/check_random_specs.py --seed ${seed} --count 12
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(scanners.random_from_${seed} PROPERTIES ENVIRONMENT "${environment}")
endforeach()

add_test(NAME scanners.random_parallel
         COMMAND Python3::Interpreter -B random/check_parallel_specs.py
         WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(scanners.random_parallel PROPERTIES ENVIRONMENT "${environment}")

# A test for each, so that ctest lists a path that this processor lacks as skipped.
foreach(path portable baseline avx2 avx512)
    add_test(NAME scanners.vector_path_${path}
             COMMAND Python3::Interpreter -B -m unittest test_vector_paths.VectorPaths.test_${path}
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(scanners.vector_path_${path} PROPERTIES
                         ENVIRONMENT "${environment}" SKIP_REGULAR_EXPRESSION "skipped=1")
endforeach()

option(MUNCH_SLOW_TESTS "Add the tests that are too slow for every run" OFF)
if(MUNCH_SLOW_TESTS)
    add_script_tests(scanners huge_span)
    set_tests_properties(scanners.huge_span PROPERTIES LABELS slow)
endif()
