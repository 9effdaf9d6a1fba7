add_script_tests(analysis compare dot grep interpreter mistakes regex tables textbook tokens
                 warnings)
