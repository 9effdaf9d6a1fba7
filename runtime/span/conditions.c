// %option stack, for a span. A new input empties the stack, and a push or a pop that fails changes nothing.
#if MUNCH_PART == MUNCH_PROLOGUE
/* A depth that another scanner's header has set is not this one's. One from the program holds for both. */
#ifdef YY_SETS_STACK_DEPTH
#undef YYSPAN_STACK_DEPTH
#elif !defined YYSPAN_STACK_DEPTH
#define YY_SETS_STACK_DEPTH
#endif
#elif MUNCH_PART == MUNCH_TYPES

#ifndef YYSPAN_STACK_DEPTH
#define YYSPAN_STACK_DEPTH 64
#endif
#elif MUNCH_PART == MUNCH_STATE
int yy_depth;
MUNCH_CONDITION_TYPE yy_stack[YYSPAN_STACK_DEPTH];
#elif MUNCH_PART == MUNCH_PROTOTYPES

/* Both return 0, or YYSPAN_STACK if the stack of start conditions is full or empty. */
MUNCH_LINKAGE int yyspan_push(struct yyspan * /* span */, int /* condition */);
MUNCH_LINKAGE int yyspan_pop(struct yyspan * /* span */);
#elif MUNCH_PART == MUNCH_NAMES

YY_BEGIN_PRIVATE
static YY_INLINE int yy_push_condition(yy_scanner *, int);
static YY_INLINE int yy_pop_condition(yy_scanner *);
static YY_INLINE int yy_note_stack_fault(yy_scanner *, int);
YY_END_PRIVATE
#define YY_USE_STACK(call) ((void)(call))
#define yy_push_state(condition) YY_USE_STACK(yy_note_stack_fault(yyscanner, yy_push_condition(yyscanner, condition)))
#define yy_pop_state() YY_USE_STACK(yy_note_stack_fault(yyscanner, yy_pop_condition(yyscanner)))
#define yy_top_state() (yyscanner->yy_depth ? (int)yyscanner->yy_stack[yyscanner->yy_depth - 1] : YY_START)
#elif MUNCH_PART == MUNCH_ON_HINDRANCE
if (yy_self->yy_hindrances & YY_HAS_STACK_FAULT) return YYSPAN_STACK;
#elif MUNCH_PART == MUNCH_ON_RESULT
if (YY_UNLIKELY(yy_self->yy_hindrances & YY_HAS_STACK_FAULT)) {
    yy_self->yy_hindrances &= ~YY_HAS_STACK_FAULT;
    yy_result = YYSPAN_STACK;
}
#elif MUNCH_PART == MUNCH_ON_COPYING
yy_to->yy_depth = yy_from->yy_depth;
yy_copy_bytes(yy_to->yy_stack, yy_from->yy_stack, (size_t)yy_from->yy_depth * sizeof *yy_from->yy_stack);
#elif MUNCH_PART == MUNCH_ON_COMPARING
if (yy_one->yy_depth != yy_other->yy_depth) return 0;
if (yy_bytes_differ(yy_one->yy_stack, yy_other->yy_stack, (size_t)yy_one->yy_depth * sizeof *yy_one->yy_stack))
    return 0;
#elif MUNCH_PART == MUNCH_FUNCTIONS

int yyspan_push(struct yyspan *yy_self, int yy_condition) { return yy_push_condition(yy_self, yy_condition); }
int yyspan_pop(struct yyspan *yy_self) { return yy_pop_condition(yy_self); }
#elif MUNCH_PART == MUNCH_CODE
#pragma once
/* The stack of start conditions. Pushing and popping return 0, or YYSPAN_STACK. */
#include "span/state.c"

static YY_INLINE int yy_push_condition(yy_scanner *yy_self, int yy_condition) {
    if (yy_self->yy_depth == (int)(sizeof yy_self->yy_stack / sizeof *yy_self->yy_stack)) return YYSPAN_STACK;
    yy_self->yy_stack[yy_self->yy_depth++] = (MUNCH_CONDITION_TYPE)(yy_self->yy_start / 2);
    yy_begin_condition(yy_self, yy_condition);
    return 0;
}

static YY_INLINE int yy_pop_condition(yy_scanner *yy_self) {
    if (yy_self->yy_depth == 0) return YYSPAN_STACK;
    yy_begin_condition(yy_self, (int)yy_self->yy_stack[--yy_self->yy_depth]);
    return 0;
}

/* A function that an action calls cannot end that action, so the fault waits until it ends by itself. */
static YY_INLINE int yy_note_stack_fault(yy_scanner *yy_self, int yy_result) {
    if (yy_result != 0) yy_self->yy_hindrances |= YY_HAS_STACK_FAULT;
    return yy_result;
}
#endif
