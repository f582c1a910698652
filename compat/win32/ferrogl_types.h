/* Part of ferrogl, and of its <windows.h>: the basic types. */

#ifndef APIENTRY
#define APIENTRY
#endif
#ifndef CALLBACK
#define CALLBACK
#endif
#ifndef WINGDIAPI
#define WINGDIAPI
#endif
#define WINAPI
#define PASCAL
#define FAR
#define __cdecl
#define __stdcall
#define _In_
#define _In_opt_
#ifndef TRUE
#define TRUE 1
#define FALSE 0
#endif
#define CONST const
#define VOID void
#define MAX_PATH 260
#define UNREFERENCED_PARAMETER(name) (void)(name)

/* As on Windows, LONG and DWORD have 32 bits, so the structures match files. */
typedef char CHAR, *LPSTR, *PSTR;
typedef const char *LPCSTR, *PCSTR;
typedef wchar_t WCHAR, *LPWSTR, *PWSTR;
typedef const wchar_t *LPCWSTR, *PCWSTR;
typedef unsigned char BYTE, UCHAR, BOOLEAN, UINT8, *LPBYTE, *PBYTE;
#ifndef WIN32_LEAN_AND_MEAN
typedef unsigned char byte;
#endif
typedef short SHORT;
typedef unsigned short WORD, USHORT, ATOM, UINT16;
typedef int BOOL, INT, LONG, HRESULT;
typedef unsigned int UINT, ULONG, DWORD, COLORREF, MMRESULT, *LPDWORD;
__extension__ typedef long long LONGLONG, INT64;
__extension__ typedef unsigned long long ULONGLONG, UINT64;
typedef long INT_PTR, LONG_PTR, LPARAM, LRESULT;
typedef unsigned long UINT_PTR, ULONG_PTR, DWORD_PTR, SIZE_T, WPARAM;
typedef float FLOAT;
typedef double DOUBLE;
typedef void *LPVOID, *PVOID;
typedef const void *LPCVOID;

/* One type for all, as before STRICT, so that programs of either age compile. */
typedef void *HANDLE;
typedef HANDLE HWND, HDC, HGLRC, HINSTANCE, HMODULE, HMENU, HICON, HCURSOR, HACCEL, HRGN;
typedef HANDLE HGDIOBJ, HBRUSH, HFONT, HBITMAP, HPALETTE;
typedef INT_PTR (*PROC)(void), (*FARPROC)(void);

typedef struct tagPOINT { LONG x, y; } POINT, *LPPOINT;
typedef struct tagPOINTS { SHORT x, y; } POINTS;
typedef struct tagRECT { LONG left, top, right, bottom; } RECT, *LPRECT;
typedef union {
    LONGLONG QuadPart;
    __extension__ struct { DWORD LowPart; LONG HighPart; };
} LARGE_INTEGER;

#define LOWORD(value) ((WORD)(DWORD_PTR)(value))
#define HIWORD(value) ((WORD)((DWORD_PTR)(value) >> 16))
#define LOBYTE(value) ((BYTE)(DWORD_PTR)(value))
#define HIBYTE(value) ((BYTE)((DWORD_PTR)(value) >> 8))
#define MAKELONG(low, high) ((LONG)(LOWORD(low) | (DWORD)LOWORD(high) << 16))
#define MAKELPARAM(low, high) ((LPARAM)(DWORD)MAKELONG(low, high))
#define MAKEWPARAM(low, high) ((WPARAM)(DWORD)MAKELONG(low, high))
#define MAKEPOINTS(value) (*(POINTS *)&(value))
#define S_OK 0
#define SUCCEEDED(result) ((HRESULT)(result) >= 0)
#define FAILED(result) ((HRESULT)(result) < 0)
