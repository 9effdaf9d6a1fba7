#include "regex/unicode.h"

#include <string.h>

#include "support/ascii.h"
#include "support/vector.h"

enum property_kind { GENERAL_CATEGORY, SCRIPT, SCRIPT_EXTENSIONS, BINARY };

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

/* The text without a leading "gc=", "sc=" or "scx=", if that is the one that suits the kind. The
 * extensions have the names of the scripts and come after them, so only "scx=" finds them. */
static const char *without_qualifier(const char *text, enum property_kind kind)
{
    static const struct {
        const char *prefix;
        enum property_kind kind;
    } qualifiers[] = {
        {"gc=", GENERAL_CATEGORY},
        {"General_Category=", GENERAL_CATEGORY},
        {"sc=", SCRIPT},
        {"Script=", SCRIPT},
        {"scx=", SCRIPT_EXTENSIONS},
        {"Script_Extensions=", SCRIPT_EXTENSIONS},
    };

    for (size_t i = 0; i < COUNT_OF(qualifiers); i++) {
        const char *rest = after_prefix(text, qualifiers[i].prefix);
        if (rest && qualifiers[i].kind == kind)
            return rest;
    }
    return text;
}

static bool is_named(const struct property_name *entry, const char *name)
{
    const char *rest = after_prefix(without_qualifier(name, entry->kind), entry->name);
    return rest && *rest == '\0';
}

bool unicode_find_property(const char *name, struct unicode_property *found)
{
    const char *long_name = NULL;

    for (size_t i = 0; i < NAME_COUNT; i++) {
        const struct property_name *entry = &all_names[i];
        if (!entry->is_alias)
            long_name = entry->name;
        if (is_named(entry, name)) {
            found->name = long_name;
            found->ranges = &all_ranges[entry->first_range];
            found->count = entry->range_count;
            return true;
        }
    }
    return false;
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
