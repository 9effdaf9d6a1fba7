add_script_tests(compatibility actions buffers class docs internals linking macros tables)
