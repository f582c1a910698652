/* Part of ferrogl. The little of <windows.h> that GLUT programs use. */
#ifndef FERROGL_WINDOWS_H
#define FERROGL_WINDOWS_H

/* Programs count on getting these with it. It must bring in no others: <time.h> and <unistd.h>
   would take names, such as `clock` and `pause`, that programs give to their own variables. */
#include <ctype.h>
#include <limits.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#ifndef APIENTRY
#define APIENTRY
#endif
#ifndef CALLBACK
#define CALLBACK
#endif
#define WINAPI
#define __cdecl
#define __stdcall
#ifndef TRUE
#define TRUE 1
#define FALSE 0
#endif
#define CONST const
#define VOID void
#define MAX_PATH 260

/* As on Windows, LONG and DWORD have 32 bits, so the structures match files. */
typedef char CHAR, *LPSTR;
typedef const char *LPCSTR;
typedef unsigned char BYTE, UCHAR, *LPBYTE;
typedef short SHORT;
typedef unsigned short WORD, USHORT;
typedef int BOOL, INT, LONG;
typedef unsigned int UINT, ULONG, DWORD, COLORREF;
__extension__ typedef long long LONGLONG;
__extension__ typedef unsigned long long ULONGLONG;
typedef float FLOAT;
typedef double DOUBLE;
typedef void *LPVOID;

typedef struct tagPOINT { LONG x, y; } POINT;
typedef struct tagRECT { LONG left, top, right, bottom; } RECT;
typedef struct { LONGLONG QuadPart; } LARGE_INTEGER;

/* What a .bmp file starts with. */
#define BI_RGB 0
typedef struct __attribute__((__packed__)) tagBITMAPFILEHEADER {
    WORD bfType;
    DWORD bfSize;
    WORD bfReserved1, bfReserved2;
    DWORD bfOffBits;
} BITMAPFILEHEADER;
typedef struct tagBITMAPINFOHEADER {
    DWORD biSize;
    LONG biWidth, biHeight;
    WORD biPlanes, biBitCount;
    DWORD biCompression, biSizeImage;
    LONG biXPelsPerMeter, biYPelsPerMeter;
    DWORD biClrUsed, biClrImportant;
} BITMAPINFOHEADER;
typedef struct tagRGBTRIPLE { BYTE rgbtBlue, rgbtGreen, rgbtRed; } RGBTRIPLE;
typedef struct tagRGBQUAD { BYTE rgbBlue, rgbGreen, rgbRed, rgbReserved; } RGBQUAD;
typedef struct tagBITMAPINFO { BITMAPINFOHEADER bmiHeader; RGBQUAD bmiColors[1]; } BITMAPINFO;

#define ZeroMemory(start, size) memset(start, 0, size)
/* In C++ they would break the standard library's headers. */
#if !defined __cplusplus && !defined NOMINMAX && !defined min && !defined max
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#endif

struct ferrogl_time { long seconds, nanoseconds; };
int ferrogl_nanosleep(const struct ferrogl_time *, struct ferrogl_time *) __asm__("nanosleep");
int ferrogl_clock_gettime(int, struct ferrogl_time *) __asm__("clock_gettime");

static __inline__ void Sleep(DWORD milliseconds) {
    struct ferrogl_time span;
    span.seconds = milliseconds / 1000;
    span.nanoseconds = milliseconds % 1000 * 1000000L;
    ferrogl_nanosleep(&span, NULL);
}

static __inline__ BOOL QueryPerformanceFrequency(LARGE_INTEGER *frequency) {
    frequency->QuadPart = 1000000;
    return TRUE;
}

static __inline__ BOOL QueryPerformanceCounter(LARGE_INTEGER *count) {
    struct ferrogl_time now;
    ferrogl_clock_gettime(1 /* CLOCK_MONOTONIC */, &now);
    count->QuadPart = (LONGLONG)now.seconds * 1000000 + now.nanoseconds / 1000;
    return TRUE;
}

static __inline__ ULONGLONG GetTickCount64(void) {
    LARGE_INTEGER count;
    QueryPerformanceCounter(&count);
    return count.QuadPart / 1000;
}

static __inline__ DWORD GetTickCount(void) { return (DWORD)GetTickCount64(); }
static __inline__ DWORD timeGetTime(void) { return GetTickCount(); }

#endif
