add_executable(munch
    answers.c
    command.c
    depfile.c
    generate.c
    help.c
    load.c
    main.c
    output.c
    scanning.c
    show_comparison.c
    show_coverage.c
    show_explanation.c
    show_picture.c
    show_tokens.c
    spec_files.c
)
target_link_libraries(munch PRIVATE munch_program_common)
