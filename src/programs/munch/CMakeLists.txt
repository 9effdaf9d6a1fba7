target_sources(munch_pipeline PRIVATE
    command.c
    generate.c
    help.c
    load.c
    output.c
    show_comparison.c
    show_picture.c
    show_tokens.c
    spec_files.c
)
