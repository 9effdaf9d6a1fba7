cmake_minimum_required(VERSION 3.16)
project(calculator CXX)

find_package(BISON 3.6 REQUIRED)
if(NOT COMMAND munch_add_scanner)
    find_package(Munch REQUIRED)
endif()

bison_target(calculator_parser parser.yy "${CMAKE_CURRENT_BINARY_DIR}/parser.cc"
    DEFINES_FILE "${CMAKE_CURRENT_BINARY_DIR}/parser.hh")

add_executable(calculator main.cc ${BISON_calculator_parser_OUTPUTS})
munch_add_scanner(calculator scanner.ll HEADER scanner.hh)
target_compile_features(calculator PRIVATE cxx_std_17)
