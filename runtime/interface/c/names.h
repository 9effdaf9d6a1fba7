#pragma once
#include "interface/c/functions.h"
#include "interface/steps.h"

typedef int yy_state_type;

static YY_UNUSED yynoreturn void yy_fatal_error(const char *MUNCH_LAST_PARAMETER);
static YY_UNUSED void yy_load_buffer_state(MUNCH_ONLY_PARAMETER);
static YY_UNUSED void yy_init_buffer(YY_BUFFER_STATE, FILE *MUNCH_LAST_PARAMETER);
static YY_UNUSED void yyensure_buffer_stack(MUNCH_ONLY_PARAMETER);
