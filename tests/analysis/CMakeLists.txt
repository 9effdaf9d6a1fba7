add_script_tests(analysis compare dot interpreter mistakes tokens warnings)
