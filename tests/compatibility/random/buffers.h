/* Makes, switches and ends buffers. */

enum { MOST_BUFFERS = 4 };

static YY_BUFFER_STATE parked[MOST_BUFFERS];
static unsigned parked_count, pushed_count;
static unsigned files_left = 20;
static unsigned wraps;
static int is_in_input;

int MEMBER(is_in_memory)(void)
{
    return !YY_CURRENT_BUFFER->yy_fill_buffer;
}

/* A scanner may read ahead in a regular file, so nothing here depends on how far it has read. */
int MEMBER(shows_reading)(void)
{
    return is_in_memory() || (WITH_READ_LOG && (WITH_OWN_INPUT || WITH_PIPES || WITH_CLASS));
}

#if !WITH_CLASS
static char *copy_of(const char *text, size_t size)
{
    return (char *)memcpy(malloc(size + 2), text, size + 2);
}

/* Whatever is not one of flex's fields holds junk. */
static YY_BUFFER_STATE make_by_hand(const char *text, size_t size)
{
    YY_BUFFER_STATE made = (YY_BUFFER_STATE)memset(malloc(sizeof *made), 0x55, sizeof *made);
    made->yy_ch_buf = made->yy_buf_pos = copy_of(text, size);
    made->yy_buf_size = made->yy_n_chars = (int)size;
    made->yy_input_file = NULL;
    made->yy_fill_buffer = made->yy_is_interactive = 0;
    made->yy_is_our_buffer = made->yy_at_bol = 1;
    made->yy_buffer_status = YY_BUFFER_NEW;
    return made;
}

static void scan_memory(void)
{
    size_t size;
    const char *text = make_text(&size, 1);
    unsigned way = below(WITH_BY_HAND ? 4 : 3);
    printf("memory of kind %u\n", way);
    if (way == 0 && strlen(text) == size)
        yy_scan_string(text AND_SCANNER);
    else if (way <= 1)
        yy_scan_bytes(text, (int)size AND_SCANNER);
    else if (way == 2)
        yy_scan_buffer(copy_of(text, size), size + 2 AND_SCANNER);
    else
        yy_switch_to_buffer(make_by_hand(text, size) AND_SCANNER);
    /* flex leaves it uninitialized in a reentrant scanner. */
    yylineno = 1;
}
#endif

void MEMBER(open_buffer)(int is_pushed)
{
#if !WITH_CLASS
    if (below(2)) {
        YY_BUFFER_STATE outer = YY_CURRENT_BUFFER;
        scan_memory();
        if (is_pushed) {
            YY_BUFFER_STATE inner = YY_CURRENT_BUFFER;
            yy_switch_to_buffer(outer AND_SCANNER);
            yypush_buffer_state(inner AND_SCANNER);
        }
        return;
    }
#endif
    /* With REJECT, flex's buffers cannot grow. */
    int size = WITH_REJECT || below(3) ? YY_BUF_SIZE : 1 + (int)below(below(2) ? 40 : 5000);
    printf("stream with a buffer of %d\n", size);
    YY_BUFFER_STATE made = yy_create_buffer(open_stream(), size AND_SCANNER);
    if (is_pushed)
        yypush_buffer_state(made AND_SCANNER);
    else
        yy_switch_to_buffer(made AND_SCANNER);
}

/* Deletes the current buffer. Another must be pushed or parked. */
void MEMBER(close_buffer)(void)
{
    if (pushed_count > 0) {
        puts("pop");
        pushed_count--;
        yypop_buffer_state(SCANNER);
        return;
    }
    puts("delete");
    int is_own_text = !YY_CURRENT_BUFFER->yy_is_our_buffer;
    yy_delete_buffer(YY_CURRENT_BUFFER AND_SCANNER);
    if (WITH_KEPT_TEXT && is_own_text && !is_text_stale)
        log_text("after deletion", yytext, yyleng);
    yy_switch_to_buffer(parked[--parked_count] AND_SCANNER);
}

void MEMBER(change_buffers)(void)
{
    YY_BUFFER_STATE current = YY_CURRENT_BUFFER;
    unsigned way = below(16);
    if (way < 3 && pushed_count < MOST_BUFFERS) {
        puts("push");
        pushed_count++;
        open_buffer(1);
    } else if (way < 6 && parked_count < MOST_BUFFERS) {
        puts("park");
        parked[parked_count++] = current;
        open_buffer(0);
    } else if (way < 10 && parked_count > 0) {
        puts("switch");
        YY_BUFFER_STATE *other = &parked[below(parked_count)];
        yy_switch_to_buffer(*other AND_SCANNER);
        *other = current;
    } else if (way < 12 && pushed_count + parked_count > 0) {
        close_buffer();
    } else if (way < 14 && shows_reading()) {
        puts("flush");
        yy_flush_buffer(current AND_SCANNER);
    } else if (way == 14 && !is_in_memory()) {
        puts("restart");
        yyrestart(open_stream() AND_SCANNER);
    } else {
        puts("switch to the current buffer");
        yy_switch_to_buffer(current AND_SCANNER);
    }
    is_text_stale = 1;
}

/* Returns whether there is more to scan. */
int MEMBER(leave_ended_buffer)(void)
{
    is_text_stale = 1;
    if (pushed_count + parked_count > 0) {
        close_buffer();
        return 1;
    }
    if (files_left == 0 || bytes_left < 45000)
        return 0;
    files_left--;
    parked[parked_count++] = YY_CURRENT_BUFFER;
    open_buffer(0);
    yy_delete_buffer(parked[--parked_count] AND_SCANNER);
    return 1;
}

#if WITH_CLASS
int yyFlexLexer::yywrap()
{
    return 1;
}
#endif

int MEMBER(yywrap)(SCANNER_PARAMETER)
{
    puts("yywrap");
    wraps++;
#if !WITH_CLASS
    if (!is_in_memory() && files_left > 0 && below(4) == 0) {
        puts("next file");
        files_left--;
        yyin = open_stream();
        /* After input(), flex can forget the new file at the next switch of buffers. */
        if (is_in_input)
            yyrestart(yyin AND_SCANNER);
        return 0;
    }
#endif
    return is_in_input || below(2) || !leave_ended_buffer();
}
