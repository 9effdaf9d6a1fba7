#pragma once
/* What programs expect of any scanner that flex 2.6.4 could have written. */

#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define FLEX_BETA
#define YY_MUNCH 1

#include <errno.h>
#include <limits.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#if MUNCH_CLASS

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>
#endif

#ifndef FLEXINT_H
#define FLEXINT_H
#if defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901L
#include <inttypes.h>
#elif defined __cplusplus && __cplusplus >= 201103L
#include <stdint.h>
#endif
typedef signed char flex_int8_t;
typedef unsigned char flex_uint8_t;
typedef short flex_int16_t;
typedef unsigned short flex_uint16_t;
typedef int flex_int32_t;
typedef unsigned flex_uint32_t;
#endif

#define yyconst const
#ifndef yynoreturn
#if defined __GNUC__ || defined __clang__
#define yynoreturn __attribute__((__noreturn__))
#else
#define yynoreturn
#endif
#endif
