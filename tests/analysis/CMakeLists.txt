add_script_tests(analysis compare dot grep regex tables textbook tokens warnings)
