"""A span over more than 4 GB. It is slow, so it needs -DMUNCH_SLOW_TESTS=ON."""
import harness
import toolchain

# Pages that were never written read as NUL, and take no memory.
SPEC = r"""
%option span
%%
\0+     return 1;
[a-z]+  return 2;
" "     ;
%%
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>

int main(void)
{
    static struct yyspan span;
    struct yytoken tokens[4096];
    size_t run = ((size_t)1 << 32) + 5, size = run + 3 * 5000, words = 0;
    char *text = mmap(NULL, size, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (text == MAP_FAILED)
        return 1;
    for (size_t at = run; at < size; at += 3)
        memcpy(text + at, "ab ", 3);
    mprotect(text, size, PROT_READ);

    yyspan_init(&span, text, size);
    int kind = yyspan_next(&span);
    printf("%d %zu\n", kind, span.length);
    for (size_t count; (count = yyspan_fill(&span, tokens, 4096)) > 0;)
        for (size_t i = 0; i < count; i++)
            words += tokens[i].kind == 2 && tokens[i].offset == run + 3 * words;
    printf("%zu %zu\n", words, yyspan_offset(&span));
    return 0;
}
"""


class HugeSpan(harness.Case):
    def test_a_token_and_offsets_past_32_bits(self):
        run = 2**32 + 5
        for engine in toolchain.ENGINES:
            with self.subTest(engine):
                program = toolchain.build(self.folder, SPEC, engine, ["-O2"])
                self.assertEqual(toolchain.run(program, self.folder).split(),
                                 [b"%d" % number for number in (1, run, 5000, run + 15000)])
