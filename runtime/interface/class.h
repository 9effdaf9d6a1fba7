/* The members that only the C++ class has. */

yyFlexLexer::yyFlexLexer(std::istream &yy_input, std::ostream &yy_output)
    : yyin(yy_input.rdbuf()), yyout(yy_output.rdbuf())
{
    ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream *yy_input, std::ostream *yy_output)
    : yyin(yy_input ? yy_input->rdbuf() : std::cin.rdbuf()),
      yyout(yy_output ? yy_output->rdbuf() : std::cout.rdbuf())
{
    ctor_common();
}

void yyFlexLexer::ctor_common()
{
    yytext = NULL;
    yyleng = yy_flex_debug = yy_init = yy_n_chars = 0;
    yylineno = yy_start = 1;
    yy_start_stack = NULL;
    yy_start_stack_ptr = yy_start_stack_depth = 0;
    yy_state_buf = static_cast<yy_state_type *>(yyalloc(sizeof(struct yy_scanner)));
    if (!yy_state_buf) {
        YY_FATAL_ERROR("out of dynamic memory in yyFlexLexer()");
        exit(YY_EXIT_FAILURE);
    }
    yy_clear_scanner(YY_SELF);
    YY_SELF->yy_lexer = this;
    YY_SELF->yy_read_member = &yyFlexLexer::yy_read_input;
    YY_SELF->yy_fail_member = &yyFlexLexer::yy_report_fault;
    YY_SELF->yy_text = &yytext;
    YY_SELF->yy_leng = &yyleng;
    YY_SELF->yy_line = &yylineno;
}

yyFlexLexer::~yyFlexLexer()
{
    yy_free_scanner(YY_SELF);
    yy_release(YY_SELF, yy_start_stack);
    yyfree(yy_state_buf);
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yy_file, int yy_size)
{
    return yy_create_buffer(yy_file ? *yy_file : yyin, yy_size);
}

void yyFlexLexer::yyrestart(std::istream *yy_file)
{
    yyrestart(yy_file ? *yy_file : yyin);
}

void yyFlexLexer::switch_streams(std::istream &yy_input, std::ostream &yy_output)
{
    YY_BUFFER_STATE yy_new = yy_create_buffer(yy_input, YY_BUF_SIZE);
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yy_switch_to_buffer(yy_new);
    yyout.rdbuf(yy_output.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yy_input, std::ostream *yy_output)
{
    switch_streams(yy_input ? *yy_input : yyin, yy_output ? *yy_output : yyout);
}

int yyFlexLexer::LexerInput(char *yy_text, int yy_most)
{
    int yy_count = 0;
    if (yyin.eof() || yyin.fail())
        return yyin.bad() && yyin.rdbuf() ? -1 : 0;
#ifdef YY_INTERACTIVE
    /* Only the first byte is waited for, and none is taken past the end of its line. */
    if (yy_most > 0 && yyin.get(yy_text[0])) {
        std::streambuf *yy_stream = yyin.rdbuf();
        for (yy_count = 1;
             yy_count < yy_most && yy_text[yy_count - 1] != '\n' && yy_stream->in_avail() > 0;) {
            int yy_byte = yy_stream->sbumpc();
            if (yy_byte == EOF)
                break;
            yy_text[yy_count++] = static_cast<char>(yy_byte);
        }
    }
#else
    yy_count = static_cast<int>(yyin.read(yy_text, yy_most).gcount());
#endif
    return yy_count == 0 && yyin.bad() ? -1 : yy_count;
}

void yyFlexLexer::LexerOutput(const char *yy_text, int yy_size)
{
    yyout.write(yy_text, yy_size);
}

void yyFlexLexer::LexerError(const char *yy_message)
{
    std::cerr << yy_message << std::endl;
    exit(YY_EXIT_FAILURE);
}
#if MUNCH_NO_WRAP

int yyFlexLexer::yywrap()
{
    return 1;
}
#endif

#if MUNCH_HAS_SUBCLASS
int yyFlexLexer::yylex()
{
    LexerError("yyFlexLexer::yylex invoked but %option yyclass used");
    return 0;
}
#else
#ifndef YY_DECL
#define YY_DECL int yyFlexLexer::yylex()
#endif
#endif
