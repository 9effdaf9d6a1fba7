add_script_tests(example lua_batches)
