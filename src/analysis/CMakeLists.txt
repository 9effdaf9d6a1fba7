target_sources(munch_pipeline PRIVATE
    backing_up.c
    check_coverage.c
    check_rules.c
    checks.c
    compare.c
    compare_approach.c
    compare_reading.c
    compare_search.c
    compile.c
    listing.c
    tokenizer.c
    wording.c
)
