add_script_tests(package install add_scanner subproject time_out)
