add_script_tests(package install add_scanner subproject time_out bundle)

if(MUNCH_SLOW_TESTS)
    set(names bundle_at_length archive bazel conan newest_compilers)
    add_script_tests(package ${names})
    list(TRANSFORM names PREPEND package.)
    # A test is skipped if its tool comes from conda-forge, and there is no micromamba to get it.
    set_tests_properties(${names} PROPERTIES LABELS slow SKIP_REGULAR_EXPRESSION "\nOK .skipped=")
endif()
