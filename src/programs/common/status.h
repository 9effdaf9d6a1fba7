/* The exit statuses of a command that answers a question. */
#ifndef MUNCH_PROGRAMS_COMMON_STATUS_H
#define MUNCH_PROGRAMS_COMMON_STATUS_H

/* For a yes or no, as in cmp and grep. */
enum { EXIT_YES = 0, EXIT_NO = 1, EXIT_TROUBLE = 2 };

#endif
