/* Part of ferrogl. As much of <windows.h> as OpenGL tutorials use. The library exports its
   functions under a prefix, so that no other program meets their names. */
#ifndef FERROGL_WINDOWS_H
#define FERROGL_WINDOWS_H
#pragma GCC system_header

/* Programs count on getting these with it. It must bring in no others: <time.h> and <unistd.h>
   would take names, such as `clock` and `pause`, that programs give to their own variables. */
#include <ctype.h>
#include <limits.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#define FERROGL_WIN32(name) __asm__("ferrogl_" #name)

#ifdef __cplusplus
extern "C" {
#endif

#include "win32/ferrogl_types.h"
#include "win32/ferrogl_system.h"
#include "win32/ferrogl_gdi.h"
#include "win32/ferrogl_messages.h"
#include "win32/ferrogl_user.h"
#include "win32/ferrogl_text.h"

#ifdef __cplusplus
}

/* Programs give a timer's procedure the integer types that are alike on Windows. */
template <class Procedure> UINT_PTR SetTimer(HWND window, UINT_PTR id, UINT period, Procedure procedure) {
    return SetTimer(window, id, period, (void *)procedure);
}
#endif

/* In C++ they would break the standard library's headers. */
#if !defined __cplusplus && !defined NOMINMAX && !defined min && !defined max
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#endif

#endif
