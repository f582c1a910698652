/* Part of ferrogl, and of its <windows.h>: windows, the screen and the cursor. A window has no frame, so its
   size is that of its client area. */

#define CS_VREDRAW 1
#define CS_HREDRAW 2
#define CS_DBLCLKS 8
#define CS_OWNDC 0x20
#define CS_CLASSDC 0x40
#define WS_OVERLAPPED 0
#define WS_POPUP 0x80000000
#define WS_CHILD 0x40000000
#define WS_VISIBLE 0x10000000
#define WS_CLIPSIBLINGS 0x4000000
#define WS_CLIPCHILDREN 0x2000000
#define WS_MAXIMIZE 0x1000000
#define WS_CAPTION 0xC00000
#define WS_BORDER 0x800000
#define WS_DLGFRAME 0x400000
#define WS_SYSMENU 0x80000
#define WS_THICKFRAME 0x40000
#define WS_SIZEBOX 0x40000
#define WS_MINIMIZEBOX 0x20000
#define WS_MAXIMIZEBOX 0x10000
#define WS_OVERLAPPEDWINDOW 0xCF0000
#define WS_POPUPWINDOW 0x80880000
#define WS_EX_TOPMOST 8
#define WS_EX_TOOLWINDOW 0x80
#define WS_EX_WINDOWEDGE 0x100
#define WS_EX_CLIENTEDGE 0x200
#define WS_EX_OVERLAPPEDWINDOW 0x300
#define WS_EX_APPWINDOW 0x40000
#define SW_HIDE 0
#define SW_NORMAL 1
#define SW_SHOWNORMAL 1
#define SW_SHOWMINIMIZED 2
#define SW_MAXIMIZE 3
#define SW_SHOWMAXIMIZED 3
#define SW_SHOW 5
#define SW_MINIMIZE 6
#define SW_RESTORE 9
#define SW_SHOWDEFAULT 10
#define SWP_NOSIZE 1
#define SWP_NOMOVE 2
#define SWP_NOZORDER 4
#define SWP_NOACTIVATE 0x10
#define SWP_FRAMECHANGED 0x20
#define SWP_SHOWWINDOW 0x40
#define CW_USEDEFAULT INT_MIN
#define HWND_DESKTOP ((HWND)0)
#define HWND_TOP ((HWND)0)
#define HWND_TOPMOST ((HWND)-1)
#define HWND_NOTOPMOST ((HWND)-2)
#define GWL_WNDPROC (-4)
#define GWL_STYLE (-16)
#define GWL_EXSTYLE (-20)
#define GWL_USERDATA (-21)
#define GWLP_WNDPROC (-4)
#define GWLP_USERDATA (-21)
#define COLOR_BACKGROUND 1
#define COLOR_WINDOW 5
#define COLOR_APPWORKSPACE 12
#define COLOR_BTNFACE 15

#define FERROGL_CLASS(Text) \
    UINT style; \
    WNDPROC lpfnWndProc; \
    int cbClsExtra, cbWndExtra; \
    HINSTANCE hInstance; \
    HICON hIcon; \
    HCURSOR hCursor; \
    HBRUSH hbrBackground; \
    Text lpszMenuName, lpszClassName
typedef struct tagWNDCLASSA { FERROGL_CLASS(LPCSTR); } WNDCLASSA;
typedef struct tagWNDCLASSEXA { UINT cbSize; FERROGL_CLASS(LPCSTR); HICON hIconSm; } WNDCLASSEXA;
typedef struct tagCREATESTRUCTA {
    LPVOID lpCreateParams;
    HINSTANCE hInstance;
    HMENU hMenu;
    HWND hwndParent;
    int cy, cx, y, x;
    LONG style;
    LPCSTR lpszName, lpszClass;
    DWORD dwExStyle;
} CREATESTRUCT, *LPCREATESTRUCT;
typedef struct tagPAINTSTRUCT { HDC hdc; BOOL fErase; RECT rcPaint; } PAINTSTRUCT, *LPPAINTSTRUCT;

ATOM ferrogl_register_class(LPCSTR name, WNDPROC procedure);
static __inline__ ATOM RegisterClassA(const WNDCLASSA *kind) { return ferrogl_register_class(kind->lpszClassName, kind->lpfnWndProc); }
static __inline__ ATOM RegisterClassExA(const WNDCLASSEXA *kind) { return ferrogl_register_class(kind->lpszClassName, kind->lpfnWndProc); }
#define CreateWindowA(kind, title, style, x, y, width, height, parent, menu, instance, data) \
    CreateWindowExA(0, kind, title, style, x, y, width, height, parent, menu, instance, data)

BOOL UnregisterClassA(LPCSTR name, HINSTANCE instance) FERROGL_WIN32(UnregisterClassA);
HWND CreateWindowExA(DWORD extended, LPCSTR kind, LPCSTR title, DWORD style, int x, int y, int width, int height, HWND parent, HMENU menu, HINSTANCE instance, LPVOID data) FERROGL_WIN32(CreateWindowExA);
BOOL DestroyWindow(HWND window) FERROGL_WIN32(DestroyWindow);
BOOL IsWindow(HWND window) FERROGL_WIN32(IsWindow);
BOOL ShowWindow(HWND window, int how) FERROGL_WIN32(ShowWindow);
BOOL UpdateWindow(HWND window) FERROGL_WIN32(UpdateWindow);
BOOL InvalidateRect(HWND window, const RECT *area, BOOL erase) FERROGL_WIN32(InvalidateRect);
BOOL ValidateRect(HWND window, const RECT *area) FERROGL_WIN32(ValidateRect);
BOOL SetWindowTextA(HWND window, LPCSTR title) FERROGL_WIN32(SetWindowTextA);
BOOL SetWindowPos(HWND window, HWND after, int x, int y, int width, int height, UINT flags) FERROGL_WIN32(SetWindowPos);
BOOL GetWindowRect(HWND window, LPRECT area) FERROGL_WIN32(GetWindowRect);
LONG_PTR GetWindowLongPtrA(HWND window, int index) FERROGL_WIN32(GetWindowLongPtrA);
LONG_PTR SetWindowLongPtrA(HWND window, int index, LONG_PTR value) FERROGL_WIN32(SetWindowLongPtrA);
HWND GetActiveWindow(void) FERROGL_WIN32(GetActiveWindow);
int GetSystemMetrics(int which) FERROGL_WIN32(GetSystemMetrics);
BOOL GetCursorPos(LPPOINT point) FERROGL_WIN32(GetCursorPos);
BOOL SetCursorPos(int x, int y) FERROGL_WIN32(SetCursorPos);
int ShowCursor(BOOL show) FERROGL_WIN32(ShowCursor);
int MessageBoxA(HWND owner, LPCSTR text, LPCSTR caption, UINT kind) FERROGL_WIN32(MessageBoxA);
HANDLE LoadImageA(HINSTANCE instance, LPCSTR name, UINT kind, int width, int height, UINT flags) FERROGL_WIN32(LoadImageA);

/* A window is its own device context, and the screen's is that of no window. */
static __inline__ HDC GetDC(HWND window) { return window ? window : (HDC)-1; }
static __inline__ int ReleaseDC(HWND window, HDC device) { return 1; }
static __inline__ HWND WindowFromDC(HDC device) { return device; }
static __inline__ HWND GetDesktopWindow(void) { return HWND_DESKTOP; }
static __inline__ HWND GetForegroundWindow(void) { return GetActiveWindow(); }
static __inline__ HWND GetFocus(void) { return GetActiveWindow(); }
static __inline__ BOOL SetForegroundWindow(HWND window) { return TRUE; }
static __inline__ HWND SetFocus(HWND window) { return window; }
static __inline__ HWND SetCapture(HWND window) { return NULL; }
static __inline__ BOOL ReleaseCapture(void) { return TRUE; }
static __inline__ BOOL AdjustWindowRect(LPRECT area, DWORD style, BOOL menu) { return TRUE; }
static __inline__ BOOL AdjustWindowRectEx(LPRECT area, DWORD style, BOOL menu, DWORD extended) { return TRUE; }

static __inline__ BOOL SetRect(LPRECT area, int left, int top, int right, int bottom) {
    area->left = left, area->top = top, area->right = right, area->bottom = bottom;
    return TRUE;
}

static __inline__ BOOL GetClientRect(HWND window, LPRECT area) {
    return GetWindowRect(window, area) && SetRect(area, 0, 0, area->right - area->left, area->bottom - area->top);
}

static __inline__ BOOL MoveWindow(HWND window, int x, int y, int width, int height, BOOL repaint) {
    return SetWindowPos(window, NULL, x, y, width, height, 0);
}

static __inline__ BOOL ClientToScreen(HWND window, LPPOINT point) {
    RECT area;
    return GetWindowRect(window, &area) && (point->x += area.left, point->y += area.top, TRUE);
}

static __inline__ BOOL ScreenToClient(HWND window, LPPOINT point) {
    RECT area;
    return GetWindowRect(window, &area) && (point->x -= area.left, point->y -= area.top, TRUE);
}

static __inline__ HDC BeginPaint(HWND window, LPPAINTSTRUCT paint) {
    GetClientRect(window, &paint->rcPaint), ValidateRect(window, NULL);
    paint->fErase = FALSE;
    return paint->hdc = GetDC(window);
}
static __inline__ BOOL EndPaint(HWND window, const PAINTSTRUCT *paint) { return TRUE; }

/* The screen keeps its mode, so a full-screen program gets a bare window of the size that it asks for. */
#define SM_CXSCREEN 0
#define SM_CYSCREEN 1
#define SM_CYCAPTION 4
#define SM_CXFULLSCREEN 16
#define SM_CYFULLSCREEN 17
#define SM_CXFRAME 32
#define SM_CYFRAME 33
#define HORZRES 8
#define VERTRES 10
#define BITSPIXEL 12
#define LOGPIXELSX 88
#define LOGPIXELSY 90
#define VREFRESH 116
#define DM_BITSPERPEL 0x40000
#define DM_PELSWIDTH 0x80000
#define DM_PELSHEIGHT 0x100000
#define DM_DISPLAYFREQUENCY 0x400000
#define CDS_TEST 2
#define CDS_FULLSCREEN 4
#define CDS_RESET 0x40000000
#define DISP_CHANGE_SUCCESSFUL 0
#define ENUM_CURRENT_SETTINGS ((DWORD)-1)
typedef struct { WORD dmSize, dmDriverExtra; DWORD dmFields, dmBitsPerPel, dmPelsWidth, dmPelsHeight, dmDisplayFrequency; } DEVMODE;
static __inline__ LONG ChangeDisplaySettingsA(DEVMODE *mode, DWORD flags) { return DISP_CHANGE_SUCCESSFUL; }

static __inline__ int GetDeviceCaps(HDC device, int which) {
    if (which == HORZRES || which == VERTRES) return GetSystemMetrics(which == HORZRES ? SM_CXSCREEN : SM_CYSCREEN);
    return which == BITSPIXEL ? 32 : which == VREFRESH ? 60 : which == LOGPIXELSX || which == LOGPIXELSY ? 96 : 0;
}

static __inline__ BOOL EnumDisplaySettingsA(LPCSTR device, DWORD number, DEVMODE *mode) {
    if (number != 0 && number != ENUM_CURRENT_SETTINGS) return FALSE;
    mode->dmPelsWidth = GetDeviceCaps(NULL, HORZRES), mode->dmPelsHeight = GetDeviceCaps(NULL, VERTRES);
    mode->dmBitsPerPel = GetDeviceCaps(NULL, BITSPIXEL), mode->dmDisplayFrequency = GetDeviceCaps(NULL, VREFRESH);
    return TRUE;
}

/* Icons and cursors are only names. */
#define IDC_ARROW MAKEINTRESOURCE(32512)
#define IDC_IBEAM MAKEINTRESOURCE(32513)
#define IDC_WAIT MAKEINTRESOURCE(32514)
#define IDC_CROSS MAKEINTRESOURCE(32515)
#define IDC_HAND MAKEINTRESOURCE(32649)
#define IDI_APPLICATION MAKEINTRESOURCE(32512)
#define IDI_QUESTION MAKEINTRESOURCE(32514)
#define IDI_WARNING MAKEINTRESOURCE(32515)
#define IDI_INFORMATION MAKEINTRESOURCE(32516)
#define IDI_WINLOGO MAKEINTRESOURCE(32517)
#define IMAGE_BITMAP 0
#define IMAGE_ICON 1
#define LR_DEFAULTCOLOR 0
#define LR_LOADFROMFILE 0x10
#define LR_DEFAULTSIZE 0x40
#define LR_CREATEDIBSECTION 0x2000
static __inline__ HICON LoadIconA(HINSTANCE instance, const void *name) { return (HICON)name; }
static __inline__ HCURSOR LoadCursorA(HINSTANCE instance, const void *name) { return (HCURSOR)name; }
static __inline__ HCURSOR SetCursor(HCURSOR cursor) { return cursor; }
static __inline__ HBITMAP LoadBitmapA(HINSTANCE instance, LPCSTR name) { return LoadImageA(instance, name, IMAGE_BITMAP, 0, 0, 0); }

#define MB_OK 0
#define MB_OKCANCEL 1
#define MB_ABORTRETRYIGNORE 2
#define MB_YESNOCANCEL 3
#define MB_YESNO 4
#define MB_RETRYCANCEL 5
#define MB_ICONERROR 0x10
#define MB_ICONHAND 0x10
#define MB_ICONSTOP 0x10
#define MB_ICONQUESTION 0x20
#define MB_ICONEXCLAMATION 0x30
#define MB_ICONWARNING 0x30
#define MB_ICONASTERISK 0x40
#define MB_ICONINFORMATION 0x40
#define MB_DEFBUTTON1 0
#define MB_DEFBUTTON2 0x100
#define MB_APPLMODAL 0
#define MB_SYSTEMMODAL 0x1000
#define MB_TASKMODAL 0x2000
#define MB_SETFOREGROUND 0x10000
#define MB_TOPMOST 0x40000
#define IDOK 1
#define IDCANCEL 2
#define IDABORT 3
#define IDRETRY 4
#define IDIGNORE 5
#define IDYES 6
#define IDNO 7
