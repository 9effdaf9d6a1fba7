/* A stack machine for 64-bit integers. A call's arguments, then its variables, then the operands of
 * the expression at hand lie on one stack. A variable's slot counts from the first argument. */
#ifndef TOY_MACHINE_H
#define TOY_MACHINE_H

#include "place.h"

#include <stdint.h>

enum operation {
    OP_PUSH,          /* pushes the operand */
    OP_DROP,          /* pops as many values as the operand says */
    OP_LOAD,          /* pushes the variable in the operand's slot */
    OP_STORE,         /* pops into that variable */
    OP_JUMP,          /* goes to the operand's address */
    OP_JUMP_IF_FALSE, /* pops, and goes there if the value is 0 */
    OP_CALL,          /* goes there too, and notes the way back */
    OP_ENTER,         /* begins a function; the operand counts its parameters */
    OP_RETURN,        /* pops the result, and leaves it in place of the arguments */
    OP_PRINT,         /* pops and prints */
    OP_HALT,

    /* Each of these pops two values and pushes one. */
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_REMAINDER,
    OP_EQUAL,
    OP_NOT_EQUAL,
    OP_LESS,
    OP_LESS_EQUAL,
    OP_GREATER,
    OP_GREATER_EQUAL
};

struct instruction {
    enum operation operation;
    int64_t operand;
    struct place place; /* for errors at run time */
};

/* Runs from the first instruction to OP_HALT. */
void run(const struct instruction *code);

#endif
