target_sources(munch_pipeline PRIVATE
    command.c
    generate.c
    help.c
    input.c
    output.c
    regex_ask.c
    regex_build.c
    regex_from.c
    regex_match.c
    regex_query.c
    show_comparison.c
    show_picture.c
    show_tokens.c
    stream.c
)

foreach(program munch munch-regex)
    add_executable(${program} ${program}.c)
    target_link_libraries(${program} PRIVATE munch_pipeline)
    set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endforeach()
