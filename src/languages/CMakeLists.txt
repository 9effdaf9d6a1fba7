# What only munch-regex needs: textbook notation, transition tables and the algebra of patterns.
add_library(munch_languages STATIC
    arden.c
    census.c
    difference.c
    forms.c
    graph.c
    laws.c
    laws_choice.c
    print.c
    set_notation.c
    shorten.c
    state_table.c
    symbols.c
    table_picture.c
    table_stages.c
    textbook.c
    textbook_signs.c
    thompson.c
    transform.c
)
target_link_libraries(munch_languages PUBLIC munch_pipeline)
