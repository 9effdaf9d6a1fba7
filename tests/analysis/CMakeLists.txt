add_script_tests(analysis compare dot interpreter lookaheads mistakes questions tokens warnings)
