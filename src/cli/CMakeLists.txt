target_sources(munch_pipeline PRIVATE
    command.c
    generate.c
    help.c
    input.c
    output.c
    show_comparison.c
    show_picture.c
    show_tokens.c
    stream.c
)

add_executable(munch munch.c)
target_link_libraries(munch PRIVATE munch_pipeline)
set_target_properties(munch PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
