cmake_minimum_required(VERSION 3.21)
project(Munch VERSION 0.1.0 LANGUAGES C
        DESCRIPTION "A lexical-analyzer generator that stands in for flex")

set(can_test OFF)
if(PROJECT_IS_TOP_LEVEL)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
    endif()
    find_package(PkgConfig QUIET)
    if(PKG_CONFIG_FOUND AND NOT CMAKE_CROSSCOMPILING)
        pkg_check_modules(CHECK QUIET check)
    endif()
    if(CHECK_FOUND)
        set(can_test ON)
    endif()
endif()

option(MUNCH_STRICT "Treat the compiler's warnings as errors" OFF)
option(MUNCH_BUILD_TESTS "Build the tests and the examples, which need Check" ${can_test})

add_subdirectory(src)

if(MUNCH_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
