/* Places in the source, and errors that name them. */
#ifndef TOY_PLACE_H
#define TOY_PLACE_H

/* Lines and columns count from 1, and columns count bytes. */
struct place {
    int first_line, first_column, last_line, last_column;
};

/* The file that is being compiled or run. */
extern const char *source_path;

/* Prints PATH:LINE:COLUMN: error: and the message, as printf would, then exits. */
_Noreturn void fail_at(struct place place, const char *format, ...);

#endif
