#pragma once
#ifndef YY_STRUCT_YYLOCATION
#define YY_STRUCT_YYLOCATION
#ifndef __cplusplus
struct yy_location {
    int first_line, first_column, last_line, last_column;
    size_t offset;
};
#else
extern "C++" {
/* It turns into any location with a `begin` and an `end`, as those of Bison's C++ parsers are. */
struct yy_location {
    int first_line, first_column, last_line, last_column;
    size_t offset;

    template <class yy_type> void yy_copy_to(yy_type &yy_other, char (*)[sizeof yy_other.end]) const {
        yy_other.begin.line = first_line, yy_other.begin.column = first_column;
        yy_other.end.line = last_line, yy_other.end.column = last_column;
    }

    template <class yy_type> void yy_copy_to(yy_type &yy_other, ...) const {
        yy_other.first_line = first_line, yy_other.first_column = first_column;
        yy_other.last_line = last_line, yy_other.last_column = last_column;
    }

#if __cplusplus >= 201103L
    template <class yy_type, class = decltype(yy_type::end.column)> operator yy_type() const {
        yy_type yy_other;
        yy_copy_to(yy_other, nullptr);
        return yy_other;
    }
#endif
};
}
#endif
#endif
#if MUNCH_BISON_LOCATIONS

/* Fills in a location of Bison's. */
#undef YY_GIVE_LOCATION
#ifdef __cplusplus
#define YY_GIVE_LOCATION(to, from) (from).yy_copy_to(*(to), NULL)
#else
#define YY_GIVE_LOCATION(to, from)                                                   \
    ((to)->first_line = (from).first_line, (to)->first_column = (from).first_column, \
     (to)->last_line = (from).last_line, (to)->last_column = (from).last_column)
#endif
#endif
