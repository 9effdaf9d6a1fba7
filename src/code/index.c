#include "code/index.h"

#include <string.h>

static const struct code_name absent = {.text = ""};

static uint32_t add_word(struct code_index *index, const char *text, size_t length)
{
    uint32_t number = intern_word(&index->numbers, text, length);
    if (number == index->names.count)
        PUSH(index->arena, &index->names,
             (struct code_name){.text = arena_string(index->arena, text, length)});
    return number;
}

static struct code_name *entry_of(struct code_index *index, const struct lexeme *name)
{
    return &index->names.items[name->name - 1];
}

struct code_index open_index(struct arena *arena)
{
    struct code_index index = {.arena = arena, .numbers.arena = arena};
    const struct known_names *known = NULL;
    for (size_t row = 0; (known = known_names(row)) != NULL; row++) {
        for (const char *at = known->words; *at; at += strspn(at, " ")) {
            size_t length = strcspn(at, " ");
            uint32_t number = add_word(&index, at, length);
            struct code_name *name = &index.names.items[number];
            name->role = known->role;
            name->known_effects = known->effects;
            at += length;
        }
    }
    return index;
}

const struct code_name *code_name_of(const struct code_index *index, const char *text)
{
    uint32_t number = find_name(&index->numbers, text);
    return number == NOT_FOUND ? &absent : &index->names.items[number];
}

const struct code_name *name_at(const struct code_index *index, const struct lexeme *at)
{
    if (at->kind != CODE_NAME)
        return &absent;
    return at->name ? &index->names.items[at->name - 1] : code_name_of(index, at->text);
}

/* Could a declaration start here, perhaps inside a macro? */
static bool may_declare(struct code_index *index, const struct lexeme *first)
{
    if (first->kind != CODE_NAME)
        return false;
    const struct code_name *name = entry_of(index, first);
    return (name->role == ROLE_UNKNOWN || name->role == ROLE_TYPE) &&
           (!name->is_function || name->is_macro) && !is_assignment(first + 1) &&
           !lexeme_is(first + 1, "++ -- . -> [");
}

/* The actions are the cases of one switch, so what one declares outside braces is in scope in those
 * after it. */
static void find_locals(struct code_index *index, const struct lexeme *at, const struct lexeme *end)
{
    while (at < end) {
        bool is_declaration = may_declare(index, at);
        const struct lexeme *first = at;
        while (at < end && !lexeme_is(at, is_declaration ? ";" : "; { :") &&
               at->kind != CODE_NEWLINE)
            at = lexeme_after(at);
        for (first++; is_declaration && first < at && first < end; first++)
            if (first->kind == CODE_NAME)
                entry_of(index, first)->is_local = true;
        at = lexeme_after(at);
    }
}

static void add_macro(struct code_index *index, enum section section, const struct lexeme *name)
{
    bool has_parameters =
        lexeme_is(name + 1, "(") && name[1].place.offset == name->place.offset + name->place.length;
    struct code_body body = {name + 1, name + 1, section, true};
    while (body.end->kind != CODE_NEWLINE && body.end->kind != CODE_END)
        body.end++;
    for (; has_parameters && body.first < body.end && !lexeme_is(body.first - 1, ")"); body.first++)
        if (body.first->kind == CODE_NAME)
            entry_of(index, body.first)->is_parameter = true;
    find_locals(index, body.first, body.end);

    struct code_name *macro = entry_of(index, name);
    macro->defined_in |= section;
    macro->is_surely_defined |= index->open_conditionals == 0 || index->is_in_else;
    macro->takes_parameters |= has_parameters && section != IN_USER_CODE;
    PUSH(index->arena, &macro->bodies, body);
}

static bool is_standard_header(struct arena *arena, const struct lexeme *at)
{
    if (!lexeme_is(at, "<"))
        return false;
    struct text header = {.arena = arena};
    for (at++; at->kind == CODE_NAME || lexeme_is(at, "/"); at++)
        text_add(&header, at->text);
    if (lexeme_is(at, ".") && lexeme_is(at + 1, "h"))
        at += 2;
    return lexeme_is(at, ">") &&
           lexeme_is(&(struct lexeme){.text = text_string(&header)}, standard_headers);
}

static void add_directive(struct code_index *index, enum section section, const struct lexeme *hash)
{
    const struct lexeme *operand = hash + 2;
    if (starts_directive(hash, "include include_next import"))
        index->has_other_header |= !is_standard_header(index->arena, operand);
    index->open_conditionals += starts_directive(hash, "if ifdef ifndef");
    index->open_conditionals -= index->open_conditionals > 0 && starts_directive(hash, "endif");
    if (starts_directive(hash, "if ifdef ifndef elif else endif"))
        index->is_in_else = index->open_conditionals == 1 && lexeme_is(hash + 1, "else");
    if (operand->kind != CODE_NAME)
        return;
    if (starts_directive(hash, "ifndef undef"))
        entry_of(index, operand)->guarded_in |= section;
    if (starts_directive(hash, "define undef"))
        entry_of(index, operand)->is_macro = true;
    if (starts_directive(hash, "define"))
        add_macro(index, section, operand);
}

/* In a list of parameters, a type that munch does not know may be C++'s name for a reference. */
static bool may_name_reference(const struct code_index *index, const struct lexeme *at)
{
    return at->kind == CODE_NAME && at[1].kind == CODE_NAME && lexeme_is(at - 1, "( , ::") &&
           name_at(index, at)->role == ROLE_UNKNOWN && strncmp(at->text, "yy", 2) != 0;
}

/* Notes a function that is declared or defined at this name. Returns where the search goes on. */
static const struct lexeme *add_function(struct code_index *index, enum section section,
                                         const struct lexeme *name)
{
    const struct lexeme *closed = lexeme_after(name + 1), *brace = closed;
    while (lexeme_is(brace, "const noexcept override final"))
        brace++;
    bool has_body = lexeme_is(brace, "{");
    bool is_declared =
        lexeme_is(brace, "; ,") && (name[-1].kind == CODE_NAME || lexeme_is(name - 1, "*"));
    struct code_name *function = entry_of(index, name);
    if (function->role == ROLE_KEYWORD || !(has_body || is_declared))
        return closed;
    function->is_function = true;
    for (const struct lexeme *at = name; at < closed; at++)
        function->takes_reference |= lexeme_is(at, "& &&") || may_name_reference(index, at);
    if (!has_body)
        return closed;
    function->has_function_body = true;
    PUSH(index->arena, &function->bodies,
         (struct code_body){brace, lexeme_after(brace), section, false});
    return lexeme_after(brace);
}

struct code_facts *add_piece(struct code_index *index, enum section section, struct lexeme *lexemes)
{
    for (struct lexeme *at = lexemes; at->kind != CODE_END; at++)
        if (at->kind == CODE_NAME)
            at->name = add_word(index, at->text, strlen(at->text)) + 1;

    const struct lexeme *at = lexemes, *next_function = lexemes;
    for (; at->kind != CODE_END; at++) {
        if (*at->text == '#')
            add_directive(index, section, at);
        if (at->kind != CODE_NAME)
            continue;
        entry_of(index, at)->named_in |= section;
        if (!(section & IN_YYLEX) && at >= next_function && !at->is_in_directive &&
            lexeme_is(at + 1, "("))
            next_function = add_function(index, section, at);
    }
    if (section == IN_ACTION)
        find_locals(index, lexemes, at);

    struct code_facts *piece = NEW(index->arena, struct code_facts);
    *piece = (struct code_facts){.section = section, .lexemes = lexemes};
    PUSH(index->arena, &index->pieces, piece);
    return piece;
}
