#include "compiler.h"

#include <string.h>

int emit(struct compiler *compiler, enum operation operation, int64_t operand, struct place place)
{
    if (compiler->code_size == MAX_CODE)
        fail_at(place, "the program needs more than %d instructions", MAX_CODE);
    compiler->code[compiler->code_size] = (struct instruction){operation, operand, place};
    return compiler->code_size++;
}

void land_jump(struct compiler *compiler, int jump)
{
    compiler->code[jump].operand = compiler->code_size;
}

void declare_variable(struct compiler *compiler, struct name name, struct place place)
{
    if (compiler->variable_count == MAX_VARIABLES)
        fail_at(place, "more than %d variables are in scope", MAX_VARIABLES);
    compiler->variables[compiler->variable_count++] = name;
}

/* The latest variable of a name hides the earlier ones. */
static int find_variable(const struct compiler *compiler, struct name name, struct place place)
{
    for (int slot = compiler->variable_count - 1; slot >= 0; slot--) {
        if (strcmp(compiler->variables[slot].text, name.text) == 0)
            return slot;
    }
    fail_at(place, "no variable is named '%s'", name.text);
}

void emit_access(struct compiler *compiler, enum operation operation, struct name name,
                 struct place place)
{
    emit(compiler, operation, find_variable(compiler, name, place), place);
}

void end_scope(struct compiler *compiler, int kept, struct place place)
{
    if (compiler->variable_count > kept)
        emit(compiler, OP_DROP, compiler->variable_count - kept, place);
    compiler->variable_count = kept;
}

static const struct function *find_function(const struct compiler *compiler, struct name name)
{
    for (int i = 0; i < compiler->function_count; i++) {
        if (strcmp(compiler->functions[i].name.text, name.text) == 0)
            return &compiler->functions[i];
    }
    return NULL;
}

void begin_function(struct compiler *compiler, struct name name, struct place place)
{
    if (find_function(compiler, name))
        fail_at(place, "'%s' is already defined", name.text);
    if (compiler->function_count == MAX_FUNCTIONS)
        fail_at(place, "the program has more than %d functions", MAX_FUNCTIONS);

    int parameter_count = compiler->variable_count;
    int address = emit(compiler, OP_ENTER, parameter_count, place);
    compiler->functions[compiler->function_count++] =
        (struct function){name, address, parameter_count};
}

/* A function that reaches its end returns 0. */
void end_function(struct compiler *compiler, struct place place)
{
    emit(compiler, OP_PUSH, 0, place);
    emit(compiler, OP_RETURN, 0, place);
    compiler->variable_count = 0;
}

void emit_call(struct compiler *compiler, struct name name, int argument_count, struct place place)
{
    const struct function *function = find_function(compiler, name);

    if (!function)
        fail_at(place, "no function named '%s' is defined above", name.text);
    if (argument_count != function->parameter_count)
        fail_at(place, "'%s' takes %d argument%s, not %d", name.text, function->parameter_count,
                function->parameter_count == 1 ? "" : "s", argument_count);
    emit(compiler, OP_CALL, function->address, place);
}
