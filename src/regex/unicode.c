#include "regex/unicode.h"

#include <string.h>

#include "support/ascii.h"
#include "support/utf8.h"
#include "support/vector.h"

enum property_kind {
    GENERAL_CATEGORY,
    SCRIPT,
    SCRIPT_EXTENSIONS,
    BINARY,
    BLOCK,
    WORD_BREAK,
    GRAPHEME_CLUSTER_BREAK
};

/* One name of a property. Its aliases follow it and share its slice of `all_ranges`. */
struct property_name {
    const char *name;
    enum property_kind kind;
    uint32_t first_range, range_count;
    bool is_alias;
};

#include "unicode_data.inc"

enum { NAME_COUNT = COUNT_OF(all_names) };

static const char *skip_ignored(const char *text)
{
    return text + strspn(text, " \t_-");
}

/* What is left of the text after a loose match of the prefix, or NULL if it does not match. */
static const char *after_prefix(const char *text, const char *prefix)
{
    for (prefix = skip_ignored(prefix); *prefix; prefix = skip_ignored(prefix + 1)) {
        text = skip_ignored(text);
        if (to_lower(*text++) != to_lower(*prefix))
            return NULL;
    }
    return skip_ignored(text);
}

static bool is_same_name(const char *text, const char *name)
{
    const char *rest = after_prefix(text, name);
    return rest && *rest == '\0';
}

/* What follows "name=" or "name:", or NULL if the text does not start so. */
static const char *value_of(const char *text, const char *name)
{
    const char *rest = after_prefix(text, name);
    return rest && (*rest == '=' || *rest == ':') ? rest + 1 : NULL;
}

/* A binary property may be followed by its value. */
static bool names_binary(const char *text, const char *name, bool *is_negated)
{
    static const char *const truths[] = {"Y", "N", "Yes", "No", "T", "F", "True", "False"};
    const char *value = value_of(text, name);
    for (size_t i = 0; value && i < COUNT_OF(truths); i++) {
        if (is_same_name(value, truths[i])) {
            *is_negated = i % 2 == 1;
            return true;
        }
    }
    return is_same_name(text, name);
}

/* A set of kinds has a bit for each. */
static bool find_value(const char *text, unsigned kinds, struct unicode_property *found)
{
    const char *long_name = NULL;
    for (size_t i = 0; i < NAME_COUNT; i++) {
        const struct property_name *entry = &all_names[i];
        bool is_negated = false;
        long_name = entry->is_alias ? long_name : entry->name;
        if ((kinds >> entry->kind & 1) &&
            (entry->kind == BINARY ? names_binary(text, entry->name, &is_negated)
                                   : is_same_name(text, entry->name))) {
            *found = (struct unicode_property){long_name, &all_ranges[entry->first_range],
                                               entry->range_count, is_negated};
            return true;
        }
    }
    return false;
}

static bool find_bare_name(const char *text, struct unicode_property *found)
{
    static const struct unicode_range past_unicode = {LAST_CODE_POINT + 1, LAST_CODE_POINT + 1};
    bool is_negated = false;
    if (!names_binary(text, "Invalid", &is_negated))
        return find_value(text, 1U << GENERAL_CATEGORY | 1U << SCRIPT | 1U << BINARY, found);
    *found = (struct unicode_property){"Invalid", &past_unicode, 1, is_negated};
    return true;
}

bool unicode_find_property(const char *name, struct unicode_property *found)
{
    static const char *const qualifiers[][2] = {
        [GENERAL_CATEGORY] = {"gc", "General_Category"},
        [SCRIPT] = {"sc", "Script"},
        [SCRIPT_EXTENSIONS] = {"scx", "Script_Extensions"},
        [BLOCK] = {"blk", "Block"},
        [WORD_BREAK] = {"WB", "Word_Break"},
        [GRAPHEME_CLUSTER_BREAK] = {"GCB", "Grapheme_Cluster_Break"},
    };
    for (unsigned kind = 0; kind < COUNT_OF(qualifiers); kind++) {
        for (size_t i = 0; i < 2 && kind != BINARY; i++) {
            const char *value = value_of(name, qualifiers[kind][i]);
            if (value)
                return find_value(value, 1U << kind, found);
        }
    }
    const char *after_is = after_prefix(name, "Is"), *after_in = after_prefix(name, "In");
    return find_bare_name(name, found) || (after_is && find_bare_name(after_is, found)) ||
           (after_in && find_value(after_in, 1U << BLOCK, found));
}

const char *unicode_property_name(size_t index)
{
    return index < NAME_COUNT ? all_names[index].name : NULL;
}

const struct unicode_case_pair *unicode_case_pairs(size_t *count)
{
    *count = COUNT_OF(case_pairs);
    return case_pairs;
}

const char *unicode_version(void)
{
    return data_version;
}
