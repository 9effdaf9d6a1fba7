# The target `bundle` writes munch.c and the files of archive/ to the folder bundle/ of the build,
# and packs that folder as munch-VERSION.tar.gz.

# Adds the C files of a target to `sources`, with those of each target that it links or holds.
function(collect_sources target)
    get_target_property(folder ${target} SOURCE_DIR)
    get_property(parts TARGET ${target} PROPERTY LINK_LIBRARIES)
    get_property(own TARGET ${target} PROPERTY SOURCES)
    foreach(part IN LISTS parts own)
        string(REGEX REPLACE "^\\$<TARGET_OBJECTS:(.*)>$" "\\1" part "${part}")
        if(TARGET "${part}")
            collect_sources(${part})
        elseif(part MATCHES "\\.c$")
            cmake_path(ABSOLUTE_PATH part BASE_DIRECTORY ${folder} NORMALIZE)
            list(APPEND sources ${part})
        endif()
    endforeach()
    set(sources ${sources} PARENT_SCOPE)
endfunction()

set(sources "")
collect_sources(munch)
list(REMOVE_DUPLICATES sources)

# Whatever the system's headers define comes too late to disturb the other files.
set(system_sources ${sources})
list(FILTER system_sources INCLUDE REGEX "/system_[a-z]+\\.c$")
list(REMOVE_ITEM sources ${system_sources})
list(APPEND sources ${system_sources})

configure_file(bundle_settings.cmake.in bundle_settings.cmake @ONLY)
add_custom_target(bundle
    COMMAND ${CMAKE_COMMAND} -D SETTINGS=${CMAKE_CURRENT_BINARY_DIR}/bundle_settings.cmake
            -D DESTINATION=${PROJECT_BINARY_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/bundle.cmake
    COMMENT "Writing bundle/munch.c and munch-${PROJECT_VERSION}.tar.gz"
    VERBATIM)

# Some of the sources are generated.
add_dependencies(bundle munch_pipeline)
