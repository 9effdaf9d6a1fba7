# Writes the folder bundle/ and its archive.
#
#     cmake -D SETTINGS=BUILD/packaging/bundle_settings.cmake -D DESTINATION=BUILD -P bundle.cmake
cmake_minimum_required(VERSION 3.21)
include("${SETTINGS}")
include("${CMAKE_CURRENT_LIST_DIR}/join.cmake")

set(here "${CMAKE_CURRENT_LIST_DIR}")
set(name munch-${PROJECT_VERSION})
set(folder "${DESTINATION}/${name}")
join_sources(FILES)

file(REMOVE_RECURSE "${folder}" "${DESTINATION}/bundle")
configure_file("${here}/munch.c.in" "${folder}/munch.c" @ONLY NEWLINE_STYLE LF)
file(COPY "${here}/../runtime/include/FlexLexer.h" "${here}/../cmake/MunchAddScanner.cmake"
     DESTINATION "${folder}")
file(GLOB templates RELATIVE "${here}/archive" "${here}/archive/*.in")
foreach(template IN LISTS templates)
    cmake_path(REMOVE_EXTENSION template LAST_ONLY OUTPUT_VARIABLE file)
    configure_file("${here}/archive/${template}" "${folder}/${file}" @ONLY NEWLINE_STYLE LF)
endforeach()

execute_process(COMMAND "${CMAKE_COMMAND}" -E tar czf ${name}.tar.gz ${name}
                WORKING_DIRECTORY "${DESTINATION}" COMMAND_ERROR_IS_FATAL ANY)
file(RENAME "${folder}" "${DESTINATION}/bundle")
