#include "languages/table_picture.h"

#include "automata/dot.h"
#include "regex/print_label.h"

static void draw_table_states(struct drawing *drawing, const struct state_table *table)
{
    for (uint32_t state = 0; state < table->rows.count; state++) {
        const struct table_row *row = &table->rows.items[state];
        text_add(&drawing->label, row->name);
        text_format(drawing->out, "    %u [", state);
        add_label(drawing);
        text_format(drawing->out, ", id=\"s%u\"%s];\n", state,
                    row->is_accepting ? ", shape=doublecircle" : "");
        if (row->is_start)
            text_format(drawing->out,
                        "    start%u [shape=plaintext, width=0, label=\"\"];\n"
                        "    start%u -> %u [label=\"\"];\n",
                        state, state, state);
    }
}

void draw_table(struct text *out, const struct state_table *table, const struct symbols *symbols,
                const char *separator)
{
    struct drawing drawing = {.out = out};
    struct arena *scratch = &drawing.scratch;
    open_drawing(&drawing);
    draw_table_states(&drawing, table);

    /* If two states are joined both by symbols and by ε, they get a single edge. */
    struct graph graph = graph_of_table(scratch, table);
    struct interner edges = {.arena = scratch};
    struct text *labels = NEW_ARRAY(scratch, struct text, graph.arrows.count);
    for (size_t i = 0; i < graph.arrows.count; i++) {
        const struct arrow *arrow = &graph.arrows.items[i];
        struct text *label = &labels[intern(&edges, (uint32_t[]){arrow->from, arrow->to}, 2)];
        label->arena = scratch;
        if (byteset_size(&arrow->bytes) == 0)
            text_add(label, label->length > 0 ? " or ε" : "ε");
        else
            print_label(label, symbols_characters(scratch, symbols, &arrow->bytes),
                        symbols->encoding, separator);
    }
    for (uint32_t edge = 0; edge < edges.count; edge++) {
        uint32_t from = interned(&edges, edge).items[0], to = interned(&edges, edge).items[1];
        drawing.label = labels[edge];
        text_format(out, "    %u -> %u [", from, to);
        add_label(&drawing);
        text_format(out, ", id=\"s%u-s%u\"];\n", from, to);
    }
    close_drawing(&drawing);
}
