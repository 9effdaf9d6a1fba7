# Each target runs briefly here, from a fixed seed. `tests/run-slow --fuzz` runs them for long.
function(add_fuzz_test target runs)
    add_test(NAME fuzz.${target}
        COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/fuzz.py ${target} --runs ${runs}
                --munch $<TARGET_FILE:munch> --work ${CMAKE_CURRENT_BINARY_DIR})
endfunction()

add_fuzz_test(spec 2000)
add_fuzz_test(tables 20000)
add_fuzz_test(scanners 1000)
