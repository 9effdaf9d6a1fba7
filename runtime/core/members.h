MUNCH_CHAR *yy_token; /* where the current token starts, with what yymore() kept */
MUNCH_CHAR *yy_limit; /* where the text at hand ends */
#if MUNCH_MORE
int yy_wants_more;
size_t yy_kept_length; /* the part of yytext that yymore() has kept */
#endif
#if MUNCH_COLUMNS
struct yy_columns yy_columns;
#endif
#if MUNCH_CAPTURES
size_t yy_tags[MUNCH_TAG_COUNT]; /* where each capture starts and ends in the token */
#endif
#if MUNCH_FAILURES
size_t yy_failure_count;
#endif
#if MUNCH_INDENTATION
struct yy_indentation yy_indentation;
#endif
