target_sources(munch_pipeline PRIVATE
    arena.c
    byteset.c
    diagnostics.c
    interner.c
    quote.c
    source.c
    suggest.c
    text.c
    utf8.c
    vector.c
    warnings.c
)
