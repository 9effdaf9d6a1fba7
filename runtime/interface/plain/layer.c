#pragma once
#include "buffers/state.h"

struct yy_whole_scanner {
#include "buffers/members.h"
};

#define YY_SHARED(name) (*((void)yy_self, &(name)))

static YY_INLINE yy_scanner *yy_only_scanner(void) {
    static yy_scanner yy_the_scanner;
    return &yy_the_scanner;
}
