/* munch --tokens */
#include <stdlib.h>

#include "analysis/wording.h"
#include "programs/common/stream.h"
#include "programs/munch/answers.h"
#include "programs/munch/questions.h"
#include "support/quote.h"

static void add_json(struct scanning *scanning, const struct token *token)
{
    text_add_byte(&scanning->out, '{');
    add_token_fields(scanning, token);
    text_add(&scanning->out, "}\n");
}

static void add_line(struct scanning *scanning, const struct token *token,
                     struct charset invisibles)
{
    struct text *out = &scanning->out;
    text_format(out, "%zu:%zu\t%s\t", scanning->cursor.line, scanning->cursor.column,
                token_name(scanning, token));
    size_t start = out->length;
    quote_readably(out, scanning->input.bytes + token->offset, token->length,
                   scanning->spec->options.unicode);
    escape_invisibles(out, start, invisibles);
    text_add_byte(out, '\n');
}

static void list_tokens(struct scanning *scanning, bool as_json)
{
    struct charset invisibles = charset_of_invisibles(&scanning->file_arena);
    struct token token;
    enum step step;
    while ((step = next_token(scanning, &token)) == STEP_TOKEN) {
        if (!is_shown(&token))
            continue;
        if (as_json)
            add_json(scanning, &token);
        else
            add_line(scanning, &token, invisibles);
        stream_out(&scanning->out);
    }
    report_stop(scanning, step, &token);
}

int show_tokens(struct arena *arena, const struct command *command)
{
    struct scanning *scanning = begin_scanning(arena, command, "--tokens");
    if (!scanning)
        return EXIT_FAILURE;
    name_vector paths = input_files(arena, command);
    for (size_t i = 0; i < paths.count; i++)
        if (open_input(scanning, paths.items[i]))
            list_tokens(scanning, command->json);
    return end_scanning(scanning) ? EXIT_SUCCESS : EXIT_FAILURE;
}
