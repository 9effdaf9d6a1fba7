/* The minimal automaton. State 0 is dead, and rule 0 stands for none. */

#include "generated/tables"
#if MUNCH_FAILURES || MUNCH_DIRECT_BACKS_UP

/* Backing up by more bytes than this is worth remembering. */
#define YY_LONG_BACK_UP 32
#endif

#if MUNCH_LOADS_TABLES
static MUNCH_STATE_TYPE *yy_loaded_moves;

static YY_INLINE unsigned yy_move(unsigned state, unsigned byte_class)
{
    return yy_loaded_moves[(size_t)state * MUNCH_CLASS_COUNT + byte_class];
}
#elif MUNCH_FULL_TABLE
static YY_INLINE unsigned yy_move(unsigned state, unsigned byte_class)
{
    return yy_moves_by_class[(size_t)byte_class * MUNCH_STATE_COUNT + state];
}
#else
/* A state moves as its model row does, but for the exceptions. Those of all states are packed
 * into one array, where a slot belongs to the state whose base and class add up to it. */
static YY_INLINE unsigned yy_move(unsigned state, unsigned byte_class)
{
    size_t slot = (size_t)yy_exception_base[state] + byte_class;
    if (yy_exception_class[slot] == byte_class)
        return yy_exception_move[slot];
    return yy_model_moves[(size_t)yy_model_base[state] + byte_class];
}
#endif

static YY_INLINE unsigned yy_step(unsigned state, unsigned byte)
{
    return yy_move(state, yy_class_of_byte[byte]);
}
#if !MUNCH_INVALID

#define YY_SYMBOL(text, at, limit) YY_BYTE(at)
#endif
