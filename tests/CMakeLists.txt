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

set(check_specs -B ${CMAKE_CURRENT_SOURCE_DIR}/specs/check_specs.py $<TARGET_FILE:munch>)
add_test(NAME specs COMMAND Python3::Interpreter ${check_specs})

# tests/run-slow installs the programs that these compare with.
function(add_slow_spec_test name python)
    add_test(NAME specs.${name} COMMAND ${python} ${check_specs} --all ${ARGN})
    set_tests_properties(specs.${name} PROPERTIES LABELS slow)
endfunction()

if(MUNCH_SLOW_TESTS)
    add_slow_spec_test(clang Python3::Interpreter --only=c11)
    add_slow_spec_test(tokenize Python3::Interpreter --only=python)
    add_slow_spec_test(data Python3::Interpreter --only=json --only=csv)
    add_slow_spec_test(databases Python3::Interpreter --only=sql --databases
                       --sql=/usr/share/postgresql)
    add_slow_spec_test(acorn Python3::Interpreter --only=javascript
                       --acorn=${PROJECT_BINARY_DIR}/acorn/node_modules/acorn)
    if(EXISTS ${PROJECT_BINARY_DIR}/conda/python/bin/python)
        add_slow_spec_test(newest_tokenize ${PROJECT_BINARY_DIR}/conda/python/bin/python
                           --only=python)
    endif()
endif()
