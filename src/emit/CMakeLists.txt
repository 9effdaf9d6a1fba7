target_sources(munch_pipeline PRIVATE
    emit.c
    forks.c
    likelihood.c
    names.c
    perfect_hash.c
    plan.c
    plan_code.c
    plan_direct.c
    plan_engines.c
    plan_keywords.c
    plan_lanes.c
    plan_rules.c
    plan_table.c
    plan_tags.c
    print_actions.c
    print_direct.c
    print_forks.c
    print_keywords.c
    print_kinds.c
    print_lanes.c
    print_options.c
    print_spec.c
    print_tables.c
    print_tags.c
    symbols.c
    tables_file.c
    weave.c
    weave_words.c
    writer.c
)

set(runtime ${PROJECT_SOURCE_DIR}/runtime)
file(GLOB_RECURSE names CONFIGURE_DEPENDS RELATIVE ${runtime} ${runtime}/*.h ${runtime}/*.c)
list(FILTER names EXCLUDE REGEX "^(libfl/|words.h|stand_ins.h)")
list(TRANSFORM names PREPEND ${runtime}/ OUTPUT_VARIABLE paths)
add_custom_command(OUTPUT runtime_files.c
    COMMAND ${CMAKE_COMMAND} -D FOLDER=${runtime} -D "NAMES=${names}" -D OUTPUT=runtime_files.c
            -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
    DEPENDS ${paths} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
    COMMENT "Embedding the runtime"
    VERBATIM)
add_library(munch_runtime_files OBJECT ${CMAKE_CURRENT_BINARY_DIR}/runtime_files.c)
target_include_directories(munch_runtime_files PRIVATE ..)
target_sources(munch_pipeline PRIVATE $<TARGET_OBJECTS:munch_runtime_files>)
