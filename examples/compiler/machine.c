#include "machine.h"

#include <inttypes.h>
#include <stdio.h>

enum { MAX_VALUES = 16384, MAX_CALLS = 1024 };

struct frame {
    const struct instruction *return_to;
    int64_t base; /* where the caller's slots begin */
};

struct machine {
    const struct instruction *current, *next;
    int64_t values[MAX_VALUES];
    int64_t value_count, base;
    struct frame frames[MAX_CALLS];
    int frame_count;
};

static void push(struct machine *machine, int64_t value)
{
    if (machine->value_count == MAX_VALUES)
        fail_at(machine->current->place, "the stack is full");
    machine->values[machine->value_count++] = value;
}

static int64_t pop(struct machine *machine)
{
    return machine->values[--machine->value_count];
}

static void call(struct machine *machine, const struct instruction *function)
{
    if (machine->frame_count == MAX_CALLS)
        fail_at(machine->current->place, "calls nest more than %d deep", MAX_CALLS);
    machine->frames[machine->frame_count++] = (struct frame){machine->next, machine->base};
    machine->next = function;
}

static void return_to_caller(struct machine *machine)
{
    if (machine->frame_count == 0)
        fail_at(machine->current->place, "there is no call to return from");
    int64_t result = pop(machine);
    struct frame caller = machine->frames[--machine->frame_count];

    machine->value_count = machine->base;
    machine->base = caller.base;
    machine->next = caller.return_to;
    push(machine, result);
}

static int64_t divide(const struct instruction *instruction, int64_t left, int64_t right)
{
    if (right == 0)
        fail_at(instruction->place, "division by zero");
    if (left == INT64_MIN && right == -1) /* wraps around, which C leaves undefined */
        right = 1;
    return instruction->operation == OP_DIVIDE ? left / right : left % right;
}

/* Arithmetic is done on unsigned numbers, so that overflow wraps around. */
static int64_t calculate(const struct instruction *instruction, int64_t left, int64_t right)
{
    switch (instruction->operation) {
    case OP_ADD:
        return (int64_t)((uint64_t)left + (uint64_t)right);
    case OP_SUBTRACT:
        return (int64_t)((uint64_t)left - (uint64_t)right);
    case OP_MULTIPLY:
        return (int64_t)((uint64_t)left * (uint64_t)right);
    case OP_EQUAL:
        return left == right;
    case OP_NOT_EQUAL:
        return left != right;
    case OP_LESS:
        return left < right;
    case OP_LESS_EQUAL:
        return left <= right;
    case OP_GREATER:
        return left > right;
    case OP_GREATER_EQUAL:
        return left >= right;
    default:
        return divide(instruction, left, right);
    }
}

static void apply_operator(struct machine *machine)
{
    int64_t right = pop(machine);
    int64_t left = pop(machine);
    push(machine, calculate(machine->current, left, right));
}

static void step(struct machine *machine, const struct instruction *code)
{
    machine->current = machine->next++;
    int64_t operand = machine->current->operand;

    switch (machine->current->operation) {
    case OP_PUSH:
        push(machine, operand);
        break;
    case OP_DROP:
        machine->value_count -= operand;
        break;
    case OP_LOAD:
        push(machine, machine->values[machine->base + operand]);
        break;
    case OP_STORE:
        machine->values[machine->base + operand] = pop(machine);
        break;
    case OP_JUMP:
        machine->next = &code[operand];
        break;
    case OP_JUMP_IF_FALSE:
        if (pop(machine) == 0)
            machine->next = &code[operand];
        break;
    case OP_CALL:
        call(machine, &code[operand]);
        break;
    case OP_ENTER:
        machine->base = machine->value_count - operand;
        break;
    case OP_RETURN:
        return_to_caller(machine);
        break;
    case OP_PRINT:
        printf("%" PRId64 "\n", pop(machine));
        break;
    default:
        apply_operator(machine);
    }
}

void run(const struct instruction *code)
{
    struct machine machine = {.next = code};

    while (machine.next->operation != OP_HALT)
        step(&machine, code);
}
