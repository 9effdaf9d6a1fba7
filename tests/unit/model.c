#include "model.h"

#include "fixture.h"

enum { ALL_LETTERS = (1 << LETTER_COUNT) - 1 };

struct letter {
    const char *written, *bytes;
};

static struct letter letter_of(unsigned letter, enum encoding encoding)
{
    static const struct letter bytes[LETTER_COUNT] = {
        {"a", "a"}, {"b", "b"}, {"c", "c"}, {"\\n", "\n"}, {"\\200", "\x80"}, {"\\xFF", "\xFF"},
    };
    static const struct letter characters[LETTER_COUNT] = {
        {"a", "a"}, {"é", "é"}, {"€", "€"}, {"\\u{E8}", "è"}, {"😀", "😀"}, {"\\p{Invalid}", "\xFF"},
    };
    return encoding == ENCODING_UTF8 ? characters[letter] : bytes[letter];
}

/* Steele, Lea and Flood's SplitMix. */
unsigned random_below(struct generator *generator, unsigned bound)
{
    uint64_t mixed = generator->random += UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed ^ mixed >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94D049BB133111EB);
    return (unsigned)((mixed ^ mixed >> 31) % bound);
}

/* Most letters are among the first two, so that a pattern has many ways to match. */
static unsigned random_letter(struct generator *generator)
{
    return random_below(generator, random_below(generator, 4) ? 2 : LETTER_COUNT);
}

static unsigned valid_letters(const struct generator *generator)
{
    return generator->encoding == ENCODING_UTF8 ? ALL_LETTERS >> 1 : ALL_LETTERS;
}

static struct model *new_model(struct model model)
{
    return arena_copy(test_arena, &model, 1, sizeof model);
}

static const struct model *random_class(struct generator *generator)
{
    unsigned first = random_letter(generator), second = random_letter(generator);
    const char *one = letter_of(first, generator->encoding).written;
    const char *other = letter_of(second, generator->encoding).written;
    struct model *class = new_model((struct model){MODEL_CLASS, .letters = 1U << first});
    unsigned form = random_below(generator, 8);
    if (form == 0) {
        class->letters = valid_letters(generator) & ~(1U << first);
        class->text = format_string(test_arena, "[^%s]", one);
    } else if (form <= 2) {
        class->letters |= 1U << second;
        class->text = format_string(test_arena, "[%s%s]", one, other);
    } else {
        class->text = one;
    }
    return class;
}

static const struct model *random_repeat(struct generator *generator, const struct model *body)
{
    static const struct {
        const char *text;
        int minimum, maximum;
    } repeats[] = {
        {"*", 0, -1},    {"*", 0, -1},    {"+", 1, -1},    {"+", 1, -1},
        {"?", 0, 1},     {"?", 0, 1},     {"{2}", 2, 2},   {"{0,2}", 0, 2},
        {"{1,3}", 1, 3}, {"{2,}", 2, -1}, {"{0,0}", 0, 0}, {"{1}", 1, 1},
    };
    unsigned choice = random_below(generator, COUNT_OF(repeats));
    return new_model((struct model){
        MODEL_REPEAT, body, .minimum = repeats[choice].minimum, .maximum = repeats[choice].maximum,
        .text = format_string(test_arena, "(%s)%s", body->text, repeats[choice].text)});
}

static const struct model *random_group(struct generator *generator, int size, unsigned groups)
{
    int group = (int)random_below(generator, MOST_GROUPS);
    while (!(groups >> group & 1))
        group = (group + 1) % MOST_GROUPS;
    const struct model *body = random_model(generator, size, groups & ~(1U << group));
    return new_model(
        (struct model){MODEL_GROUP, body, .group = group,
                       .text = format_string(test_arena, "(?<g%d>%s)", group, body->text)});
}

const struct model *model_sequence(const struct model *left, const struct model *right)
{
    return new_model(
        (struct model){MODEL_SEQUENCE, left, right,
                       .text = format_string(test_arena, "%s%s", left->text, right->text)});
}

static const struct model *random_pair(struct generator *generator, enum model_kind kind, int size,
                                       unsigned groups)
{
    int left_size = (int)random_below(generator, (unsigned)size);
    const struct model *left = random_model(generator, left_size, groups);
    const struct model *right = random_model(generator, size - 1 - left_size, groups);
    if (kind == MODEL_SEQUENCE)
        return model_sequence(left, right);
    const char *between = kind == MODEL_BOTH ? "{&}" : kind == MODEL_WITHOUT ? "{-}" : "{+}";
    const char *text =
        kind == MODEL_CHOICE && random_below(generator, 4)
            ? format_string(test_arena, "(%s|%s)", left->text, right->text)
            : format_string(test_arena, "((%s)%s(%s))", left->text, between, right->text);
    return new_model((struct model){kind, left, right, .text = text});
}

static const struct model *random_set_operator(struct generator *generator, int size)
{
    unsigned form = random_below(generator, 3);
    if (form > 0)
        return random_pair(generator, form == 1 ? MODEL_BOTH : MODEL_WITHOUT, size, 0);
    const struct model *body = random_model(generator, size - 1, 0);
    return new_model((struct model){MODEL_NOT, body, .letters = valid_letters(generator),
                                    .text = format_string(test_arena, "{~}(%s)", body->text)});
}

const struct model *random_model(struct generator *generator, int size, unsigned groups)
{
    if (groups && random_below(generator, 3) == 0)
        return random_group(generator, size, groups);
    if (size == 0 && random_below(generator, 10) == 0)
        return new_model((struct model){MODEL_EMPTY, .text = "\"\""});
    if (size == 0)
        return random_class(generator);
    unsigned form = random_below(generator, generator->has_set_operators ? 12 : 10);
    if (form < 3)
        return random_repeat(generator, random_model(generator, size - 1, groups));
    if (form < 10)
        return random_pair(generator, form < 7 ? MODEL_SEQUENCE : MODEL_CHOICE, size, groups);
    return random_set_operator(generator, size);
}

static void add_letter(struct generator *generator, unsigned letters, struct word *word)
{
    unsigned letter = random_letter(generator);
    while (!(letters >> letter & 1))
        letter = random_letter(generator);
    if (word->length < LONGEST_WORD)
        word->letters[word->length++] = letter;
}

static void add_example(struct generator *generator, const struct model *model, struct word *word)
{
    int count = model->minimum + (int)random_below(generator, 4);
    switch (model->kind) {
    case MODEL_EMPTY:
        break;
    case MODEL_CLASS:
        add_letter(generator, model->letters, word);
        break;
    case MODEL_SEQUENCE:
        add_example(generator, model->left, word);
        add_example(generator, model->right, word);
        break;
    case MODEL_CHOICE:
    case MODEL_BOTH:
        add_example(generator, count % 2 ? model->left : model->right, word);
        break;
    case MODEL_REPEAT:
        for (int i = 0; i < count && i != model->maximum; i++)
            add_example(generator, model->left, word);
        break;
    case MODEL_GROUP:
    case MODEL_WITHOUT:
        add_example(generator, model->left, word);
        break;
    case MODEL_NOT:
        while (count-- > 0)
            add_letter(generator, ALL_LETTERS, word);
        break;
    }
}

struct word random_word(struct generator *generator, const struct model *model)
{
    struct word word = {0};
    add_example(generator, model, &word);
    if (random_below(generator, 8) == 0)
        add_letter(generator, ALL_LETTERS, &word);
    if (word.length > 0 && random_below(generator, 8) == 0) {
        unsigned place = random_below(generator, (unsigned)word.length);
        word.letters[place] = random_letter(generator);
    }
    return word;
}

struct spelling spell(const struct word *word, enum encoding encoding)
{
    struct spelling spelling = {0};
    for (int i = 0; i < word->length; i++) {
        for (const char *byte = letter_of(word->letters[i], encoding).bytes; *byte; byte++)
            spelling.bytes[spelling.length++] = *byte;
        spelling.offsets[i + 1] = spelling.length;
    }
    return spelling;
}
