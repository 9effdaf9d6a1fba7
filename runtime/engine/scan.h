#pragma once

/* A match in progress. Its lengths count from its first byte, so the text may move. */
struct yy_scan {
    unsigned yy_state, yy_accepted_state;
    int yy_rule;
    size_t yy_length, yy_accepted_length;
};
