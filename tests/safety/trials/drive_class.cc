// Runs a trial on SCANNER through the C++ class, whose fatal errors are exceptions here.
#include "trial.h"

#include <cerrno>
#include <cstring>
#include <iostream>
#include <sstream>
#include <stdlib.h>

namespace
{

struct fatal_error {
};

class trial_stream : public std::streambuf
{
    char piece[5000];

    int_type underflow() override
    {
        long count;
        while ((count = trial_read(piece, sizeof piece)) < 0)
            if (errno != EINTR)
                throw std::ios::failure("the read failed");
        setg(piece, piece, piece + count);
        return count > 0 ? traits_type::to_int_type(piece[0]) : traits_type::eof();
    }
};

thread_local std::istringstream included[DEEPEST_INCLUDE];

} // namespace

#define malloc(size) trial_resize(NULL, size)
#define realloc trial_resize
#define free trial_free
#define YY_FATAL_ERROR(message) (trial->error = (message), throw fatal_error())

#define ONLY_ARGUMENT
#define LAST_ARGUMENT
#define INPUT yyinput
#define TOP_STATE yy_top_state
#define INCLUDE(text)                  \
    (included[trial->depth].str(text), \
     yypush_buffer_state(yy_create_buffer(included[trial->depth], 2)), trial->depth++)

#include SCANNER

namespace
{

struct lexer : yyFlexLexer {
    explicit lexer(std::istream &input) : yyFlexLexer(input, std::cout)
    {
    }

    void scan_on()
    {
        for (int kind; (kind = yylex()) != 0;) {
            note_token(kind, yytext, static_cast<size_t>(yyleng));
#ifdef yylocation
            NOTE_PLACE(yylocation);
#else
            note_detail(trial->depth == 0 ? yylineno : 0);
#endif
        }
    }
};

void scan()
{
    trial_stream stream;
    std::istream input(&stream);
    trial->gives_up = true;
    try {
        lexer(input).scan_on();
    } catch (const fatal_error &) {
        // The destructor has run, and the trial has the message.
    }
}

} // namespace

DEFINE_SUBJECT(scan)
