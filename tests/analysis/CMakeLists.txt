add_script_tests(analysis compare dot grep mistakes regex tables textbook tokens warnings)
