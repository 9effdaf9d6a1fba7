/* The runtime's indentation, included as ordinary C; see automata/matcher.c. */
#include "analysis/levels.h"

#include "common/compiler.h"

#define MUNCH_INDENTATION 1
#define MUNCH_HEAP 1

/* The parts that are needed here. The names of the others count as 0 in an #if. */
#define MUNCH_CODE 1
#define MUNCH_TYPES 2
#define MUNCH_STATE 3

#define MUNCH_PART MUNCH_TYPES
#include "features/indentation.c" // NOLINT(bugprone-suspicious-include)
#undef MUNCH_PART

struct levels {
    struct arena *arena;
#define MUNCH_PART MUNCH_STATE
#include "features/indentation.c" // NOLINT(bugprone-suspicious-include)
#undef MUNCH_PART
};

typedef struct levels yy_scanner;

#define yy_grow(self, items, count, size) \
    arena_grow((self)->arena, items, (self)->yy_width_capacity, count, size)
#define YY_STATE_INDENT(condition) ((void)(condition), EVENT_INDENT)
#define YY_STATE_DEDENT(condition) ((void)(condition), EVENT_DEDENT)

#define MUNCH_PART MUNCH_CODE
#include "features/indentation.c" // NOLINT(bugprone-suspicious-include)

struct levels *open_levels(struct arena *arena)
{
    struct levels *levels = NEW(arena, struct levels);
    levels->arena = arena;
    return levels;
}

int indent_to(struct levels *levels, size_t width)
{
    return yy_indent_to(levels, width);
}

size_t innermost_width(const struct levels *levels)
{
    return yy_innermost_width(levels);
}

bool close_levels(struct levels *levels)
{
    return yy_close_levels(levels);
}

bool has_event(const struct levels *levels)
{
    return yy_has_event(levels);
}

enum event take_event(struct levels *levels)
{
    return (enum event)yy_next_event(levels, 0);
}

size_t count_possible_dedents(const struct levels *levels)
{
    return levels->yy_indentation.yy_depth + levels->yy_indentation.yy_dedents;
}
