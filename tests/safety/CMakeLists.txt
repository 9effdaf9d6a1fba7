add_script_tests(safety warnings memory lengths platforms valgrind)

# These run only under tests/run-slow, which sets MUNCH_SLOW.
set_tests_properties(safety.platforms safety.valgrind PROPERTIES
                     SKIP_REGULAR_EXPRESSION "OK \\(skipped=")
