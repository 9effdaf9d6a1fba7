/* What the parser's actions call to keep track of names and to write code, in one pass. */
#ifndef TOY_COMPILER_H
#define TOY_COMPILER_H

#include "machine.h"

enum { MAX_NAME_LENGTH = 31, MAX_VARIABLES = 256, MAX_FUNCTIONS = 256, MAX_CODE = 16384 };

/* Passed by value, so that the parser has nothing to free. */
struct name {
    char text[MAX_NAME_LENGTH + 1];
};

struct function {
    struct name name;
    int address, parameter_count;
};

struct compiler {
    struct instruction code[MAX_CODE];
    struct function functions[MAX_FUNCTIONS];
    struct name variables[MAX_VARIABLES]; /* those in scope; the index is the slot */
    int code_size, function_count, variable_count;
};

/* Returns the instruction's address. */
int emit(struct compiler *compiler, enum operation operation, int64_t operand, struct place place);

/* Makes an earlier jump go to the next instruction that is emitted. */
void land_jump(struct compiler *compiler, int jump);

void declare_variable(struct compiler *compiler, struct name name, struct place place);

/* Emits OP_LOAD or OP_STORE for the variable. */
void emit_access(struct compiler *compiler, enum operation operation, struct name name,
                 struct place place);

/* Forgets all but the first `kept` variables, and drops their values. */
void end_scope(struct compiler *compiler, int kept, struct place place);

/* The variables declared so far are the parameters. */
void begin_function(struct compiler *compiler, struct name name, struct place place);
void end_function(struct compiler *compiler, struct place place);
void emit_call(struct compiler *compiler, struct name name, int argument_count, struct place place);

#endif
