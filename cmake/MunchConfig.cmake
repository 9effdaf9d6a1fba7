# find_package(Munch) gives munch_add_scanner, and the targets Munch::munch and Munch::fl.
include("${CMAKE_CURRENT_LIST_DIR}/MunchTargets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/MunchAddScanner.cmake")
