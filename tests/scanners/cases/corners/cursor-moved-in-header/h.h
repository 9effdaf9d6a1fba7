#define SKIP_LINE                   \
    do {                            \
        *yy_c_buf_p = yy_hold_char; \
        while (*yy_c_buf_p != '\n') \
            yy_c_buf_p++;           \
        yy_hold_char = *yy_c_buf_p; \
    } while (0)
