#include "automata/dot.h"

#include <string.h>

#include "regex/print_label.h"

enum { LABEL_WIDTH = 28, LONGEST_LABEL = 5 * LABEL_WIDTH };

static const char faint[] = ", color=gray60, fontcolor=gray45";

void open_drawing(struct drawing *drawing)
{
    drawing->label.arena = &drawing->scratch;
    text_add(drawing->out, "digraph automaton {\n"
                           "    rankdir=LR;\n    nodesep=0.4;\n"
                           "    node [shape=circle, fontname=\"Helvetica\", fontsize=11, "
                           "width=0.35, margin=0.03];\n"
                           "    edge [fontname=\"Courier\", fontsize=12, arrowsize=0.7];\n");
}

void close_drawing(struct drawing *drawing)
{
    text_add(drawing->out, "}\n");
    arena_release(&drawing->scratch);
}

/* Both backslashes and HTML entities must be escaped, since Graphviz interprets both. */
void add_label(struct drawing *drawing)
{
    struct text *out = drawing->out, *label = &drawing->label;
    size_t shown = 0, column = 0, i = 0;
    text_add(out, "label=\"");
    for (; i < label->length; i++) {
        char byte = label->bytes[i];
        bool starts_character = !is_continuation_byte(byte);
        if (starts_character && shown++ == LONGEST_LABEL)
            break;
        bool is_good_break = byte == ' ' || column >= LABEL_WIDTH + 16;
        if (byte == '\n' || (starts_character && column >= LABEL_WIDTH && is_good_break)) {
            text_add(out, "\\n");
            column = 0;
        }
        if (byte == ' ' && column == 0)
            continue;
        column += starts_character;
        if (byte == '&')
            text_add(out, "&amp;");
        else if (byte != '\n')
            text_format(out, "%s%c", byte == '"' || byte == '\\' ? "\\" : "", byte);
    }
    text_add(out, i < label->length ? "...\"" : "\"");
    label->length = 0;
}

static void label_bytes(struct drawing *drawing, const struct byteset *bytes)
{
    print_label(&drawing->label, charset_from_bytes(&drawing->scratch, bytes), ENCODING_BYTES, " ");
}

static void add_state(struct drawing *drawing, uint32_t number, struct sequence rules,
                      bool is_faint)
{
    const char *const *names = drawing->legend->rule_names;
    text_format(&drawing->label, "%u", number);
    for (size_t i = 0; names && i < rules.count; i++)
        text_format(&drawing->label, "\n%s", names[rules.items[i]]);
    text_format(drawing->out, "    %u [", number);
    add_label(drawing);
    if (rules.count > 0)
        text_add(drawing->out, names ? ", shape=box, style=rounded, peripheries=2, margin=0.06"
                                     : ", shape=doublecircle");
    text_format(drawing->out, "%s];\n", is_faint ? faint : "");
}

static void add_edge(struct drawing *drawing, const char *prefix, uint32_t from, uint32_t to,
                     bool is_faint)
{
    text_format(drawing->out, "    %s%u -> %u [", prefix, from, to);
    add_label(drawing);
    text_format(drawing->out, "%s];\n", is_faint ? faint : "");
}

static bool add_start(struct drawing *drawing, uint32_t start)
{
    const char *name = drawing->legend->start_names[start];
    if (!name)
        return false;
    text_add(&drawing->label, name);
    text_format(drawing->out, "    start%u [shape=plaintext, width=0, ", start);
    add_label(drawing);
    text_add(drawing->out, "];\n");
    return true;
}

static bool is_faint_state(const struct drawing *drawing, const struct dfa *dfa, uint32_t state)
{
    uint32_t rule = dfa_rule(dfa, state);
    return rule != NO_RULE && rule == drawing->legend->faint_rule && !dfa_has_moves(dfa, state);
}

void draw_dfa(struct text *out, const struct dfa *dfa, const struct legend *legend)
{
    struct drawing drawing = {.out = out, .legend = legend};
    open_drawing(&drawing);
    for (uint32_t start = 0; start < dfa->start_count; start++) {
        if (!add_start(&drawing, start))
            continue;
        if (dfa->starts[start] == DEAD_STATE)
            add_state(&drawing, DEAD_STATE, (struct sequence){0}, true);
        add_edge(&drawing, "start", start, dfa->starts[start], false);
    }
    uint32_t *drawn_from = NEW_ARRAY(&drawing.scratch, uint32_t, dfa->state_count);
    for (uint32_t state = 1; state < dfa->state_count; state++) {
        add_state(&drawing, state, dfa_rules(dfa, state), is_faint_state(&drawing, dfa, state));
        for (uint32_t byte_class = 0; byte_class < dfa->classes.count; byte_class++) {
            uint32_t target = dfa_row(dfa, state)[byte_class];
            if (target == DEAD_STATE || drawn_from[target] == state)
                continue;
            drawn_from[target] = state;
            struct byteset bytes = dfa_bytes_between(dfa, state, target);
            label_bytes(&drawing, &bytes);
            add_edge(&drawing, "", state, target, is_faint_state(&drawing, dfa, target));
        }
    }
    close_drawing(&drawing);
}

/* An NFA is built backwards from its end, so a picture renumbers the states from the start. */
static uint32_t number_of(struct interner *reached, uint32_t state)
{
    return intern(reached, &state, 1) + 1;
}

static void label_tag(struct drawing *drawing, const struct nfa_state *state)
{
    if (state->value == TAIL_TAG) {
        text_add(&drawing->label, "ε: context starts");
        return;
    }
    const char *name = drawing->legend->capture_names[state->rule][state->value / 2];
    text_format(&drawing->label, "ε: %s %s", name, state->value % 2 ? "ends" : "starts");
}

static void draw_nfa_state(struct drawing *drawing, const struct nfa *nfa, struct interner *reached,
                           uint32_t number)
{
    const struct nfa_state *state = &nfa->states.items[interned(reached, number - 1).items[0]];
    bool is_faint = state->rule == drawing->legend->faint_rule;
    add_state(drawing, number, (struct sequence){&state->rule, state->kind == NFA_ACCEPT},
              is_faint);
    if (state->kind == NFA_ACCEPT)
        return;
    if (state->kind == NFA_BYTES) {
        struct byteset bytes = nfa_set(nfa, state->value);
        if (byteset_size(&bytes) == 0)
            return;
        label_bytes(drawing, &bytes);
    } else if (state->kind == NFA_TAG) {
        label_tag(drawing, state);
    } else {
        text_add(&drawing->label, "ε");
    }
    add_edge(drawing, "", number, number_of(reached, state->next), is_faint);
    if (state->kind == NFA_SPLIT && state->value != state->next) {
        text_add(&drawing->label, "ε");
        add_edge(drawing, "", number, number_of(reached, state->value), is_faint);
    }
}

void draw_nfa(struct text *out, const struct nfa *nfa, const struct legend *legend)
{
    struct drawing drawing = {.out = out, .legend = legend};
    struct interner reached = {.arena = &drawing.scratch};
    open_drawing(&drawing);
    uint32_t drawn = 0;
    for (uint32_t start = 0; start < nfa->starts.count; start++) {
        struct sequence entries = nfa->starts.items[start];
        if (!add_start(&drawing, start))
            continue;
        for (size_t i = 0; i < entries.count; i++) {
            add_edge(&drawing, "start", start, number_of(&reached, entries.items[i]),
                     nfa->states.items[entries.items[i]].rule == legend->faint_rule);
            while (drawn < reached.count)
                draw_nfa_state(&drawing, nfa, &reached, ++drawn);
        }
    }
    close_drawing(&drawing);
}
