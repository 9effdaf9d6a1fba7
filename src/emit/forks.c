#include "emit/forks.h"

#include <string.h>

enum { MOST_COMPARED_RANGES = 2, MOST_TESTED_BRANCHES = 2, LARGEST_CASE = 10, WIDE_LOOP = 128 };

/* The states nearest to a start are planned first, and further ones would add more size than speed.
 */
enum { MOST_NAME_LOOPS = 3 };

/* Is the set, or its complement, at most this many ranges? Bytes of `free` may go either way. Of
 * two forms with as many ranges, the smaller has more single bytes, which are quicker to test. */
static bool fit_ranges(struct byte_test *test, const struct byteset *bytes,
                       const struct byteset *free, unsigned most)
{
    struct byteset widest = *bytes;
    byteset_add_all(&widest, free);
    const struct byteset forms[] = {*bytes, byteset_complement(&widest), widest,
                                    byteset_complement(bytes)};
    *test = (struct byte_test){.range_count = most + 1, .set = NOT_FOUND};
    for (size_t i = 0, best = 0; i < COUNT_OF(forms); i++) {
        struct byte_range ranges[BYTE_VALUES / 2];
        unsigned count = byteset_ranges(&forms[i], ranges);
        if (count > most || count > test->range_count ||
            (count == test->range_count && byteset_size(&forms[i]) >= byteset_size(&forms[best])))
            continue;
        best = i;
        test->range_count = count;
        test->is_negated = i % 2;
        for (unsigned k = 0; k < count; k++)
            test->ranges[k] = ranges[k];
    }
    return test->range_count <= most;
}

static struct byte_test plan_test(struct fork_planner *planner, const struct byteset *bytes,
                                  const struct byteset *free)
{
    struct byte_test test;
    if (fit_ranges(&test, bytes, free, MOST_COMPARED_RANGES))
        return test;
    return (struct byte_test){.set = intern(&planner->sets, bytes->words, COUNT_OF(bytes->words))};
}

static struct byteset bytes_with(const struct fork_request *request, uint32_t outcome)
{
    struct byteset bytes = {0};
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        if (request->outcomes[byte] == outcome)
            byteset_add(&bytes, byte);
    return bytes;
}

/* The vector may stop short, so it need only take the commonest bytes of a name. */
static bool fit_name_ranges(struct byte_test *test, const struct byteset *stay)
{
    static const struct byte_range usual[] = {{'a', 'z'}, {'A', 'Z'}, {'0', '9'}, {'_', '_'}};
    *test = (struct byte_test){.set = NOT_FOUND};
    for (size_t i = 0; i < COUNT_OF(usual); i++) {
        unsigned byte = usual[i].first;
        while (byte <= usual[i].last && byteset_has(stay, byte))
            byte++;
        if (byte > usual[i].last)
            test->ranges[test->range_count++] = usual[i];
    }
    return test->range_count > 0 && test->ranges[0].first == 'a';
}

/* Vectors pay where runs are long, as in strings and comments, and where their lengths vary, as in
 * names and indentation. Most runs of blanks have only one, which a plain test finds sooner. */
static void plan_loop(struct fork_planner *planner, const struct fork_request *request,
                      struct fork *fork, struct byteset *free)
{
    struct byteset stay = bytes_with(request, request->loop), widest = stay;
    byteset_add_all(&widest, free);
    fork->has_loop = byteset_size(&stay) > 0;
    if (!fork->has_loop)
        return;
    fork->loop = plan_test(planner, &stay, free);
    if (request->vector_takes_nul)
        byteset_add(&stay, 0);
    bool is_wide = byteset_size(&widest) > WIDE_LOOP;
    bool takes_blanks = !is_wide && !request->reads_data && byteset_has(&stay, ' ') &&
                        (byteset_has(&stay, '\n') || request->is_direct);
    if (request->may_use_vector && (is_wide || takes_blanks))
        fork->has_vector_loop = fit_ranges(&fork->vector_loop, &stay, free, MOST_VECTOR_RANGES) &&
                                fork->vector_loop.range_count > 0;
    fork->tests_before_vector = fork->has_vector_loop && takes_blanks && request->is_direct;
    if (request->may_use_vector && request->is_direct && !request->has_few_names &&
        !fork->has_vector_loop && planner->name_loop_count < MOST_NAME_LOOPS &&
        fit_name_ranges(&fork->vector_loop, &stay)) {
        fork->has_vector_loop = true;
        planner->name_loop_count++;
    } else {
        planner->has_wide_vector_loop |= fork->has_vector_loop && is_wide;
    }
    planner->has_vector_loop |= fork->has_vector_loop;
    *free = widest;
}

static bool is_early(const struct fork_request *request, const struct branch *branch)
{
    return request->is_spread && branch->outcome == request->early_outcome;
}

/* Blanks and strings start so many tokens that they should not wait for a jump table. */
static enum branch_form choose_form(const struct fork_request *request, const struct branch *branch,
                                    size_t branch_count)
{
    const struct byteset *bytes = &branch->bytes;
    if (branch_count <= MOST_TESTED_BRANCHES)
        return BRANCH_LATE_TEST;
    if (!request->is_spread)
        return byteset_size(bytes) <= LARGEST_CASE ? BRANCH_CASE : BRANCH_LATE_TEST;
    return byteset_has(bytes, ' ') || byteset_has(bytes, '"') || is_early(request, branch)
               ? BRANCH_EARLY_TEST
               : BRANCH_CASE;
}

static unsigned weight_as_default(const struct fork_request *request, const struct branch *branch)
{
    return is_early(request, branch) ? 0 : byteset_size(&branch->bytes);
}

/* In a data format, more tokens are strings than anything else. */
static void put_strings_first(struct fork *fork)
{
    for (size_t i = 1; i < fork->branches.count; i++) {
        struct branch branch = fork->branches.items[i];
        if (branch.form == BRANCH_EARLY_TEST && byteset_has(&branch.bytes, '"')) {
            memmove(fork->branches.items + 1, fork->branches.items, i * sizeof branch);
            fork->branches.items[0] = branch;
        }
    }
}

struct fork plan_fork(struct fork_planner *planner, const struct fork_request *request)
{
    struct fork fork = {.otherwise = OUTCOME_ANY};
    struct byteset free = bytes_with(request, OUTCOME_ANY);
    plan_loop(planner, request, &fork, &free);

    struct byteset seen = free;
    size_t largest = 0;
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++) {
        if (byteset_has(&seen, byte))
            continue;
        struct branch branch = {request->outcomes[byte],
                                bytes_with(request, request->outcomes[byte]),
                                BRANCH_CASE,
                                {.set = NOT_FOUND}};
        byteset_add_all(&seen, &branch.bytes);
        PUSH(planner->sets.arena, &fork.branches, branch);
        if (weight_as_default(request, &branch) >
            weight_as_default(request, &fork.branches.items[largest]))
            largest = fork.branches.count - 1;
    }
    if (fork.branches.count == 0)
        return fork;
    fork.otherwise = fork.branches.items[largest].outcome;
    for (size_t i = largest + 1; i < fork.branches.count; i++)
        fork.branches.items[i - 1] = fork.branches.items[i];
    fork.branches.count--;

    for (size_t i = 0; i < fork.branches.count; i++) {
        struct branch *branch = &fork.branches.items[i];
        branch->form = choose_form(request, branch, fork.branches.count);
        if (branch->form != BRANCH_CASE)
            branch->test = plan_test(planner, &branch->bytes, &free);
    }
    if (request->reads_data)
        put_strings_first(&fork);
    return fork;
}
