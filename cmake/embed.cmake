# Writes the files of the runtime as C arrays, so that munch needs none of them when it runs.
#
#     cmake -D FOLDER=runtime -D "NAMES=scanner.c;..." -D OUTPUT=runtime_files.c -P embed.cmake

set(arrays "")
set(entries "")
set(index 0)
foreach(name IN LISTS NAMES)
    file(READ "${FOLDER}/${name}" digits HEX)
    string(REGEX REPLACE "................................" "\\0\n" digits "${digits}")
    string(REGEX REPLACE "[0-9a-f][0-9a-f]" "0x\\0," bytes "${digits}")
    string(APPEND arrays "/* ${name} */\nstatic const char file_${index}[] = {\n${bytes}0};\n\n")
    string(APPEND entries "    {\"${name}\", file_${index}},\n")
    math(EXPR index "${index} + 1")
endforeach()
file(WRITE "${OUTPUT}" "/* The files of the runtime, as bytes, since compilers limit the length of a string. */
#include \"emit/runtime_files.h\"\n\n${arrays}const struct runtime_file runtime_files[] = {\n${entries}    {0, 0},\n};\n")
