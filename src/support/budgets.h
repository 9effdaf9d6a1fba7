/* Limits on the size of a spec, so that no spec can exhaust munch's time, memory or stack. */
#ifndef MUNCH_SUPPORT_BUDGETS_H
#define MUNCH_SUPPORT_BUDGETS_H

enum {
    LIMIT_SPEC_BYTES = 32 * 1024 * 1024,
    LIMIT_INCLUDES = 1000,            /* %include lines that are followed */
    LIMIT_NESTING = 1000,             /* groups, operators, definitions and scopes */
    LIMIT_REPEAT_COUNT = 1000000,     /* the numbers in r{n,m} */
    LIMIT_PATTERN_BYTES = 4000000,    /* all patterns, with their definitions expanded */
    LIMIT_KEYWORDS = 100000,          /* in one rule */
    LIMIT_RULES = 500000,             /* with the <<EOF>> rules */
    LIMIT_NFA_STATES = 8000000,       /* all patterns, with their repeats written out */
    LIMIT_RULE_CONDITIONS = 20000000, /* rules times the conditions that they apply in */
    LIMIT_CAPTURES = 256,             /* distinct names in one rule */
    LIMIT_LOOKAHEAD_CASES = 100,   /* groups of characters that one rule's lookaheads tell apart */
    LIMIT_TAGGED_STATES = 20000,   /* the automaton that finds one rule's captures */
    LIMIT_TAGGED_WORK = 150000000, /* the steps that building it takes */
    LIMIT_ALL_TAGGED_STATES = 200000,  /* those automata of all rules together */
    LIMIT_ALL_TAGGED_WORK = 600000000, /* and their steps */
    LIMIT_BUILT_PATTERN = 100000,      /* characters in a pattern that munch-regex builds */
    LIMIT_EQUATIONS = 2000,            /* states of an automaton that it turns into a pattern */
    LIMIT_TABLE_ENTRIES = 4000000,     /* cells of a table that it shows, and their sets' members */
    LIMIT_WORKED_STATES = 500,         /* states of an automaton whose working it shows */
    DEFAULT_MAX_STATES = 500000,       /* --max-states */
};

#endif
