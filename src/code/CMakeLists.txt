target_sources(munch_pipeline PRIVATE
    aliases.c
    facts.c
    index.c
    lexemes.c
    names.c
    stores.c
    tokens.c
)
