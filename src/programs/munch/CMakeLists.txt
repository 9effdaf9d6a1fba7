add_executable(munch
    command.c
    depfile.c
    generate.c
    help.c
    load.c
    main.c
    output.c
    show_comparison.c
    show_picture.c
    show_tokens.c
    spec_files.c
)
target_link_libraries(munch PRIVATE munch_program_common)
