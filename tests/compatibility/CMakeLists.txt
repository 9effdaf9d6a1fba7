add_script_tests(compatibility actions buffers class internals linking macros tables)
