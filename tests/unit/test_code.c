/* The reading of a spec's C. */
#include <string.h>

#include "fixture.h"
#include "suites.h"

static const char *const spellings[][2] = {
    {"a<<=b>>=c++ +d->e::f", "a <<= b >>= c ++ + d -> e :: f "},
    {"a /* b */ c // d\ne", "a c e "},
    {"yy\\\nless(1) +\\  \n+", "yyless ( 1 ) ++ "},
    {"// a \\\nb\nc", "c "},
    {"\"a /* \\\" b\" '\"' R\"x(\")\")x\"", "\"a /* \\\" b\" '\"' R\"x(\")\")x\" "},
    {"a<:1:> <% %> b<::c>", "a [ 1 ] { } b < :: c > "},
    {"#define A(b) \\\n #b ## c\nd\ne", "# define A ( b ) # b ## c \n d e "},
    {"%:if a\n", "# if a \n "},
};

static const struct lexeme *lexemes_of(const char *text)
{
    return read_joined_lexemes(test_arena, text, &(struct place){0, (uint32_t)strlen(text)}, 1);
}

START_TEST(lexemes_are_what_the_compiler_sees)
{
    struct text all = {.arena = test_arena};
    for (const struct lexeme *at = lexemes_of(spellings[_i][0]); at->kind != CODE_END; at++)
        text_format(&all, "%s ", at->text);
    ck_assert_str_eq(text_string(&all), spellings[_i][1]);
}
END_TEST

START_TEST(a_spliced_lexeme_keeps_its_place)
{
    const struct lexeme *first = lexemes_of("a b\\\nc \\\nd");
    ck_assert(first[1].place.offset == 2 && first[1].place.length == 4);
    ck_assert(first[2].place.offset == 9 && first[2].place.length == 1);
}
END_TEST

START_TEST(brackets_pair_across_directives)
{
    const struct lexeme *first = lexemes_of("{ f(a)\n#define B }(\n} c (");
    ck_assert_str_eq(lexeme_after(first)->text, "c");
    ck_assert_ptr_eq(opener_of(first + 3), first + 2);
    ck_assert_ptr_eq(lexeme_after(lexemes_end(first) - 1), lexemes_end(first));
}
END_TEST

struct sample {
    const char *action, *before, *after;
};

static const struct spec *spec_with(struct sample sample)
{
    return spec_of(format_string(test_arena, "%%{\n%s\n%%}\n%%%%\na %s\n%%%%\n%s\n",
                                 sample.before ? sample.before : "", sample.action,
                                 sample.after ? sample.after : ""));
}

#define HEADER "#include \"other.h\"\n"

static const struct sample stores_ahead[] = {
    {.action = "yytext[yyleng + 1] = 0;"},
    {.action = "yytext[2]++;"},
    {.action = "--yytext[2];"},
    {.action = "yytext[2] += 1;"},
    {.action = "yytext[2] <<= 1;"},
    {.action = "yytext[2] ^= 1;"},
    {.action = "yytext[0 + 2] = 0;"},
    {.action = "yytext[yyleng - n] = 0;"},
    {.action = "yytext[yyleng - 1 + 3] = 0;"},
    {.action = "yytext[sizes[0]] = 0;"},
    {.action = "yytext /* ] */ [2] = 0;"},
    {.action = "{ yy\\\ntext[2] +\\\n= 1; }"},
    {.action = "yytext<:2:> = 0;"},
    {.action = "(yytext)[2] = 0;"},
    {.action = "((yytext[2]))++;"},
    {.action = "if (x) (yytext[2])--;"},
    {.action = "++(yytext[2]);"},
    {.action = "2[yytext] = 0;"},
    {.action = "*(yytext + 2) = 0;"},
    {.action = "++*(yytext + 2);"},
    {.action = "*&yytext[2] = 0;"},
    {.action = "(&yytext[0])[2] = 0;"},
    {.action = "(&*yytext)[2] = 0;"},
    {.action = "((unsigned char *)yytext)[2] = 0;"},
    {.action = "((struct pair *)yytext)->second = 0;"},
    {.action = "printf(\"%d\", yytext[2]++);"},
    {.action = "printf(\"%d\", *(yytext + 2) = 1);"},
    {.action = "return yytext[2] = 1;"},
    {.action = "yyg->yytext_r[2] = 0;"},
    {.action = "yyget_text(yyscanner)[2] = 0;"},
    {.action = "yytext_ptr[2] = 0;"},
    {.action = "{ yytext += 2; *yytext = 0; }"},
    {.action = "{ yytext++; yytext[0] = 0; }"},
    {.action = "*++yytext = 0;"},
    {.action = "{ yyleng += 3; yytext[yyleng - 1] = 0; }"},
    {.action = "{ char *p = yytext; p[2] = 0; }"},
    {.action = "{ char *p = yytext + yyleng; *++p = 0; }"},
    {.action = "{ char *p = &yytext[2]; (*p)++; }"},
    {.action = "{ const char *p = yytext + 2; *(char *)p = 0; }"},
    {.action = "{ char *p = yytext + 2; if (x) *p -= 1; }"},
    {.action = "{ char *p = yytext + 2; do ++*p; while (0); }"},
    {.action = "{ char *p; puts(p = yytext); p[2]--; }"},
    {.action = "{ char **p = &yytext; (*p)[2] = 0; }"},
    {.action = "{ char *end; strtol(yytext, &end, 10); end[1] = 0; }"},
    {.action = "strchr(yytext, 0)[1] = 0;"},
    {.action = "saved = yytext;\nb saved[2] = 0;"},
    {.action = "strcpy(yytext + yyleng + 1, \"x\");"},
    {.action = "memset(&yytext[2], 0, 1);"},
    {.action = "sscanf(\"x\", \"%c\", yytext + 2);"},
    {.action = "change(yytext);"},
    {.action = "(*handler)(yytext);"},
    {.action = "handlers[0](yytext);"},
    {.action = "object.puts(yytext);"},
    {.action = "change<char>(yytext);"},
    {.action = "chang\xC3\xA9(yytext);"},
    {.action = "{ char &c = yytext[2]; c = 0; }"},
    {.action = "{ char *p = yytext; auto &c = p[2]; c = 0; }"},
    {.action = "(x ? yytext[2] : y) = 0;"},
    {.action = "std::swap(yytext[2], c);"},
    {.action = "std::cin >> yytext[2];"},
    {.action = "{\n#if A\n#else\nyytext[2] = 0;\n#endif\n}"},
    {.action = "{\n#include <stdio.h>\n}"},
    {"clear(yytext[2]);", "void clear(char &c);", NULL},
    {"CLEAR;", "#define CLEAR yytext[2] = 0", NULL},
    {"NEXT++;", "#define NEXT (yytext[2])", NULL},
    {"AT(2) = 0;", "#define AT(i) yytext[i]", NULL},
    {"TEXT[2] = 0;", "#define TEXT yytext", NULL},
    {"CLEAR(yytext[2]);", "#define CLEAR(c) c = 0", NULL},
    {"yytext[2] STEP;", "#define STEP ++", NULL},
    {"STEP yytext[2];", "#define STEP ++", NULL},
    {"JOIN(yy, text)[2] = 0;", "#define JOIN(a, b) a##b", NULL},
    {"puts(yytext);", "#define puts(p) p[2] = 0", NULL},
    {";", "#define YY_USER_ACTION yytext[2] = 0;", NULL},
    {"clear();", NULL, "void clear(void) { yytext[2] = 0; }"},
    {"clear(yytext);", NULL, "void clear(char *p) { p[2] = 0; }"},
    {"clear(2);", NULL, "void clear(n) int n; { char *p = yytext; p[n] = 0; }"},
    {"odd(1);", NULL,
     "void odd(int n) { even(n); }\nvoid even(int n) { odd(n); *(yytext + n) = 0; }"},
    {"at(2) = 0;", "char &at(int i) { if (i) { return yytext[i]; } return c; }", NULL},
    {"at(2)++;", NULL, "char &Lexer::at(int i) const { return yytext[i]; }"},
    {"at(2) = 0;", "auto at(int i) -> char & { return yytext[i]; }", NULL},
    {"sink << yytext;", "void operator<<(Sink, char *p) { p[2] = 0; }", NULL},
    {"array[next] = 0;", NULL, "int main(void) { yy_scan_buffer(array, size); }"},
    {"last[4] = 0;", "static char *last;", "int main(void) { last = yytext; }"},
    {"set(yytext[2]);", "typedef char &place; static void set(place byte) { byte = 0; }", NULL},
    {"TEXT[yyleng + 1] = 0;", HEADER, NULL},
    {"CLEAR(2);", HEADER, NULL},
    {"CLEAR;", "#include <other.h>", NULL},
    {"if (x) CLEAR;", HEADER, NULL},
    {"{ switch (x) { case 1: CLEAR; } }", HEADER, NULL},
    {"{ CLEAR return 1; }", HEADER, NULL},
    {"MINE;", HEADER "#define MINE CLEAR", NULL},
    {"MINE(2);", HEADER "#define MINE CLEAR", NULL},
    {"RUN(CLEAR);", HEADER "#define RUN(f) f(2)", NULL},
    {"CLEAR;", HEADER "#ifndef CLEAR\n#define CLEAR\n#endif", NULL},
    {"CLEAR(2);", HEADER "#if !defined CLEAR\n#define CLEAR(n)\n#endif", NULL},
};

START_TEST(no_store_after_the_token_is_missed)
{
    ck_assert_msg(may_store_ahead(&spec_with(stores_ahead[_i])->code, false), "%s",
                  stores_ahead[_i].action);
}
END_TEST

static const struct sample safe_samples[] = {
    {.action = "yytext[0] = *yytext = yytext[yyleng - 1] = 0;"},
    {.action = "yytext[--yyleng] = 0;"},
    {.action = "return yytext[2] == 0 ? yytext[1] : -yytext[3];"},
    {.action = "counts[(unsigned char)yytext[1]]++;"},
    {.action = "if (yytext[1]) ++count;"},
    {.action = "{ counts[0]++; printf(\"%s = \", yytext + 1); /* yytext[2]++ */ }"},
    {.action = "{ counts[0] = strtol(yytext, NULL, 10); strcpy(name, (char *)yytext); }"},
    {.action = "{ yylval.text = yytext; yylval.length++; }"},
    {.action = "{ work(yyleng); other.work(); }"},
    {"count(yytext);", NULL, "void count(const char *p) { total += strlen(p); }"},
    {"down(3);", NULL, "void down(int n) { if (n) down(n - 1); }"},
    {"work();", "#include <stdio.h>\n#include <sys/types.h>\n#include <vector>", NULL},
    {"counts[first()]++;", "int first(void) { if (a & b) { return yytext[1]; } return 0; }", NULL},
    {"counts[WORD]++;", HEADER "int counts[300];", NULL},
    {"{ std::cout << yytext; counts[0]++; }", "#include <iostream>", NULL},
    {"count++;", NULL, "int main(void) { yy_scan_buffer(array, size); }"},
    {"return WORD;", HEADER, "int main(void) { return run(yytext); }"},
    {"return depth ? (int)OPEN : CLOSE;", HEADER, NULL},
    {"{ BEGIN INITIAL; yylval = atoi(yytext); TOKEN(NUMBER); }",
     HEADER "#define TOKEN(kind) return kind", NULL},
    {"LOG(1);", HEADER "#if A\n#define LOG(n) putchar(n)\n#else\n#define LOG(n)\n#endif", NULL},
    {"LOG(1);", HEADER "#undef LOG\n#define LOG(n)", NULL},
    {"complain(yytext[1]);", HEADER "void complain(int c);", NULL},
};

START_TEST(safe_code_is_known_to_be_safe)
{
    ck_assert_msg(!may_store_ahead(&spec_with(safe_samples[_i])->code, false), "%s",
                  safe_samples[_i].action);
}
END_TEST

START_TEST(const_text_is_safe_from_other_code_but_not_from_a_cast)
{
    ck_assert(
        !may_store_ahead(&spec_with((struct sample){"f(yytext);", HEADER, NULL})->code, true));
    ck_assert(may_store_ahead(&spec_of("%%\na ((char *)yytext)[2]++;\n")->code, true));
}
END_TEST

/* Each of these also stores through a pointer that has nothing to do with the text. */
static const struct sample readers_of_const_text[] = {
    {.action = "{ const char *p = yytext + 1; counts[*p]++; }"},
    {.action = "{ const char *p; for (p = yytext; p < yytext + yyleng; p++) counts[p[0]]++; }"},
    {"closed(yytext, yyleng);", NULL,
     "int closed(const char *text, size_t length) {\n"
     "  const char *open = text + (*text == '-' ? 3 : 1), *close = text + length - 2;\n"
     "  while (*open == '=' && *close == '=') open++, close--;\n"
     "  *out = 1; return *open == '[' && *close == ']'; }"},
    {"copy(name, yytext, yyleng);", NULL,
     "void copy(char *to, const char *from, size_t n) { while (n--) *to++ = *from++; }"},
    {"*out = outer(yytext);", NULL,
     "int inner(const char *q) { return q[1]; }\n"
     "int outer(const char *p) { memcpy(name, p, 2); return inner(p + 1); }"},
};

START_TEST(const_text_is_safe_from_a_helper_that_reads)
{
    ck_assert_msg(!may_store_ahead(&spec_with(readers_of_const_text[_i])->code, true), "%s",
                  readers_of_const_text[_i].action);
}
END_TEST

static const char *const helpers_that_store[] = {
    "((char *)p)[2] = 0;",
    "*(char *)(p + 2) = 0;",
    "++*(char *)p;",
    "char *q = p; q[2] = 0;",
    "char *q = (char *)p; *++q = 0;",
    "char *q = (char *)p; n = 1, *q = 0;",
    "char *q, *r; q = r = (char *)p; q[2] = 0;",
    "char *q = (char *)(n ? p : name); *q++ = 0;",
    "char *q = (char *)&p[2]; *q = 0;",
    "const_cast<char *>(p)[2] = 0;",
    "char *q = const_cast<char *>(p); *q = 0;",
    "*strchr(p, 'x') = 0;",
    "char *q; strtol(p, &q, 10); *q = 0;",
    "char *q; memcpy(&q, &p, sizeof q); *q = 0;",
    "memset((char *)p, 0, 3);",
    "union { const char *a; char *b; } u; u.a = p; *u.b = 0;",
    "union { const char *a; char *b; } u = {p}; *u.b = 0;",
    "char *all[] = {0, (char *)p}; *all[1] = 0;",
    "uintptr_t u = (uintptr_t)p; *(char *)(u + 2) = 0;",
    "char *q = ({ p; }); *q = 0;",
    "*same(p) = 0; }\nchar *same(const char *q) { return (char *)q;",
    "clear(1, p); }\nvoid clear(int n, char *q) { q[2] = 0;",
    "clear(1, p); }\nvoid clear(int n, ...) { *va_arg(list, char *) = 0;",
    "*(*unknown)(p) = 0;",
    "*unknown(p) = 0;",
    "\n#define TEXT (char *)p\n(TEXT)[2] = 0;",
};

START_TEST(no_way_around_const_is_missed)
{
    const char *helper =
        format_string(test_arena, "void helper(const char *p) { %s }", helpers_that_store[_i]);
    const struct spec *spec = spec_with((struct sample){"helper(yytext);", NULL, helper});
    ck_assert_msg(may_store_ahead(&spec->code, true), "%s", helper);
}
END_TEST

static const struct {
    struct sample sample;
    effect_set named, effects;
} deeds[] = {
    {{"yyless(1);", NULL, NULL}, GIVES_BACK, GIVES_BACK | CALLS},
    {{"return input;", NULL, NULL}, LEAVES, LEAVES},
    {{"SKIP;", "#define SKIP BYTE; return 1\n#define BYTE input()", NULL},
     0,
     TAKES_BYTES | CALLS | LEAVES},
    {{"skip();", NULL, "int skip(void) { n++; return input(); }"}, 0, TAKES_BYTES | CALLS},
    {{"HERE;", "#define HERE putchar(__LINE__)", NULL}, 0, DEPENDS_ON_PLACE | CALLS},
    {{"count();", NULL, "void count(void) { static int n; n++; }"}, 0, CALLS},
    {{"work();", NULL, NULL}, 0, CALLS | CALLS_UNSEEN},
    {{"work();", HEADER, NULL}, 0, CALLS | CALLS_UNSEEN | USES_HEADER},
    {{"{\n#undef A\n}", NULL, NULL}, 0, CHANGES_MACROS},
    {{"{\n#if A\n}", NULL, NULL}, 0, CHANGES_MACROS},
    {{"{\n#if A\nn++;\n#endif\n}", NULL, NULL}, 0, STORES},
};

START_TEST(effects_come_through_macros_and_functions)
{
    const struct code_facts *facts = spec_with(deeds[_i].sample)->rules.items[1]->action.facts;
    ck_assert_uint_eq(facts->named, deeds[_i].named);
    ck_assert_uint_eq(facts->effects, deeds[_i].effects);
}
END_TEST

START_TEST(what_may_reject_does_not_turn_reject_on)
{
    const struct spec *spec = spec_with((struct sample){"WORK();", HEADER, NULL});
    ck_assert(may_do(spec->rules.items[1]->action.facts->effects, REJECTS));
    ck_assert(!spec->uses_reject && !spec->uses_more);
}
END_TEST

static const struct {
    const char *macros, *action;
    bool declares;
} earlier_actions[] = {
    {"", "; static int level;", true},
    {"", "n++; enum { low, level };", true},
    {"", "if (n) { n--; } depth_t other, level;", true},
    {"#define DECLARE(name) static int name", "; DECLARE(level);", true},
    {"#define DECLARE static int level", "; DECLARE;", true},
    {"#define level depth", "; static int depth;", true},
    {"", "{ int level = 0; }", false},
    {"", "n = level; printf(\"%d\", level); if (n) return level;", false},
};

START_TEST(a_local_of_an_earlier_action_is_no_constant)
{
    const struct spec *spec =
        spec_of(format_string(test_arena, "%%{\n%s\n%%}\n%%%%\na %s\nb return level;\n",
                              earlier_actions[_i].macros, earlier_actions[_i].action));
    ck_assert_int_eq(spec->rules.items[2]->action.only_returns, !earlier_actions[_i].declares);
}
END_TEST

void add_code_tests(TCase *tests)
{
    tcase_add_loop_test(tests, lexemes_are_what_the_compiler_sees, 0, COUNT_OF(spellings));
    tcase_add_test(tests, a_spliced_lexeme_keeps_its_place);
    tcase_add_test(tests, brackets_pair_across_directives);
    tcase_add_loop_test(tests, no_store_after_the_token_is_missed, 0, COUNT_OF(stores_ahead));
    tcase_add_loop_test(tests, safe_code_is_known_to_be_safe, 0, COUNT_OF(safe_samples));
    tcase_add_test(tests, const_text_is_safe_from_other_code_but_not_from_a_cast);
    tcase_add_loop_test(tests, const_text_is_safe_from_a_helper_that_reads, 0,
                        COUNT_OF(readers_of_const_text));
    tcase_add_loop_test(tests, no_way_around_const_is_missed, 0, COUNT_OF(helpers_that_store));
    tcase_add_loop_test(tests, effects_come_through_macros_and_functions, 0, COUNT_OF(deeds));
    tcase_add_test(tests, what_may_reject_does_not_turn_reject_on);
    tcase_add_loop_test(tests, a_local_of_an_earlier_action_is_no_constant, 0,
                        COUNT_OF(earlier_actions));
}
