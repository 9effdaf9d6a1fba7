/* The grammar of a spec: its sections, and the patterns in them. */
%require "3.4"
%define api.pure full
%define api.prefix {spec_}
%define api.token.prefix {TOKEN_}
%define api.location.type {struct place}
%locations
%param {struct reader *reader}
%expect 0

%code requires {
#include "spec/build.h"
}

%code provides {
int spec_lex(SPEC_STYPE *value, struct place *place, struct reader *reader);
}

%code {
/* The tokens of one phrase may come from several definitions, so the phrase gets the place of its
 * first token. */
#define YYLLOC_DEFAULT(phrase, parts, count) ((phrase) = YYRHSLOC(parts, (count) ? 1 : 0))
}

/* Newer compilers warn that Bison counts errors and never reads the count. */
%initial-action { (void)yynerrs; }

%union {
    const char *name;
    struct place place;
    struct definition definition;
    uint32_t number;
    struct repeat_counts counts;
    const struct regex *regex;
    set_operator *combine;
    struct term term;
    struct term_list terms;
    struct pattern pattern;
    enum event event;
    struct lookahead lookahead;
}

%token END 0
%token SECTION OPTION INCLUSIVE EXCLUSIVE KINDS
%token <name> NAME VALUE
%token <place> CODE TOP_CODE
%token <definition> DEFINITION
%token <place> ACTION              /* NOWHERE for the action | */
%token <regex> ATOM BARE_ANCHOR
%token <number> CAPTURE            /* (?<name> */
%token <counts> REPEAT             /* * + ? {n,m} */
%token <counts> SERIES_REPEAT      /* {n,m} as POSIX binds it */
%token DIFFERENCE INTERSECTION UNION COMPLEMENT UNTIL
%token <lookahead> LOOKAHEAD       /* (?= and (?! */
%token <event> EVENT               /* <<EOF>>, <<INDENT>> and <<DEDENT>> */
%token FAULT                       /* stands for the rest of a pattern after an error */
%token LONE_PATTERN                /* comes first when the text is one pattern */

%type <pattern> pattern unanchored context
%type <terms> alternatives series
%type <term> choice repeated combination operand
%type <combine> set_operator

%%

text
    : declarations SECTION                  { finish_declarations(reader); }
      rules
    | LONE_PATTERN pattern ACTION           { add_rule(reader, $2, $3); }
    ;

/* The first section */

declarations
    : %empty
    | declarations declaration
    ;

declaration
    : CODE                                  { PUSH(reader->arena, &reader->spec->definitions_code, $1); }
    | TOP_CODE                              { PUSH(reader->arena, &reader->spec->top_code, $1); }
    | DEFINITION                            { define(reader, $1); }
    | OPTION options
    | KINDS kinds
    | INCLUSIVE                             { reader->declares_exclusive = false; }
      condition_names
    | EXCLUSIVE                             { reader->declares_exclusive = true; }
      condition_names
    ;

options
    : %empty
    | options NAME                          { apply_option(reader, $2, NULL, @2); }
    | options NAME VALUE                    { apply_option(reader, $2, $3, @2); }
    ;

kinds
    : %empty
    | kinds NAME                            { declare_kind(reader, $2, NULL, @2); }
    | kinds NAME VALUE                      { declare_kind(reader, $2, $3, @2); }
    ;

condition_names
    : %empty
    | condition_names NAME                  { declare_condition(reader, $2, @2, reader->declares_exclusive); }
    ;

/* The second section */

rules
    : %empty
    | rules CODE                            { add_code(reader, $2); }
    | rules rule
    | rules conditions rule
    | rules conditions '{'                  { open_scope(reader, @3); }
      rules '}'                             { reader->scopes.count--; }
    ;

conditions
    : '<' condition_list '>'
    ;

condition_list
    : %empty
    | condition_list NAME                   { list_condition(reader, $2, @2); }
    | condition_list '*'                    { list_all_conditions(reader); }
    ;

rule
    : pattern ACTION                        { add_rule(reader, $1, $2); }
    | EVENT ACTION                          { add_event_rule(reader, $1, $2); }
    | error ACTION                          { drop_rule(reader); yyerrok; }
    ;

/* Patterns, from the loosest operator to the tightest */

pattern
    : unanchored
    | '^' unanchored                        { $$ = $2; $$.at_line_start = true; }
    ;

unanchored
    : context
    | context '$'                           { $$ = with_tail(reader, $1, regex_character(reader->arena, '\n'), @2); }
    ;

context
    : choice                                { $$ = pattern_of(reader, $1); }
    | choice '/' choice                     { $$ = with_tail(reader, pattern_of(reader, $1), $3.regex, @2); }
    ;

choice
    : alternatives                          { $$ = choice_of(reader, $1, @1); }
    ;

alternatives
    : series                                { $$ = append_alternative(reader, NULL, sequence_of(reader, $1, @1)); }
    | alternatives '|' series               { $$ = append_alternative(reader, &$1, sequence_of(reader, $3, @3)); }
    ;

series
    : repeated                              { $$ = append_term(reader, NULL, $1); }
    | series repeated                       { $$ = append_term(reader, &$1, $2); }
    | series SERIES_REPEAT                  { $$ = append_term(reader, NULL, repeat_of(reader, sequence_of(reader, $1, @1), $2, @2)); }
    ;

repeated
    : combination
    | repeated REPEAT                       { $$ = repeat_of(reader, $1, $2, @2); }
    ;

combination
    : operand
    | combination set_operator operand      { $$ = combination_of(reader, $2, $1, $3, @2); }
    ;

set_operator
    : DIFFERENCE                            { $$ = regex_difference; }
    | INTERSECTION                          { $$ = regex_intersection; }
    | UNION                                 { $$ = regex_union; }
    ;

operand
    : ATOM                                  { $$ = plain_term($1); }
    | BARE_ANCHOR                           { $$ = plain_term($1); $$.bare_anchor = @1; }
    | '(' alternatives ')'                  { $$ = group_of(reader, $2, @2); }
    | CAPTURE alternatives ')'              { $$ = capture_of(reader, group_of(reader, $2, @2), $1, @1); }
    | LOOKAHEAD choice ')'                  { $$ = lookahead_of(reader, $2, $1); }
    | COMPLEMENT operand                    { $$ = complement_of(reader, $2, @1); }
    | UNTIL operand                         { $$ = until_of(reader, $2, @1); }
    ;
