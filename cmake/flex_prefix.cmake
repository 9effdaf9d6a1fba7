# All that bears flex's names has a prefix to itself, so that both can be installed. It is at the
# same place in the build folder as in the install: bin/{flex,flex++,lex}, include/FlexLexer.h and
# lib/{libfl.a,libl.a}.
set(flex_prefix lib/munch)
set(MUNCH_FLEX_PREFIX ${PROJECT_BINARY_DIR}/${flex_prefix})

# Windows gets copies, since a link there takes a privilege and does not survive a zip.
if(WIN32)
    set(flex_programs flex.exe flex++.exe lex.exe win_flex.exe)
    set(give_name copy)
else()
    set(flex_programs flex flex++ lex)
    set(give_name create_symlink)
endif()

configure_file(runtime/include/FlexLexer.h ${MUNCH_FLEX_PREFIX}/include/FlexLexer.h COPYONLY)

# -ll is POSIX's name for -lfl.
foreach(name fl l)
    add_library(munch_${name} STATIC runtime/libfl/main.c runtime/libfl/yywrap.c)
    set_target_properties(munch_${name} PROPERTIES
        OUTPUT_NAME ${name}
        EXPORT_NAME ${name}
        POSITION_INDEPENDENT_CODE ON
        ARCHIVE_OUTPUT_DIRECTORY $<1:${MUNCH_FLEX_PREFIX}/lib>
        EXCLUDE_FROM_ALL $<NOT:$<BOOL:${PROJECT_IS_TOP_LEVEL}>>)
endforeach()
add_library(Munch::fl ALIAS munch_fl)
target_include_directories(munch_fl INTERFACE
    $<BUILD_INTERFACE:${MUNCH_FLEX_PREFIX}/include> $<INSTALL_INTERFACE:${flex_prefix}/include>)

if(PROJECT_IS_TOP_LEVEL)
    file(MAKE_DIRECTORY ${MUNCH_FLEX_PREFIX}/bin)
    list(TRANSFORM flex_programs PREPEND ${MUNCH_FLEX_PREFIX}/bin/ OUTPUT_VARIABLE links)
    foreach(link IN LISTS links)
        add_custom_command(OUTPUT ${link} DEPENDS munch
            COMMAND ${CMAKE_COMMAND} -E ${give_name} $<TARGET_FILE:munch> ${link} VERBATIM)
    endforeach()
    add_custom_target(munch_links ALL DEPENDS ${links})
endif()
