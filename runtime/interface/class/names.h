#pragma once
/* A C++ scanner keeps flex's variables in members of its class. */
#include "interface/steps.h"

#include "interface/class/declaration.h"
/* A subclass's header may test this macro, to tell whether the class is declared. */
#ifndef yyFlexLexer
#define yyFlexLexer yyFlexLexer
#endif

YY_BEGIN_PRIVATE
/* The FlexLexer.h of munch 0.1 lacks these members, so a scanner that is built with it has spares. */
struct yy_spares {
    char yy_hold_char, *yy_c_buf_p;
    int yy_did_buffer_switch_on_eof;
    size_t yy_buffer_stack_top, yy_buffer_stack_max;
    YY_BUFFER_STATE *yy_buffer_stack;
};

/* The name is ambiguous here if the header has it too, which makes the size 2. */
struct yy_probe : yyFlexLexer, yy_spares {};
template <char *yy_spares::*> struct yy_if_spare;
template <class yy_class> char yy_look_for_cursor(yy_if_spare<&yy_class::yy_c_buf_p> *);
template <class yy_class> char (&yy_look_for_cursor(...))[2];

/* No object has these types. They only make the protected members public, for pointers to them. */
template <class yy_class, size_t> struct yy_later_members : yy_class, yy_spares {};
template <class yy_class> struct yy_later_members<yy_class, 2> : yy_class {
    using yy_class::yy_buffer_stack;
    using yy_class::yy_buffer_stack_max;
    using yy_class::yy_buffer_stack_top;
    using yy_class::yy_c_buf_p;
    using yy_class::yy_did_buffer_switch_on_eof;
    using yy_class::yy_hold_char;
};
struct yy_members : yy_later_members<yyFlexLexer, sizeof yy_look_for_cursor<yy_probe>(NULL)> {
    using yyFlexLexer::LexerInput;
    using yyFlexLexer::yy_flex_debug;
    using yyFlexLexer::yy_get_next_buffer;
    using yyFlexLexer::yy_init;
    using yyFlexLexer::yy_n_chars;
    using yyFlexLexer::yy_start;
    using yyFlexLexer::yy_start_stack;
    using yyFlexLexer::yy_start_stack_depth;
    using yyFlexLexer::yy_start_stack_ptr;
    using yyFlexLexer::yy_try_NUL_trans;
    using yyFlexLexer::yyin;
};

template <class yy_type, class yy_class>
YY_INLINE yy_type &yy_member(yyFlexLexer *yy_lexer, const yy_scanner *, yy_type yy_class::*yy_which) {
    return yy_lexer->*yy_which;
}

/* The spares are the first member of the scanner. */
template <class yy_type>
YY_INLINE yy_type &yy_member(yyFlexLexer *, const yy_scanner *yy_self, yy_type yy_spares::*yy_which) {
    return static_cast<yy_spares *>(const_cast<void *>(static_cast<const void *>(yy_self)))->*yy_which;
}

static void yy_bind_variables(yy_scanner *, char **, int *, int *);
YY_END_PRIVATE

/* Projects ship their own FlexLexer.h, so the rest hangs from a member that every copy has. */
#define YY_SELF (static_cast<yy_scanner *>(static_cast<void *>(yy_state_buf)))
#define YY_OWN(name) yy_member(this, YY_SELF, &yy_members::name)
