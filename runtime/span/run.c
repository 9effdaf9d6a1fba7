#pragma once
#include "span/names.h"
#include "common/shortcuts.h"

#ifndef yyterminate
#define yyterminate() return 0
#endif
#include MUNCH_GENERATED(conditions)
#if MUNCH_STACK

/* In an action, a fault of the stack ends the action. */
#undef YY_USE_STACK
#define YY_USE_STACK(call)             \
    do {                               \
        if (call) return YYSPAN_STACK; \
    } while (0)
#endif

YY_BEGIN_C
YY_BEGIN_PRIVATE
#include "engine/direct.h"

/* What the direct code needs of the interface. It sees a NUL at the end of the text at hand. */
#define YY_PEEK (YY_LIKELY(yy_cp < yy_limit) ? YY_BYTE(yy_cp) : 0u)
#define YY_FIRST_BYTE YY_PEEK
#define YY_LIMIT yy_limit
#define YY_TAKE(rule) ((void)(yy_act = (rule)), yy_take_token(yyscanner, rule, yy_bp, yy_cp))

#if MUNCH_RETURNS_BYTES
/* In the table, this stands for the token's first byte. Only a positive value spares the action, so the
 * action's casts decide what a byte outside ASCII gives. */
#define YY_OWN_BYTE (-1)

/* Which tokens are operators is hard to predict, so this has no branch. */
static YY_INLINE int yy_value_at(int yy_value, const char *yy_first) {
    return yy_value ^ (-(yy_value < 0) & ~(int)(signed char)*yy_first);
}
#else
#define yy_value_at(value, first) (value)
#endif

/* A value may be a macro that uses the names of an action, so the table stands where those are in scope. */
static YY_INLINE const int *yy_all_values(struct yyspan *yyscanner, int yy_act) {
#include MUNCH_GENERATED(rule_values)
    (void)yyscanner, (void)yy_act;
    return yy_rule_values;
}

#define YY_VALUE_OF(rule, first) (YY_HAS_VALUES ? yy_value_at(yy_all_values(NULL, 0)[rule], first) : 0)

/* Scans until an action returns. On the way, it stores the tokens whose actions only return a constant in the slots up
 * to `yy_last_slot`. */
static int yy_run(struct yyspan *yyscanner, struct yytoken *yy_slot, struct yytoken *yy_last_slot) {
    const char *yy_bp, *yy_cp, *yy_limit; /* the start and the end of the match, and of the text */
    int yy_act;                           /* the match's rule */
    size_t yy_origin;                     /* the address that the offset 0 would have */
#include MUNCH_GENERATED(entry_code)
    for (;;) {
        yy_bp = yy_cp = yyscanner->yy_cursor;
        yy_limit = yyscanner->yy_limit;
        yy_origin = (size_t)yyscanner->yy_piece - yyscanner->yy_piece_offset;
        if (YY_UNLIKELY(yyscanner->yy_hindrances || yy_needs_tables(yyscanner))) goto yy_by_tables;
        goto yy_match;

yy_matched:
        yy_cp = yy_pass_any(yyscanner, yy_act, yy_bp, yy_bp, yy_cp);
        if (yy_slot == yy_last_slot || YY_UNLIKELY(YY_VALUE_OF(yy_act, yy_bp) <= 0)) {
            yy_cut_token(yyscanner, yy_bp, yy_cp);
            if (YY_VALUE_OF(yy_act, yy_bp) > 0) YY_RETURN_VALUE(YY_VALUE_OF(yy_act, yy_bp));
            goto yy_run_action;
        }
        yy_store_token(yy_slot, YY_VALUE_OF(yy_act, yy_bp), (size_t)yy_bp - yy_origin, (size_t)(yy_cp - yy_bp));
        yyscanner->yy_slot = ++yy_slot;
        yy_bp = yy_cp;

yy_match:
#include MUNCH_GENERATED(direct_code)
        if (0) goto yy_matched;

yy_by_tables:
        if ((yy_act = yy_take_by_tables(yyscanner, yy_bp)) <= 0) return yy_act;

yy_run_action:
        (void)yy_limit, (void)yy_origin;
        YY_END_C
        switch (yy_act) {
#include MUNCH_GENERATED(actions)
        }
    }
}
YY_END_PRIVATE
#if MUNCH_STACK

#undef YY_USE_STACK
#define YY_USE_STACK(call) ((void)(call))
#endif
