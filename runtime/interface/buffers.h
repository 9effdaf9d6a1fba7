/* flex's buffer functions. */

MUNCH_STATIC void MUNCH_METHOD(yy_load_buffer_state)(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    yy_enter_buffer(YY_SELF);
#if MUNCH_USES_BUFFER_STACK
    /* The spec's code expects the current buffer at the top of the stack. */
    yy_widen_stack(YY_SELF);
    YY_SELF->yy_outer_buffers[YY_SELF->yy_outer_count] = YY_CURRENT_BUFFER;
#endif
    if (!YY_CURRENT_BUFFER)
        return;
    MUNCH_VARIABLE(yy_n_chars) = YY_CURRENT_BUFFER->yy_n_chars;
#if MUNCH_CLASS
    yyin.rdbuf(YY_CURRENT_BUFFER->yy_input_file);
#else
    yyin = YY_CURRENT_BUFFER->yy_input_file;
#endif
}

void MUNCH_METHOD(yy_flush_buffer)(YY_BUFFER_STATE yy_which MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    if (!yy_which)
        return;
    yy_empty_buffer(YY_WHOLE_BUFFER(yy_which));
    if (yy_which == YY_CURRENT_BUFFER)
        yy_load_buffer_state(MUNCH_ONLY_ARGUMENT);
}

static void yy_attach_stream(YY_BUFFER_STATE yy_which, MUNCH_STREAM *yy_file)
{
#if MUNCH_ASKS_TERMINAL && !MUNCH_CLASS
#if defined YY_ALWAYS_INTERACTIVE && YY_ALWAYS_INTERACTIVE + 0
    yy_which->yy_is_interactive = 1;
#elif defined YY_NEVER_INTERACTIVE && YY_NEVER_INTERACTIVE + 0
    yy_which->yy_is_interactive = 0;
#else
    int yy_errno = errno;
    yy_which->yy_is_interactive = yy_file && isatty(fileno(yy_file)) > 0;
    errno = yy_errno;
#endif
#elif MUNCH_ALWAYS_INTERACTIVE
    yy_which->yy_is_interactive = 1;
#else
    yy_which->yy_is_interactive = 0;
#endif
    yy_which->yy_input_file = yy_file;
    yy_which->yy_fill_buffer = 1;
    yy_which->yy_buffer_status = YY_BUFFER_NEW;
}

MUNCH_STATIC void MUNCH_METHOD(yy_init_buffer)(YY_BUFFER_STATE yy_which,
                                               MUNCH_FILE yy_file MUNCH_LAST_PARAMETER)
{
#if MUNCH_CLASS
    yy_attach_stream(yy_which, yy_file.rdbuf());
#else
    yy_attach_stream(yy_which, yy_file);
#endif
    yy_flush_buffer(yy_which MUNCH_LAST_ARGUMENT);
}

YY_BUFFER_STATE MUNCH_METHOD(yy_create_buffer)(MUNCH_FILE yy_file, int yy_size MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    YY_BUFFER_STATE yy_which;
    /* Pushing the new buffer then cannot fail, which would leave it with no owner. */
    if (YY_CURRENT_BUFFER)
        yy_widen_stack(YY_SELF);
    yy_which = yy_new_stream_buffer(YY_SELF, yy_size > 0 ? (size_t)yy_size : 1);
    yy_init_buffer(yy_which, yy_file MUNCH_LAST_ARGUMENT);
    return yy_which;
}

void MUNCH_METHOD(yy_delete_buffer)(YY_BUFFER_STATE yy_which MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
#if MUNCH_USES_BUFFER_STACK
    if (yy_which && yy_which == YY_CURRENT_BUFFER)
        YY_SELF->yy_outer_buffers[YY_SELF->yy_outer_count] = NULL;
#endif
    if (yy_which)
        yy_free_buffer(YY_SELF, YY_WHOLE_BUFFER(yy_which));
}

void MUNCH_METHOD(yy_switch_to_buffer)(YY_BUFFER_STATE yy_which MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    if (yy_which == YY_CURRENT_BUFFER)
        return;
    yy_leave_buffer(YY_SELF);
    YY_CURRENT_BUFFER_LVALUE = yy_which;
    yy_load_buffer_state(MUNCH_ONLY_ARGUMENT);
    YY_SELF->yy_has_switched = 1;
}

void MUNCH_METHOD(yyrestart)(MUNCH_FILE yy_file MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    if (!YY_CURRENT_BUFFER)
        YY_CURRENT_BUFFER_LVALUE = yy_new_stream_buffer(YY_SELF, YY_BUF_SIZE);
    yy_init_buffer(YY_CURRENT_BUFFER, yy_file MUNCH_LAST_ARGUMENT);
#if MUNCH_COLUMNS
    yycolumn = 0;
#endif
}

void MUNCH_METHOD(yypush_buffer_state)(YY_BUFFER_STATE yy_which MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    if (!yy_which)
        return;
    if (YY_CURRENT_BUFFER)
        yy_stack_buffer(YY_SELF);
    YY_CURRENT_BUFFER_LVALUE = yy_which;
    yy_load_buffer_state(MUNCH_ONLY_ARGUMENT);
    YY_SELF->yy_has_switched = 1;
}

void MUNCH_METHOD(yypop_buffer_state)(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    if (!YY_CURRENT_BUFFER)
        return;
    yy_delete_buffer(YY_CURRENT_BUFFER MUNCH_LAST_ARGUMENT);
    if (YY_SELF->yy_outer_count == 0)
        return;
    YY_CURRENT_BUFFER_LVALUE = yy_unstack_buffer(YY_SELF);
    yy_load_buffer_state(MUNCH_ONLY_ARGUMENT);
    YY_SELF->yy_has_switched = 1;
}
#if !MUNCH_CLASS
#if MUNCH_WITH_YY_SCAN_BUFFER

YY_BUFFER_STATE yy_scan_buffer(char *yy_text, yy_size_t yy_size MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    struct yy_buffer *yy_new;
    if (yy_size < 2 || yy_text[yy_size - 2] != '\0' || yy_text[yy_size - 1] != '\0')
        return NULL;
    yy_new = yy_new_buffer_over(YY_SELF, yy_text, yy_size - 2);
    if (!yy_new) {
        YY_FATAL_ERROR("out of dynamic memory in yy_scan_buffer()");
        return NULL;
    }
    yy_switch_to_buffer(&yy_new->yy_public MUNCH_LAST_ARGUMENT);
    return &yy_new->yy_public;
}
#endif
#if MUNCH_WITH_YY_SCAN_BYTES

YY_BUFFER_STATE yy_scan_bytes(const char *yy_text, int yy_size MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    struct yy_buffer *yy_new =
        yy_size < 0 ? NULL : yy_new_buffer_over(YY_SELF, NULL, (size_t)yy_size);
    if (!yy_new) {
        YY_FATAL_ERROR("out of dynamic memory in yy_scan_bytes()");
        return NULL;
    }
    if (yy_size > 0)
        memcpy(yy_new->yy_public.yy_ch_buf, yy_text, (size_t)yy_size);
    yy_switch_to_buffer(&yy_new->yy_public MUNCH_LAST_ARGUMENT);
    return &yy_new->yy_public;
}
#endif
#if MUNCH_WITH_YY_SCAN_STRING

YY_BUFFER_STATE yy_scan_string(const char *yy_text MUNCH_LAST_PARAMETER)
{
    size_t yy_size = strlen(yy_text);
    return yy_scan_bytes(yy_text, yy_size <= INT_MAX ? (int)yy_size : -1 MUNCH_LAST_ARGUMENT);
}
#endif
#endif
