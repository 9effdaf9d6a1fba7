target_sources(munch_pipeline PRIVATE
    ask.c
    build.c
    from.c
    match.c
    query.c
)
