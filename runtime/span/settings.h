#pragma once
#include "span/names.h"
#include "common/shortcuts.h"

#ifndef yyterminate
#define yyterminate() return 0
#endif

#include MUNCH_GENERATED(conditions)
