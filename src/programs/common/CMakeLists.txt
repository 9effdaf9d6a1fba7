add_library(munch_program_common STATIC
    input.c
    stream.c
    system_posix.c
    system_windows.c
)
target_link_libraries(munch_program_common PUBLIC munch_pipeline)

if(WIN32)
    target_link_libraries(munch_program_common PUBLIC shell32)
endif()
