/* The twin of names.l: Clang's lexer in raw mode, which runs no preprocessor, and its table of
 * names. */
#include <clang/Basic/IdentifierTable.h>
#include <clang/Basic/LangOptions.h>
#include <clang/Lex/Lexer.h>

extern "C" {
#include "race.h"
}

/* Clang's own list has its extensions too, which names.l takes for names. */
static void add_keywords(clang::IdentifierTable &table)
{
    for (int number = clang::tok::kw_auto; number <= clang::tok::kw_while; number++) {
        auto kind = static_cast<clang::tok::TokenKind>(number);
        table.get(clang::tok::getKeywordSpelling(kind), kind);
    }
}

struct tally scan_all(const char *, char *text, size_t size)
{
    clang::LangOptions language;
    language.C99 = language.C11 = language.LineComment = language.DollarIdents = true;
    clang::IdentifierTable table;
    add_keywords(table);

    struct tally tally = {0, 0};
    uintptr_t symbol_count = 0;
    clang::Lexer lexer(clang::SourceLocation(), language, text, text, text + size);
    clang::Token token;
    while (lexer.LexFromRawLexer(token), token.isNot(clang::tok::eof)) {
        uint64_t end = lexer.getBufferLocation() - text;
        tally.tokens++;
        tally.checksum += end;
        if (token.isNot(clang::tok::raw_identifier))
            continue;
        /* A token that follows a backslash and a newline starts with them. */
        llvm::StringRef spelling = token.getRawIdentifier();
        clang::IdentifierInfo &name =
            table.get(token.needsCleaning() ? spelling.ltrim("\\\r\n") : spelling);
        if (name.getTokenID() != clang::tok::identifier)
            continue;
        if (!name.getFETokenInfo())
            name.setFETokenInfo(reinterpret_cast<void *>(++symbol_count));
        tally.checksum += reinterpret_cast<uintptr_t>(name.getFETokenInfo()) * end;
    }
    return tally;
}
