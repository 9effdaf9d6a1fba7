target_sources(munch_pipeline PRIVATE
    backing_up.c
    check_coverage.c
    check_rules.c
    checks.c
    compile.c
    listing.c
    wording.c
)
