#include <stdio.h>

/* Returns 0 if it is unknown. getrusage would count the process that started this one. */
static inline long peak_kb(void)
{
    long peak = 0;
    FILE *status = fopen("/proc/self/status", "r");
    if (!status)
        return 0;
    for (char line[256]; !peak && fgets(line, sizeof line, status);)
        sscanf(line, "VmHWM: %ld", &peak);
    fclose(status);
    return peak;
}
