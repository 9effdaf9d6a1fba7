add_script_tests(generator flags layers limits messages outputs saved_forms text)
