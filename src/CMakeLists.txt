# munch_pipeline holds every stage from a spec to its scanner, and no command-line code.
add_library(munch_pipeline STATIC)
target_compile_features(munch_pipeline PUBLIC c_std_11)
target_include_directories(munch_pipeline PUBLIC . ${CMAKE_CURRENT_BINARY_DIR})
target_include_directories(munch_pipeline PRIVATE ../runtime)
target_compile_definitions(munch_pipeline PUBLIC MUNCH_VERSION="${PROJECT_VERSION}")
if(MSVC)
    target_compile_options(munch_pipeline PUBLIC /utf-8 /W4 $<$<BOOL:${MUNCH_STRICT}>:/WX>)
elseif(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(munch_pipeline PUBLIC
        -Wall -Wextra -Wpedantic -Wshadow -Wconversion $<$<BOOL:${MUNCH_STRICT}>:-Werror>)
endif()

if(WIN32)
    # The limits on nesting assume the 8 MB of stack that Linux gives.
    target_link_options(munch_pipeline PUBLIC
        LINKER:$<IF:$<BOOL:${MINGW}>,--stack=,/STACK:>8388608)
    target_compile_definitions(munch_pipeline PUBLIC
        _CRT_SECURE_NO_WARNINGS __USE_MINGW_ANSI_STDIO=1)
else()
    target_compile_definitions(munch_pipeline PUBLIC _XOPEN_SOURCE=700)
endif()

find_package(BISON 3.4 REQUIRED)
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/spec)
# Without the flag, older Bisons copy the header into the parser, and the bundle would have it twice.
bison_target(munch_grammar spec/grammar.y ${CMAKE_CURRENT_BINARY_DIR}/spec/grammar.c
             DEFINES_FILE ${CMAKE_CURRENT_BINARY_DIR}/spec/grammar.h
             COMPILE_FLAGS [[-Dapi.header.include={"grammar.h"}]])
target_sources(munch_pipeline PRIVATE ${BISON_munch_grammar_OUTPUTS})

foreach(stage support code regex spec automata compile analysis emit languages programs)
    add_subdirectory(${stage})
endforeach()
