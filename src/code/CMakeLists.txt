target_sources(munch_pipeline PRIVATE
    facts.c
    index.c
    lexemes.c
    names.c
    stores.c
    tokens.c
)
