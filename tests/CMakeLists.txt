# Each folder that has a CMakeLists.txt is a suite. Suites can use these two targets.
find_package(PkgConfig REQUIRED)
pkg_check_modules(CHECK REQUIRED IMPORTED_TARGET check)
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

# Makes a test SUITE.NAME of each test_NAME.py in the current folder. They can import harness.py.
function(add_script_tests suite)
    set(environment MUNCH=$<TARGET_FILE:munch> MUNCH_BUILD=${PROJECT_BINARY_DIR}
                    PYTHONPATH=${PROJECT_SOURCE_DIR}/tests)
    foreach(name IN LISTS ARGN)
        add_test(NAME ${suite}.${name} COMMAND Python3::Interpreter -B -m unittest test_${name}
                 WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
        set_tests_properties(${suite}.${name} PROPERTIES ENVIRONMENT "${environment}")
    endforeach()
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite IN LISTS suites)
    cmake_path(GET suite PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()

add_test(NAME specs
    COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/specs/check_specs.py
            $<TARGET_FILE:munch>)
