# munch_add_scanner(TARGET SPEC [HEADER file] [OPTIONS flag...])
#
# Generates a scanner from SPEC and compiles it into TARGET. A relative SPEC is in the current
# source folder, and a relative HEADER in the current build folder.
cmake_policy(VERSION 3.16...3.25)

function(_munch_choose_suffix result spec options)
    set(asks_for_class "")
    if(EXISTS "${spec}")
        file(STRINGS "${spec}" asks_for_class REGEX "^%option.*[ \t]c\\+\\+" LIMIT_COUNT 1)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${spec}")
    endif()
    if(asks_for_class OR "--c++" IN_LIST options OR "-+" IN_LIST options
       OR spec MATCHES "\\.l(l|pp|xx|\\+\\+)$" OR NOT CMAKE_C_COMPILER_LOADED)
        set(${result} cpp PARENT_SCOPE)
    else()
        set(${result} c PARENT_SCOPE)
    endif()
endfunction()

# munch refuses to put some characters in a depfile, yet a folder's name may have them.
function(_munch_fits_depfile result spec source)
    set(${result} TRUE PARENT_SCOPE)
    if(spec MATCHES "[=|]" OR source MATCHES "[=|%]")
        set(${result} FALSE PARENT_SCOPE)
        set(includes "")
        if(EXISTS "${spec}")
            file(STRINGS "${spec}" includes REGEX "^[ \t]*%include[ \t]" LIMIT_COUNT 1)
        endif()
        if(includes)
            message(WARNING "A change to a file that ${spec} includes will not generate ${source} "
                            "again, because a depfile cannot hold =, | or % in a path.")
        endif()
    endif()
endfunction()

# CMake gives a custom command only to the targets of its own folder.
function(_munch_share_outputs target name)
    get_target_property(home ${target} BINARY_DIR)
    if(NOT home STREQUAL CMAKE_CURRENT_BINARY_DIR)
        add_custom_target(${name} DEPENDS ${ARGN})
        add_dependencies(${target} ${name})
        set_source_files_properties(${ARGN} TARGET_DIRECTORY ${target} PROPERTIES GENERATED TRUE)
    endif()
endfunction()

function(munch_add_scanner target spec)
    cmake_parse_arguments(PARSE_ARGV 2 arg "" HEADER OPTIONS)
    if(arg_UNPARSED_ARGUMENTS OR "HEADER" IN_LIST arg_KEYWORDS_MISSING_VALUES
       OR NOT TARGET "${target}")
        message(FATAL_ERROR "munch_add_scanner takes an existing TARGET, a SPEC, "
                            "[HEADER file] and [OPTIONS flag...], not: ${ARGV}")
    endif()
    get_filename_component(spec "${spec}" ABSOLUTE)
    get_filename_component(spec_folder "${spec}" DIRECTORY)
    get_filename_component(stem "${spec}" NAME_WLE)
    _munch_choose_suffix(suffix "${spec}" "${arg_OPTIONS}")

    # Each call has a folder to itself, since two specs may share a name.
    set_property(TARGET ${target} APPEND PROPERTY MUNCH_SPECS "${spec}")
    get_target_property(specs ${target} MUNCH_SPECS)
    list(LENGTH specs number)
    set(name ${target}-scanner-${number})
    set(folders "${CMAKE_CURRENT_BINARY_DIR}/${name}")
    set(source "${folders}/${stem}.${suffix}")
    set(outputs "${source}")

    if(DEFINED arg_HEADER)
        get_filename_component(header "${arg_HEADER}" ABSOLUTE
                               BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
        get_filename_component(header_folder "${header}" DIRECTORY)
        list(APPEND folders "${header_folder}")
        list(APPEND outputs "${header}")
        list(APPEND arg_OPTIONS "--header-file=${header}")
        target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${header_folder}>")
    endif()

    # Not all generators read a depfile before CMake 3.21.
    set(depfile "")
    _munch_fits_depfile(fits "${spec}" "${source}")
    if(fits AND CMAKE_VERSION VERSION_GREATER_EQUAL 3.21)
        set(depfile DEPFILE "${source}.d")
        list(APPEND arg_OPTIONS "--depfile=${source}.d")
    endif()

    # The scanner goes through standard output, where no %option outfile can divert it.
    add_custom_command(OUTPUT ${outputs}
        COMMAND "${CMAKE_COMMAND}" -E make_directory ${folders}
        COMMAND Munch::munch ${arg_OPTIONS} --stdout -o "${source}" "${spec}" > "${source}"
        DEPENDS "${spec}" "$<TARGET_FILE:Munch::munch>"
        ${depfile}
        COMMENT "Generating the scanner ${stem}.${suffix}"
        VERBATIM)
    _munch_share_outputs(${target} ${name} ${outputs})
    target_sources(${target} PRIVATE ${outputs})

    target_include_directories(${target} PRIVATE "${spec_folder}" "${CMAKE_CURRENT_BINARY_DIR}")
    if(suffix STREQUAL "cpp")
        target_include_directories(${target} PUBLIC
            "$<BUILD_INTERFACE:$<TARGET_PROPERTY:Munch::fl,INTERFACE_INCLUDE_DIRECTORIES>>")
    endif()
endfunction()
