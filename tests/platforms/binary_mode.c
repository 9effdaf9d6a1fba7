/* Linked into a program, this puts its standard streams in binary mode if BINARY_MODE is set. */
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>

__attribute__((constructor)) static void choose_mode(void)
{
    for (int descriptor = 0; descriptor < 2 && getenv("BINARY_MODE"); descriptor++)
        _setmode(descriptor, _O_BINARY);
}
