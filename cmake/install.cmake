# Every path in the install is relative, so that the whole can be moved.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(staging ${PROJECT_BINARY_DIR}/staging)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Munch)
set(pkgconfig_folder ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# The way from one folder of the install to another.
function(install_route result from to)
    cmake_path(ABSOLUTE_PATH from BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX})
    cmake_path(ABSOLUTE_PATH to BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX})
    file(RELATIVE_PATH route ${from} ${to})
    set(${result} ${route} PARENT_SCOPE)
endfunction()

install(TARGETS munch EXPORT MunchTargets)
install(TARGETS munch-regex)
install(TARGETS munch_fl EXPORT MunchTargets DESTINATION ${flex_prefix}/lib)
install(TARGETS munch_l DESTINATION ${flex_prefix}/lib)
install(FILES runtime/include/FlexLexer.h DESTINATION ${flex_prefix}/include)

install_route(munch_from_links ${flex_prefix}/bin ${CMAKE_INSTALL_BINDIR}/munch)
file(MAKE_DIRECTORY ${staging})
foreach(program IN LISTS flex_programs)
    if(WIN32)
        install(PROGRAMS $<TARGET_FILE:munch> RENAME ${program} DESTINATION ${flex_prefix}/bin)
    else()
        file(CREATE_LINK ${munch_from_links} ${staging}/${program} SYMBOLIC)
        install(FILES ${staging}/${program} DESTINATION ${flex_prefix}/bin)
    endif()
endforeach()

install(DIRECTORY specs DESTINATION ${CMAKE_INSTALL_DATADIR}/munch)
install(DIRECTORY docs/man/ DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES scripts/munch.bash RENAME munch
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

# The generator serves a build for any architecture, so the version file does not check that.
write_basic_package_version_file(${staging}/MunchConfigVersion.cmake
                                 COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
install(EXPORT MunchTargets NAMESPACE Munch:: DESTINATION ${package_folder})
install(FILES cmake/MunchConfig.cmake cmake/MunchAddScanner.cmake
              ${staging}/MunchConfigVersion.cmake DESTINATION ${package_folder})

install_route(munch_from_pkgconfig ${pkgconfig_folder}
              ${CMAKE_INSTALL_BINDIR}/munch${CMAKE_EXECUTABLE_SUFFIX})
install_route(flex_from_pkgconfig ${pkgconfig_folder} ${flex_prefix})
install_route(specs_from_pkgconfig ${pkgconfig_folder} ${CMAKE_INSTALL_DATADIR}/munch/specs)
configure_file(cmake/munch.pc.in ${staging}/munch.pc @ONLY)
install(FILES ${staging}/munch.pc DESTINATION ${pkgconfig_folder})

if(WIN32)
    set(CPACK_GENERATOR ZIP)
else()
    set(CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_NAME munch)
set(CPACK_PACKAGE_CONTACT "The munch project")
set(CPACK_PACKAGE_DESCRIPTION "It reads a lex or flex spec and writes a scanner in C or C++.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
