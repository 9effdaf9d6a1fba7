/* The rule that --depfile writes, for make and ninja to read. */
#ifndef MUNCH_PROGRAMS_MUNCH_DEPFILE_H
#define MUNCH_PROGRAMS_MUNCH_DEPFILE_H

#include "programs/munch/spec_files.h"

/* Says that the target depends on all the files. False after an error, which is a name that the
 * rule cannot hold. */
bool write_depfile(struct text *out, const struct spec_files *files, const char *target);

#endif
