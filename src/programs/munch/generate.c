#include "programs/munch/generate.h"

#include <stdio.h>
#include <stdlib.h>

#include "analysis/reports.h"
#include "emit/emit.h"
#include "emit/tables_file.h"
#include "programs/munch/depfile.h"
#include "programs/munch/load.h"
#include "programs/munch/output.h"

static const char *default_name(const struct plan *plan, const char *extension)
{
    return format_string(plan->arena, "lex.%s.%s", options_prefix(&plan->spec->options), extension);
}

static const char *scanner_name(const struct plan *plan)
{
    const struct options *options = &plan->spec->options;
    return options->output_file ? options->output_file
                                : default_name(plan, options->cplusplus ? "cc" : "c");
}

/* Returns the target of the rule that --depfile writes. With --stdout, only the caller knows where
 * the scanner ends up, so -o takes precedence over %option outfile. */
static const char *dependent_name(const struct plan *plan, const struct command *command)
{
    const char *given = command->options.output_file;
    return plan->spec->options.to_stdout && given ? given : scanner_name(plan);
}

static bool write_files(const struct plan *plan, const struct command *command,
                        struct loaded_spec *loaded)
{
    const struct options *options = &plan->spec->options;
    struct output outputs[5];
    size_t count = 0;

    const char *name =
        options->to_stdout && !options->output_file ? "<stdout>" : scanner_name(plan);
    outputs[count++] = (struct output){options->to_stdout ? NULL : name, write_scanner(plan, name)};
    if (options->header_file)
        outputs[count++] =
            (struct output){options->header_file, write_header(plan, options->header_file)};
    if (options->tables_file) {
        name = *options->tables_file ? options->tables_file : default_name(plan, "tables");
        outputs[count++] = (struct output){name, write_tables_file(plan)};
    }
    if (options->backup) {
        name = options->backup_file ? options->backup_file : "lex.backup";
        outputs[count] = (struct output){name, {.arena = plan->arena}};
        describe_backing_up(&outputs[count++].contents, plan->spec, plan->machine);
    }
    if (command->depfile) {
        outputs[count] = (struct output){command->depfile, {.arena = plan->arena}};
        if (!write_depfile(&outputs[count++].contents, &loaded->files,
                           dependent_name(plan, command)))
            return false;
    }
    name_vector inputs = spec_paths(&loaded->files);
    return write_outputs(outputs, count, &inputs, &loaded->diagnostics);
}

static void show_reports(const struct plan *plan)
{
    const struct options *options = &plan->spec->options;
    struct text out = {.arena = plan->arena};
    if (options->performance_report)
        describe_performance(&out, plan->spec, plan->machine);
    if (options->trace)
        describe_automaton(&out, plan->spec, plan->machine);
    if (options->verbose)
        describe_plan(&out, plan);
    fputs(text_string(&out), stderr);
}

/* A build rule that passes -o then misses its file. With --stdout, neither name is written to. */
static void check_outfile(const struct spec *spec, const struct command *command,
                          struct diagnostics *diagnostics)
{
    const char *given = command->options.output_file, *chosen = spec->options.output_file;
    if (given && given != chosen && !spec->options.to_stdout &&
        !is_same_place(diagnostics->arena, given, chosen))
        report_warning(diagnostics, WARNING_OUTFILE_OVERRIDES, spec->outfile_option,
                       "%%option outfile overrides -o, so the scanner goes to '%s' and "
                       "not to '%s'; remove the option, or use --stdout",
                       chosen, given);
}

static void check_header_file(const struct spec *spec, const struct command *command,
                              struct diagnostics *diagnostics)
{
    const char *given = command->options.header_file, *chosen = spec->options.header_file;
    if (given && given != chosen && !is_same_place(diagnostics->arena, given, chosen))
        report_warning(diagnostics, WARNING_OUTFILE_OVERRIDES, spec->header_file_option,
                       "%%option header-file overrides --header-file, so the header goes to '%s' "
                       "and not to '%s'; remove the option",
                       chosen, given);
}

int generate(struct arena *arena, const struct command *command)
{
    struct loaded_spec *loaded =
        load_spec(arena, command, command->files.items, command->files.count);
    struct diagnostics *diagnostics = &loaded->diagnostics;
    if (loaded->machine) {
        check_spec(arena, loaded->spec, loaded->machine, diagnostics);
        check_outfile(loaded->spec, command, diagnostics);
        check_header_file(loaded->spec, command, diagnostics);
    }
    flush_diagnostics(diagnostics);
    if (diagnostics->error_count > 0)
        return EXIT_FAILURE;

    const struct plan *plan = make_plan(arena, loaded->spec, loaded->machine);
    show_reports(plan);
    bool is_written = write_files(plan, command, loaded);
    flush_diagnostics(diagnostics);
    return is_written ? EXIT_SUCCESS : EXIT_FAILURE;
}
