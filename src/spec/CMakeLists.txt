target_sources(munch_pipeline PRIVATE
    actions.c
    build_declarations.c
    build_patterns.c
    build_rules.c
    capture_uses.c
    code.c
    lex_atoms.c
    lex_code.c
    lex_declarations.c
    lex_expansion.c
    lex_pattern.c
    lex_rules.c
    options.c
    read.c
    spec.c
    syntax_errors.c
)
