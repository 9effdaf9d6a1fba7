add_script_tests(analysis compare dot grep regex tokens warnings)
