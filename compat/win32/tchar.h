/* Part of ferrogl. The names that stand for narrow or wide text, as UNICODE chooses. */
#ifndef FERROGL_TCHAR_H
#define FERROGL_TCHAR_H

#include <stdio.h>
#include <string.h>

#ifdef UNICODE
#include <wchar.h>
typedef wchar_t TCHAR, _TCHAR;
#define _T(text) L##text
#define _tWinMain wWinMain
#define _tcslen wcslen
#define _tcscpy wcscpy
#define _tcscat wcscat
#define _tcscmp wcscmp
#define _tprintf wprintf
#else
typedef char TCHAR, _TCHAR;
#define _T(text) text
#define _tmain main
#define _tWinMain WinMain
#define _tcslen strlen
#define _tcscpy strcpy
#define _tcscat strcat
#define _tcscmp strcmp
#define _tprintf printf
#define _stprintf sprintf
#endif
#define _TEXT _T

#endif
