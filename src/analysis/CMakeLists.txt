target_sources(munch_pipeline PRIVATE
    arden.c
    backing_up.c
    census.c
    check_coverage.c
    check_rules.c
    checks.c
    compare.c
    compare_approach.c
    compare_reading.c
    compare_search.c
    listing.c
    shorten.c
    tokenizer.c
    wording.c
)
