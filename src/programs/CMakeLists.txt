add_subdirectory(common)

foreach(program munch munch-regex)
    add_subdirectory(${program})
    add_executable(${program} ${program}/main.c)
    target_link_libraries(${program} PRIVATE munch_pipeline)
    set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endforeach()
