/* The file of --tables-file. runtime/interface/tables_file.h has its format. */
#ifndef MUNCH_EMIT_TABLES_FILE_H
#define MUNCH_EMIT_TABLES_FILE_H

#include "emit/plan.h"

struct text write_tables_file(const struct plan *plan);

const char *tables_name(const struct plan *plan);
uint32_t tables_checksum(const struct plan *plan);

#endif
