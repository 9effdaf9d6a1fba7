target_sources(munch_pipeline PRIVATE
    charset.c
    lookahead.c
    print_label.c
    print_set.c
    regex.c
    unicode.c
    words.c
)
