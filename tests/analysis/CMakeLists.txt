add_script_tests(analysis compare docs dot grep regex tokens warnings)
