add_script_tests(generator flags include json_messages layers limits messages outputs saved_forms text)
