add_script_tests(generator flags limits messages outputs saved_forms text)
