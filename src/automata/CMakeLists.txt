target_sources(munch_pipeline PRIVATE
    classes.c
    determinize.c
    dfa.c
    language.c
    matcher.c
    minimize.c
    nfa.c
    nfa_product.c
    nfa_utf8.c
    partition.c
    tags_determinize.c
    tags_fix.c
    tags_optimize.c
    tdfa.c
    utf8_phase.c
    witness.c
)
