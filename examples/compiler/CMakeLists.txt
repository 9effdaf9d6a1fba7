cmake_minimum_required(VERSION 3.16)
project(toy C)

find_package(BISON 3.6 REQUIRED)
if(NOT COMMAND munch_add_scanner)
    find_package(Munch REQUIRED)
endif()

bison_target(toy_parser parser.y "${CMAKE_CURRENT_BINARY_DIR}/parser.c"
    DEFINES_FILE "${CMAKE_CURRENT_BINARY_DIR}/parser.h")

add_executable(toy main.c compiler.c machine.c place.c ${BISON_toy_parser_OUTPUTS})
munch_add_scanner(toy "${CMAKE_CURRENT_SOURCE_DIR}/scanner.l"
    HEADER "${CMAKE_CURRENT_BINARY_DIR}/scanner.h")

target_compile_features(toy PRIVATE c_std_11)
target_include_directories(toy PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}" "${CMAKE_CURRENT_BINARY_DIR}")
