target_sources(munch_pipeline PRIVATE
    input.c
    stream.c
)

if(WIN32)
    target_sources(munch_pipeline PRIVATE system_windows.c)
    target_link_libraries(munch_pipeline PUBLIC shell32)
else()
    target_sources(munch_pipeline PRIVATE system_posix.c)
endif()
