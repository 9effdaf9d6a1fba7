target_sources(munch_pipeline PRIVATE
    compile.c
)
