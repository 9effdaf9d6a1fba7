# One program holds the suites of all stages. `unit-tests NAME` runs one of them.
set(suites support source code regex patterns declarations rules automata languages tags)

list(TRANSFORM suites REPLACE "(.+)" "test_\\1.c" OUTPUT_VARIABLE suite_sources)
add_executable(unit-tests main.c fixture.c model.c model_match.c ${suite_sources})
target_link_libraries(unit-tests PRIVATE munch_pipeline PkgConfig::CHECK)

foreach(suite IN LISTS suites)
    add_test(NAME unit.${suite} COMMAND unit-tests ${suite})
endforeach()
