/* Scans standard input once in each start condition of the scanner that is pasted above it.
 * Writes a 16-bit word for each token: its kind times 8, plus its length. */
#include <stdint.h>
#include <stdio.h>

static char text[8 << 20];

int main(void)
{
    size_t size = fread(text, 1, sizeof text, stdin);

    for (int condition = 1; condition <= CONDITION_COUNT; condition++) {
        YY_BUFFER_STATE buffer = yy_scan_bytes(text, (int)size);
        BEGIN(condition);
        for (int kind = yylex(); kind != 0; kind = yylex()) {
            uint16_t word = (uint16_t)(kind * 8 + (int)yyleng);
            fwrite(&word, sizeof word, 1, stdout);
        }
        yy_delete_buffer(buffer);
    }
    return 0;
}
