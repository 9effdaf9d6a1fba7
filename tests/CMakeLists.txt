# Each folder that has a CMakeLists.txt is a suite. Suites can use these two targets.
find_package(PkgConfig REQUIRED)
pkg_check_modules(CHECK REQUIRED IMPORTED_TARGET check)
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite IN LISTS suites)
    cmake_path(GET suite PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()

add_test(NAME specs
    COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/specs/check_specs.py
            $<TARGET_FILE:munch>)
