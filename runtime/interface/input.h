/* What actions do with the input beside matching it. */
#if MUNCH_WITH_UNPUT

#ifndef YY_NO_UNPUT
MUNCH_STATIC void MUNCH_METHOD(yyunput)(int yy_byte, char *yy_text MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    (void)yy_text;
    YY_NEED_BUFFER();
    yy_push_byte(YY_SELF, (char)yy_byte);
    MUNCH_VARIABLE(yy_n_chars) = YY_CURRENT_BUFFER->yy_n_chars;
}
#endif
#endif
#if MUNCH_WITH_INPUT

#ifndef YY_NO_INPUT
#if MUNCH_CLASS
int yyFlexLexer::yyinput()
#else
#ifdef __cplusplus
static YY_UNUSED int yyinput(MUNCH_ONLY_PARAMETER)
#else
static YY_UNUSED int input(MUNCH_ONLY_PARAMETER)
#endif
#endif
{
    MUNCH_DECLARE_GUTS;
    for (;;) {
        int yy_byte;
#if !MUNCH_CLASS
        if (!yyin && !YY_CURRENT_BUFFER)
            yyin = stdin;
#endif
        YY_NEED_BUFFER();
        if ((yy_byte = yy_take_byte(YY_SELF)) >= 0)
            return yy_byte;
        YY_CURRENT_BUFFER->yy_buffer_status = YY_BUFFER_NEW;
        YY_SELF->yy_has_switched = 0;
        if (yywrap(MUNCH_ONLY_ARGUMENT))
            return 0;
        if (!YY_SELF->yy_has_switched && YY_CURRENT_BUFFER) {
            yy_attach_stream(YY_CURRENT_BUFFER, MUNCH_INPUT_STREAM);
            YY_CURRENT_BUFFER->yy_at_bol = 1;
        }
    }
}
#endif
#endif
#if MUNCH_ARRAY

/* yytext is a copy of the token, after whatever yymore() kept there. */
static void yy_fill_array(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    size_t yy_size = (size_t)(YY_SELF->yy_cursor - YY_SELF->yy_token);
    if (yy_size >= (size_t)(YYLMAX - MUNCH_VARIABLE(yy_more_offset))) {
        YY_FATAL_ERROR("token too large, exceeds YYLMAX");
        yy_size = (size_t)(YYLMAX - MUNCH_VARIABLE(yy_more_offset) - 1);
    }
    memcpy(yytext + MUNCH_VARIABLE(yy_more_offset), YY_SELF->yy_token, yy_size);
    yyleng = MUNCH_VARIABLE(yy_more_offset) + (int)yy_size;
    yytext[yyleng] = '\0';
#if MUNCH_ARRAY_MORE && MUNCH_COLUMNS
    yy_join_places(YY_SELF, MUNCH_VARIABLE(yy_more_offset) > 0);
#endif
}

static void yy_shorten_array(int yy_length MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    int *yy_kept = &MUNCH_VARIABLE(yy_more_offset), yy_old_length = yyleng;
    yy_less(YY_SELF, yy_length > *yy_kept ? yy_length - *yy_kept : 0);
    while (*yy_kept > yy_length && *yy_kept > 0 && YY_CURRENT_BUFFER) {
        yy_push_byte(YY_SELF, yytext[--*yy_kept]);
        YY_SELF->yy_token = YY_SELF->yy_cursor;
    }
#if MUNCH_ARRAY_MORE && MUNCH_COLUMNS
    if (*yy_kept >= yy_length)
        yy_end_place_after(YY_SELF, yytext, *yy_kept);
#endif
    if (yy_length > yy_old_length)
        yy_fill_array(MUNCH_ONLY_ARGUMENT);
    else
        yytext[yyleng = yy_length > 0 ? yy_length : 0] = '\0';
}
#endif
