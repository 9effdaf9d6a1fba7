add_script_tests(generator engines flags include json_messages layers limits messages outputs
                 runtime_source saved_forms text)
