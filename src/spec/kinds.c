#include "spec/kinds.h"

#include <string.h>

#include "support/ascii.h"
#include "support/suggest.h"

/* The names in capitals that the headers of a scanner define, and that a token might well have. */
static const char library_names[] =
    " BUFSIZ EXIT_FAILURE EXIT_SUCCESS FILENAME_MAX FOPEN_MAX TMP_MAX RAND_MAX SIZE_MAX SEEK_SET "
    "SEEK_CUR SEEK_END BYTE_ORDER BIG_ENDIAN LITTLE_ENDIAN F_OK R_OK W_OK X_OK E2BIG EACCES EAGAIN "
    "EBADF EBUSY ECHILD EDOM EEXIST EFAULT EFBIG EILSEQ EINTR EINVAL EIO EISDIR ELOOP EMFILE "
    "ENFILE ENOENT ENOMEM ENOSPC ENOTDIR EOVERFLOW EPERM EPIPE EPROTO ERANGE ETIME O_RDONLY "
    "FLEX_BETA FLEX_SCANNER errno main open read close ";

struct checker {
    struct arena *arena;
    const struct spec *spec;
    struct diagnostics *diagnostics;
};

/* Returns what else has the name, or NULL. Under extern-tokens, a macro may be the kind itself. */
static const char *clash_of(const struct checker *checker, const char *name)
{
    const struct spec *spec = checker->spec;
    const struct code_name *known = code_name_of(&spec->code, name);
    if (find_name(&spec->condition_names, name) != NOT_FOUND)
        return "a start condition";
    if (known->role != ROLE_UNKNOWN)
        return "a name of C or of the scanner";
    if (spec->options.extern_tokens)
        return NULL;
    if (strstr(library_names, format_string(checker->arena, " %s ", name)))
        return "a name of the C library";
    if (starts_with(name, "yy") || starts_with(name, "YY"))
        return "the names that the scanner keeps for itself";
    if (known->defined_in & (IN_OPTION | IN_TOP | IN_DEFINITIONS))
        return "a macro of the spec";
    return known->has_function_body ? "a function of the spec" : NULL;
}

static void check_name(const struct checker *checker, const struct kind *kind)
{
    const char *name = c_name_of_kind(checker->arena, checker->spec, kind->name);
    const char *clash = clash_of(checker, name);
    const char *mend = checker->spec->options.token_prefix
                           ? "rename it, or choose another token-prefix"
                           : "put a prefix before each kind with %option token-prefix=\"T_\"";
    if (clash)
        report_error(checker->diagnostics, kind->place, "the kind '%s' would clash with %s; %s",
                     name, clash, mend);
    else if (is_digit(name[0]))
        report_error(checker->diagnostics, kind->place, "the kind '%s' starts with a digit; %s",
                     name, mend);
}

static bool is_unused(const struct checker *checker, const struct kind *kind)
{
    return !kind->has_rule &&
           !spec_mentions(checker->spec, c_name_of_kind(checker->arena, checker->spec, kind->name));
}

/* => declares any name. But one that is nearly an otherwise unused kind, or nearly the word
 * keywords, is a slip. */
static void check_spelling(const struct checker *checker, const struct kind *kind,
                           const name_vector *unused)
{
    struct suggestion suggestion = {.written = kind->name};
    for (size_t i = 0; i < unused->count; i++)
        suggestion_consider(&suggestion, unused->items[i]);
    if (strstr(kind->name, "ey"))
        suggestion_consider(&suggestion, "keywords");
    if (suggestion.best && suggestion.distance <= 1)
        report_error(checker->diagnostics, kind->place,
                     "'%s' looks like a slip for '%s'; if it is a kind, declare it with %%token",
                     kind->name, suggestion.best);
}

/* A returned name that nothing else in the spec has, and that no header can have. */
static bool is_stray(const struct checker *checker, const struct lexeme *at)
{
    const struct code_name *name = code_name_of(&checker->spec->code, at->text);
    const char *prefix =
        checker->spec->options.token_prefix ? checker->spec->options.token_prefix : "";
    bool is_kind = starts_with(at->text, prefix) &&
                   find_name(&checker->spec->kind_names, at->text + strlen(prefix)) != NOT_FOUND;
    return !is_kind && at->text[0] == to_upper(at->text[0]) && name->role == ROLE_UNKNOWN &&
           !name->is_local && !name->is_macro && !(name->named_in & OUTSIDE_ACTIONS);
}

static void check_returned(const struct checker *checker, const struct lexeme *at)
{
    const struct spec *spec = checker->spec;
    struct suggestion suggestion = {.written = at->text};
    for (size_t i = 0; i < spec->kinds.count; i++)
        suggestion_consider(&suggestion,
                            c_name_of_kind(checker->arena, spec, spec->kinds.items[i].name));
    if (find_name(&spec->kind_names, at->text) != NOT_FOUND)
        suggestion.best = c_name_of_kind(checker->arena, spec, at->text);
    if (suggestion.best)
        report_error(checker->diagnostics, at->place, "there is no kind '%s'%s", at->text,
                     suggestion_text(checker->arena, &suggestion));
}

static void check_returns(const struct checker *checker, const struct code_facts *piece)
{
    for (const struct lexeme *at = piece->lexemes; at->kind != CODE_END; at++)
        if (lexeme_is(at, "return") && at[1].kind == CODE_NAME && lexeme_is(at + 2, ";") &&
            is_stray(checker, at + 1) && !has_too_many_errors(checker->diagnostics))
            check_returned(checker, at + 1);
}

void check_kinds(struct arena *arena, const struct spec *spec, struct diagnostics *diagnostics)
{
    enum { MOST_UNUSED = 100 }; /* each is compared with every kind */
    struct checker checker = {arena, spec, diagnostics};
    name_vector unused = {0};
    for (size_t i = 0; i < spec->kinds.count && unused.count < MOST_UNUSED; i++)
        if (is_unused(&checker, &spec->kinds.items[i]))
            PUSH(arena, &unused, spec->kinds.items[i].name);
    for (size_t i = 0; i < spec->kinds.count; i++) {
        const struct kind *kind = &spec->kinds.items[i];
        check_name(&checker, kind);
        if (!kind->is_declared && !(kind->text && equals_any_case(kind->text, kind->name)))
            check_spelling(&checker, kind, &unused);
    }
    if (spec->kinds.count == 0 || spec->options.extern_tokens || spec->code.has_other_header)
        return;
    for (size_t i = 0; i < spec->code.pieces.count; i++)
        if (spec->code.pieces.items[i]->section == IN_ACTION)
            check_returns(&checker, spec->code.pieces.items[i]);
}
