add_library(munch_program_common STATIC
    input.c
    stream.c
)
target_link_libraries(munch_program_common PUBLIC munch_pipeline)

if(WIN32)
    target_sources(munch_program_common PRIVATE system_windows.c)
    target_link_libraries(munch_program_common PUBLIC shell32)
else()
    target_sources(munch_program_common PRIVATE system_posix.c)
endif()
