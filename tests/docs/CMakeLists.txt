add_script_tests(docs links pages recipes reference)
