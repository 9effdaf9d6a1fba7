target_sources(munch_pipeline PRIVATE
    input.c
    stream.c
)
