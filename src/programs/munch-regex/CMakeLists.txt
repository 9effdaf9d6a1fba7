target_sources(munch_pipeline PRIVATE
    alphabet.c
    ask.c
    automaton_file.c
    build.c
    match.c
    query.c
    show.c
    stages.c
    steps.c
    table_print.c
    table_read.c
    table_text.c
    working_arden.c
    working_partition.c
    working_subsets.c
)
