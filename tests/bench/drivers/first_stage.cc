/* Runs simdjson's first stage over a mapped file, and prints the seconds. That stage checks UTF-8
 * and finds where each token starts; it gives no kinds or lengths. The file is taken in windows
 * that end between documents, so that the index of the tokens stays in the cache. */
#include <simdjson.h>

#include "clock.h"
#include "mapping.h"

int main(int argc, char **argv)
{
    if (argc != 3) {
        fprintf(stderr, "usage: %s INPUT WINDOW\n", argv[0]);
        return 2;
    }
    size_t size, window = strtoul(argv[2], nullptr, 10);
    simdjson::ondemand::parser parser;
    double start = now();
    char *text = map_padded(argv[1], &size);
    for (size_t at = 0; at + window <= size; at += window) {
        /* A document is parsed on demand, so this call runs the first stage alone. */
        if (auto error = parser.iterate(text + at, window, window + PADDING).error()) {
            fprintf(stderr, "%s: %s\n", argv[1], simdjson::error_message(error));
            return 2;
        }
    }
    munmap(text, size);
    printf("%.9f\n", now() - start);
    return 0;
}
