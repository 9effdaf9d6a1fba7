// The classes of a C++ scanner. Their names and layout are those of flex 2.6.4's header, so that
// code built against either header can use a scanner built against the other.
//
// A program with several scanners includes this file once for each prefix:
//
//     #undef yyFlexLexer
//     #define yyFlexLexer sqlFlexLexer
//     #include <FlexLexer.h>

#ifndef __FLEX_LEXER_H
#define __FLEX_LEXER_H

#include <iostream>

extern "C++" {

struct yy_buffer_state;
typedef int yy_state_type;

// What all scanners share, whatever their prefix.
class FlexLexer
{
  public:
    virtual ~FlexLexer()
    {
    }

    virtual void yy_switch_to_buffer(yy_buffer_state *buffer) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream *input, int size) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream &input, int size) = 0;
    virtual void yy_delete_buffer(yy_buffer_state *buffer) = 0;
    virtual void yyrestart(std::istream *input) = 0;
    virtual void yyrestart(std::istream &input) = 0;
    virtual int yylex() = 0;

    // A null pointer keeps the stream that the scanner has.
    virtual void switch_streams(std::istream *input, std::ostream *output) = 0;
    virtual void switch_streams(std::istream &input, std::ostream &output) = 0;

    int yylex(std::istream *input, std::ostream *output = 0)
    {
        switch_streams(input, output);
        return yylex();
    }

    int yylex(std::istream &input, std::ostream &output)
    {
        switch_streams(input, output);
        return yylex();
    }

    const char *YYText() const
    {
        return yytext;
    }
    int YYLeng() const
    {
        return yyleng;
    }
    int lineno() const
    {
        return yylineno;
    }
    int debug() const
    {
        return yy_flex_debug;
    }
    void set_debug(int is_on)
    {
        yy_flex_debug = is_on;
    }

  protected:
    char *yytext;
    int yyleng, yylineno, yy_flex_debug;
};
}

#endif

#if defined yyFlexLexer || !defined yyFlexLexerOnce
#define yyFlexLexerOnce

extern "C++" {

class yyFlexLexer : public FlexLexer
{
  public:
    // A null pointer stands for std::cin or std::cout.
    yyFlexLexer(std::istream *input = 0, std::ostream *output = 0);
    yyFlexLexer(std::istream &input, std::ostream &output);
    virtual ~yyFlexLexer();

    virtual int yylex();
    virtual int yywrap();
    virtual void switch_streams(std::istream *input = 0, std::ostream *output = 0);
    virtual void switch_streams(std::istream &input, std::ostream &output);

    yy_buffer_state *yy_create_buffer(std::istream *input, int size);
    yy_buffer_state *yy_create_buffer(std::istream &input, int size);
    void yy_switch_to_buffer(yy_buffer_state *buffer);
    void yy_delete_buffer(yy_buffer_state *buffer);
    void yypush_buffer_state(yy_buffer_state *buffer);
    void yypop_buffer_state();
    void yyrestart(std::istream *input);
    void yyrestart(std::istream &input);

  protected:
    // For a subclass to override. LexerInput returns a count: 0 at the end, -1 after an error.
    virtual int LexerInput(char *text, int most);
    virtual void LexerOutput(const char *text, int size);
    virtual void LexerError(const char *message);

    // For actions.
    int yyinput();
    void yyunput(int byte, char *text);
    void yy_push_state(int condition);
    void yy_pop_state();
    int yy_top_state();
    void yy_flush_buffer(yy_buffer_state *buffer);

    // For the scanner itself.
    void yy_load_buffer_state();
    void yy_init_buffer(yy_buffer_state *buffer, std::istream &input);
    int yy_get_next_buffer();
    yy_state_type yy_try_NUL_trans(yy_state_type fault);

    int yy_start_stack_ptr, yy_start_stack_depth;
    int *yy_start_stack;
    std::istream yyin;
    std::ostream yyout;
    char yy_reserved_byte;
    int yy_n_chars;
    char *yy_reserved_pointer;
    int yy_init, yy_start;
    int yy_reserved_flag;
    struct {
        size_t yy_sizes[2];
        void *yy_pointer;
        int yy_number;
        void *yy_last;
    } yy_reserved_before;
    yy_state_type *yy_state_buf; // points to the rest of the scanner's state
    struct {
        void *yy_pointers[3];
        int yy_numbers[6];
    } yy_reserved_after;
    int yy_reserved_last;

  private:
    void ctor_common();
};
}

#endif
