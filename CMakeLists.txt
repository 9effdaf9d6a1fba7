cmake_minimum_required(VERSION 3.21)
project(Munch VERSION 0.1.0 LANGUAGES C
        DESCRIPTION "A lexical-analyzer generator that stands in for flex")

option(MUNCH_STRICT "Treat the compiler's warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

add_subdirectory(src)
