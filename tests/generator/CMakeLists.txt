add_script_tests(generator flags json_messages layers limits messages outputs saved_forms text)
