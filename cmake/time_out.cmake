# Gives a time-out to every test that sets none, so that a test that hangs fails by its name. ctest
# reads this file of settings from the top of the build folder.
#
# No test may fail because the machine is busy, so the limits are many times what a test takes.
if(MUNCH_SLOW_TESTS)
    set(seconds 10800)
else()
    set(seconds 1200)
endif()
file(WRITE "${CMAKE_BINARY_DIR}/DartConfiguration.tcl" "TimeOut: ${seconds}\n")
