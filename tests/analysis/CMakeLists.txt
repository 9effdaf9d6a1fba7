add_script_tests(analysis compare dot interpreter lookaheads mistakes tokens warnings)
