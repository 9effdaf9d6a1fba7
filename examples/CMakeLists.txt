# Builds every example, and tests each against its `expected` file. This folder is part of munch's
# own build, and also builds by itself against an installed munch.
cmake_minimum_required(VERSION 3.16)
project(munch_examples C)

if(NOT COMMAND munch_add_scanner)
    find_package(Munch REQUIRED)
endif()
enable_testing()
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
    include(../cmake/time_out.cmake)
endif()

# Runs the target's program in examples/FOLDER, with a file as its ARGUMENT or as its STDIN.
function(add_example_test name target folder)
    cmake_parse_arguments(PARSE_ARGV 3 RUN "" "ARGUMENT;STDIN;EXPECTED;STATUS" "")
    add_test(NAME example.${name}
        COMMAND "${CMAKE_COMMAND}" "-DPROGRAM=$<TARGET_FILE:${target}>"
                "-DARGUMENT=${RUN_ARGUMENT}" "-DSTDIN=${RUN_STDIN}"
                "-DEXPECTED=${RUN_EXPECTED}" "-DSTATUS=${RUN_STATUS}"
                -P "${CMAKE_CURRENT_SOURCE_DIR}/compare_output.cmake"
        WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
endfunction()

# An example whose whole program is NAME/NAME.l.
function(add_one_file_example name)
    add_executable(example-${name})
    munch_add_scanner(example-${name} "${CMAKE_CURRENT_SOURCE_DIR}/${name}/${name}.l")
    add_example_test(${name} example-${name} ${name} ${ARGN})
endfunction()

add_one_file_example(identifiers STDIN input)
add_one_file_example(log-fields STDIN input)
add_one_file_example(unicode-identifiers STDIN input)
add_one_file_example(event-loop STDIN input)

add_executable(example-c-tokens c-tokens/main.c)
target_include_directories(example-c-tokens PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
munch_add_scanner(example-c-tokens "${CMAKE_CURRENT_SOURCE_DIR}/../specs/c11.l"
    HEADER "${CMAKE_CURRENT_BINARY_DIR}/c11.h" OPTIONS --yylineno)
add_example_test(c-tokens example-c-tokens c-tokens ARGUMENT input)

add_executable(example-lua lua/main.c lua/values.c)
munch_add_scanner(example-lua lua/lua.l HEADER lua/lua_scanner.h)
add_example_test(lua example-lua lua ARGUMENT input)
add_example_test(lua-errors example-lua lua ARGUMENT mistakes EXPECTED expected-errors STATUS 1)

find_package(Threads REQUIRED)
add_executable(example-threads threads/main.c threads/scan_file.c)
target_link_libraries(example-threads PRIVATE Threads::Threads)
munch_add_scanner(example-threads "${CMAKE_CURRENT_SOURCE_DIR}/../specs/csv.l"
    HEADER threads/scanner.h OPTIONS --parallel)
add_example_test(threads example-threads threads ARGUMENT input)

add_executable(example-microcontroller microcontroller/program.c microcontroller/host.c)
munch_add_scanner(example-microcontroller "${CMAKE_CURRENT_SOURCE_DIR}/microcontroller/commands.l"
    HEADER microcontroller/commands.h)
add_example_test(microcontroller example-microcontroller microcontroller)

add_executable(example-backtracking backtracking/parser.c)
munch_add_scanner(example-backtracking backtracking/scanner.l HEADER backtracking/scanner.h)
add_example_test(backtracking example-backtracking backtracking STDIN input)
add_example_test(backtracking-error example-backtracking backtracking
    STDIN mistake EXPECTED expected-error STATUS 1)

add_library(example-document STATIC highlighter/document.c)
munch_add_scanner(example-document highlighter/scanner.l HEADER highlighter/scanner.h)
add_executable(example-highlighter highlighter/main.c)
add_executable(example-random-edits highlighter/random_edits.c)
target_link_libraries(example-highlighter PRIVATE example-document)
target_link_libraries(example-random-edits PRIVATE example-document)
add_example_test(highlighter example-highlighter highlighter ARGUMENT input STDIN edits)
add_test(NAME example.highlighter-random-edits COMMAND example-random-edits)

# munch itself builds without a C++ compiler.
include(CheckLanguage)
check_language(CXX)
if(CMAKE_CXX_COMPILER)
    add_subdirectory(bison-cxx)
    add_example_test(bison-cxx calculator bison-cxx STDIN input STATUS 1)
endif()

add_subdirectory(compiler)
add_example_test(compiler toy compiler ARGUMENT numbers.toy)
add_example_test(compiler-error toy compiler ARGUMENT mistake.toy EXPECTED expected-error STATUS 1)
