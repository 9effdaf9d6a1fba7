target_sources(munch_pipeline PRIVATE
    charset.c
    regex.c
    unicode.c
)
