add_subdirectory(common)

foreach(program munch munch-regex)
    add_subdirectory(${program})
    set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endforeach()
