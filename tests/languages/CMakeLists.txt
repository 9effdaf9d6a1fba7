add_script_tests(languages dot grep regex tables textbook)
