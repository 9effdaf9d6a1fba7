target_sources(munch_pipeline PRIVATE
    charset.c
    forms.c
    laws.c
    laws_choice.c
    print.c
    print_label.c
    print_set.c
    regex.c
    symbols.c
    textbook.c
    textbook_signs.c
    transform.c
    unicode.c
)
