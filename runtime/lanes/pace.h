#pragma once

/* What a scanner has learned about its lanes. */
struct yy_pace {
    unsigned yy_rest;    /* the tokens until they run again */
    unsigned yy_penalty; /* the length of their last rest */
    unsigned yy_guess;   /* the state that a lane is likely to start in */
    unsigned yy_density; /* the bytes to 16 tokens in the last block */
};
