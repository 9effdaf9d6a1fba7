// Scans standard input once through an ifstream, and prints what stream.c prints.
#include <FlexLexer.h>
#include <cstdio>
#include <fstream>

#include "clock.h"
#include "peak.h"
#include "race.h"

int main()
{
    tally total = {0, 0};
    std::ifstream file("/dev/stdin", std::ios::binary);
    yyFlexLexer lexer(&file);
    double start = now();
    for (int kind; (kind = lexer.yylex()) != 0;)
        count(&total, static_cast<uint64_t>(kind) + static_cast<uint64_t>(lexer.YYLeng()));
    double elapsed = now() - start;
    std::printf("%.9f %ld %llu %llx\n", elapsed, peak_kb(),
                static_cast<unsigned long long>(total.tokens),
                static_cast<unsigned long long>(total.checksum));
    return 0;
}
