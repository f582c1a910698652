/* Part of ferrogl, and of its <windows.h>: wide strings, and the names that UNICODE chooses between. A wide
   function passes its text on as UTF-8. */

#define MAKEINTRESOURCEA(number) ((LPSTR)(ULONG_PTR)(WORD)(number))
#define MAKEINTRESOURCEW(number) ((LPWSTR)(ULONG_PTR)(WORD)(number))

/* The text lasts for the next few conversions on this thread. A number stays a number. */
LPCSTR ferrogl_narrow(LPCWSTR text);

typedef struct tagWNDCLASSW { FERROGL_CLASS(LPCWSTR); } WNDCLASSW;
typedef struct tagWNDCLASSEXW { UINT cbSize; FERROGL_CLASS(LPCWSTR); HICON hIconSm; } WNDCLASSEXW;
static __inline__ ATOM RegisterClassW(const WNDCLASSW *kind) { return ferrogl_register_class(ferrogl_narrow(kind->lpszClassName), kind->lpfnWndProc); }
static __inline__ ATOM RegisterClassExW(const WNDCLASSEXW *kind) { return ferrogl_register_class(ferrogl_narrow(kind->lpszClassName), kind->lpfnWndProc); }
#define UnregisterClassW(name, instance) UnregisterClassA(ferrogl_narrow(name), instance)
#define CreateWindowExW(extended, kind, title, ...) CreateWindowExA(extended, ferrogl_narrow(kind), ferrogl_narrow(title), __VA_ARGS__)
#define CreateWindowW(...) CreateWindowExW(0, __VA_ARGS__)
#define SetWindowTextW(window, title) SetWindowTextA(window, ferrogl_narrow(title))
#define MessageBoxW(owner, text, caption, kind) MessageBoxA(owner, ferrogl_narrow(text), ferrogl_narrow(caption), kind)
#define LoadImageW(instance, name, ...) LoadImageA(instance, ferrogl_narrow(name), __VA_ARGS__)
#define CreateFontW(a, b, c, d, e, f, g, h, i, j, k, l, m, face) CreateFontA(a, b, c, d, e, f, g, h, i, j, k, l, m, ferrogl_narrow(face))
#define GetModuleHandleW(name) GetModuleHandleA(ferrogl_narrow(name))
#define OutputDebugStringW(text) OutputDebugStringA(ferrogl_narrow(text))
#define PlaySoundW(sound, module, flags) PlaySoundA(ferrogl_narrow(sound), module, flags)

/* Windows allows these 1,024 characters. */
int ferrogl_swprintf(LPWSTR text, size_t size, LPCWSTR format, ...) __asm__("swprintf");
#define wsprintfA __builtin_sprintf
#define wsprintfW(text, ...) ferrogl_swprintf(text, 1024, __VA_ARGS__)

#ifdef UNICODE
#define FERROGL_EITHER(name) name##W
#define TEXT(text) FERROGL_WIDE(text)
#define FERROGL_WIDE(text) L##text
typedef WCHAR TCHAR;
#else
#define FERROGL_EITHER(name) name##A
#define TEXT(text) text
typedef CHAR TCHAR;
#endif
typedef TCHAR *LPTSTR, *PTSTR;
typedef const TCHAR *LPCTSTR;

#define WNDCLASS FERROGL_EITHER(WNDCLASS)
#define WNDCLASSEX FERROGL_EITHER(WNDCLASSEX)
#define MAKEINTRESOURCE FERROGL_EITHER(MAKEINTRESOURCE)
#define RegisterClass FERROGL_EITHER(RegisterClass)
#define RegisterClassEx FERROGL_EITHER(RegisterClassEx)
#define UnregisterClass FERROGL_EITHER(UnregisterClass)
#define CreateWindow FERROGL_EITHER(CreateWindow)
#define CreateWindowEx FERROGL_EITHER(CreateWindowEx)
#define SetWindowText FERROGL_EITHER(SetWindowText)
#define MessageBox FERROGL_EITHER(MessageBox)
#define LoadImage FERROGL_EITHER(LoadImage)
#define CreateFont FERROGL_EITHER(CreateFont)
#define GetModuleHandle FERROGL_EITHER(GetModuleHandle)
#define OutputDebugString FERROGL_EITHER(OutputDebugString)
#define PlaySound FERROGL_EITHER(PlaySound)
#define wsprintf FERROGL_EITHER(wsprintf)

/* These have one form. */
#define PeekMessage PeekMessageA
#define PeekMessageW PeekMessageA
#define GetMessage GetMessageA
#define GetMessageW GetMessageA
#define DispatchMessage DispatchMessageA
#define DispatchMessageW DispatchMessageA
#define PostMessage PostMessageA
#define PostMessageW PostMessageA
#define SendMessage SendMessageA
#define SendMessageW SendMessageA
#define DefWindowProc DefWindowProcA
#define DefWindowProcW DefWindowProcA
#define TranslateAccelerator TranslateAcceleratorA
#define TranslateAcceleratorW TranslateAcceleratorA
#define GetWindowLongPtr GetWindowLongPtrA
#define GetWindowLongPtrW GetWindowLongPtrA
#define SetWindowLongPtr SetWindowLongPtrA
#define SetWindowLongPtrW SetWindowLongPtrA
#define GetObject GetObjectA
#define GetObjectW GetObjectA
#define LoadIcon LoadIconA
#define LoadIconW LoadIconA
#define LoadCursor LoadCursorA
#define LoadCursorW LoadCursorA
#define ChangeDisplaySettings ChangeDisplaySettingsA
#define ChangeDisplaySettingsW ChangeDisplaySettingsA
#define wglUseFontBitmaps wglUseFontBitmapsA
#define wglUseFontBitmapsW wglUseFontBitmapsA
#define wglUseFontOutlines wglUseFontOutlinesA
#define wglUseFontOutlinesW wglUseFontOutlinesA
#define LOGFONT LOGFONTA
#define CreateFontIndirect CreateFontIndirectA
#define LoadBitmap LoadBitmapA
#define LoadAccelerators LoadAcceleratorsA
#define EnumDisplaySettings EnumDisplaySettingsA
#define sndPlaySound sndPlaySoundA
#define mciSendString mciSendStringA

/* They are as wide as a pointer, since programs keep one there. */
#define GetWindowLong GetWindowLongPtrA
#define SetWindowLong SetWindowLongPtrA
