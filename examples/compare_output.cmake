# Runs PROGRAM, with an ARGUMENT and a STDIN file if they are given. Fails unless it exits with
# STATUS and prints, on its two outputs together, what the file EXPECTED holds.
cmake_minimum_required(VERSION 3.16)

if(NOT EXPECTED)
    set(EXPECTED expected)
endif()
if(NOT STATUS)
    set(STATUS 0)
endif()
if(NOT STDIN)
    set(STDIN /dev/null)
endif()

execute_process(COMMAND "${PROGRAM}" ${ARGUMENT} INPUT_FILE "${STDIN}"
    OUTPUT_VARIABLE output ERROR_VARIABLE output RESULT_VARIABLE status)
file(READ "${EXPECTED}" wanted)

if(NOT status STREQUAL STATUS OR NOT output STREQUAL wanted)
    message("Expected exit status ${STATUS} and:\n${wanted}\nGot ${status} and:\n${output}")
    message(FATAL_ERROR "${PROGRAM} did not do as expected")
endif()
