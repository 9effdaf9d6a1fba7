#pragma once
/* What programs expect of any scanner that flex 2.6.4 could have written. It includes no header that flex's lack. */

#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define FLEX_BETA
#define YY_MUNCH 1

#include <errno.h>
#if !MUNCH_CLASS
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#else
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>
#endif

#ifndef FLEXINT_H
#define FLEXINT_H
#if defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901L
#include <inttypes.h>
#endif
typedef signed char flex_int8_t;
typedef unsigned char flex_uint8_t;
typedef short flex_int16_t;
typedef unsigned short flex_uint16_t;
typedef int flex_int32_t;
typedef unsigned flex_uint32_t;
#endif
#if MUNCH_NAMES_LIMITS

#ifndef INT8_MIN
#define INT8_MIN (-128)
#define INT8_MAX 127
#define UINT8_MAX 255U
#define INT16_MIN (-32767 - 1)
#define INT16_MAX 32767
#define UINT16_MAX 65535U
#define INT32_MIN (-2147483647 - 1)
#define INT32_MAX 2147483647
#define UINT32_MAX 4294967295U
#endif
#ifndef SIZE_MAX
#define SIZE_MAX (~(size_t)0)
#endif
#endif

#define yyconst const
#if !defined yynoreturn && (defined __GNUC__ || defined __clang__)
#define yynoreturn __attribute__((__noreturn__))
#elif !defined yynoreturn
#define yynoreturn
#endif
