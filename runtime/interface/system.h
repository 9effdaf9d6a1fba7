#pragma once
// What the system has for asking about a file and reading it.
#include "interface/prelude.h"

#if MUNCH_UNISTD
#if MUNCH_WINCOMPAT
#if !defined YY_NO_UNISTD_H && !defined _WIN32
#include <unistd.h>
#endif
#else
#if !defined YY_NO_UNISTD_H && (!defined _WIN32 || defined __MINGW32__)
#include <unistd.h>
#endif
#endif
#endif
#ifdef _WIN32
#include <io.h>
#if MUNCH_WINCOMPAT
#ifndef isatty
#define isatty _isatty
#endif
#ifndef fileno
#define fileno _fileno
#endif
#endif
#endif
