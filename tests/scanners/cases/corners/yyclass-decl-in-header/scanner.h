enum Token { END, NAME, NUMBER };
struct Scanner : yyFlexLexer {
    Token next();
};
#undef YY_DECL
#define YY_DECL Token Scanner::next()
