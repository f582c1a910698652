/* Part of ferrogl, and of its <windows.h>: messages, timers and keys. */

#define WM_NULL 0
#define WM_CREATE 1
#define WM_DESTROY 2
#define WM_MOVE 3
#define WM_SIZE 5
#define WM_ACTIVATE 6
#define WM_SETFOCUS 7
#define WM_KILLFOCUS 8
#define WM_PAINT 0xF
#define WM_CLOSE 0x10
#define WM_QUIT 0x12
#define WM_ERASEBKGND 0x14
#define WM_SHOWWINDOW 0x18
#define WM_ACTIVATEAPP 0x1C
#define WM_SETCURSOR 0x20
#define WM_GETMINMAXINFO 0x24
#define WM_DISPLAYCHANGE 0x7E
#define WM_NCCREATE 0x81
#define WM_NCDESTROY 0x82
#define WM_KEYDOWN 0x100
#define WM_KEYUP 0x101
#define WM_CHAR 0x102
#define WM_SYSKEYDOWN 0x104
#define WM_SYSKEYUP 0x105
#define WM_SYSCHAR 0x106
#define WM_INITDIALOG 0x110
#define WM_COMMAND 0x111
#define WM_SYSCOMMAND 0x112
#define WM_TIMER 0x113
#define WM_MOUSEMOVE 0x200
#define WM_LBUTTONDOWN 0x201
#define WM_LBUTTONUP 0x202
#define WM_LBUTTONDBLCLK 0x203
#define WM_RBUTTONDOWN 0x204
#define WM_RBUTTONUP 0x205
#define WM_RBUTTONDBLCLK 0x206
#define WM_MBUTTONDOWN 0x207
#define WM_MBUTTONUP 0x208
#define WM_MBUTTONDBLCLK 0x209
#define WM_MOUSEWHEEL 0x20A
#define WM_MOUSEHWHEEL 0x20E
#define WM_SIZING 0x214
#define WM_ENTERSIZEMOVE 0x231
#define WM_EXITSIZEMOVE 0x232
#define WM_MOUSELEAVE 0x2A3
#define WM_QUERYNEWPALETTE 0x30F
#define WM_PALETTECHANGED 0x311
#define WM_USER 0x400
#define WM_APP 0x8000

#define SIZE_RESTORED 0
#define SIZE_MINIMIZED 1
#define SIZE_MAXIMIZED 2
#define WA_INACTIVE 0
#define WA_ACTIVE 1
#define WA_CLICKACTIVE 2
#define SC_CLOSE 0xF060
#define SC_KEYMENU 0xF100
#define SC_SCREENSAVE 0xF140
#define SC_MONITORPOWER 0xF170
#define MK_LBUTTON 1
#define MK_RBUTTON 2
#define MK_SHIFT 4
#define MK_CONTROL 8
#define MK_MBUTTON 0x10
#define WHEEL_DELTA 120
#define PM_NOREMOVE 0
#define PM_REMOVE 1
#define PM_NOYIELD 2
#define GET_WHEEL_DELTA_WPARAM(value) ((short)HIWORD(value))

#define VK_LBUTTON 1
#define VK_RBUTTON 2
#define VK_MBUTTON 4
#define VK_BACK 8
#define VK_TAB 9
#define VK_CLEAR 0xC
#define VK_RETURN 0xD
#define VK_SHIFT 0x10
#define VK_CONTROL 0x11
#define VK_MENU 0x12
#define VK_PAUSE 0x13
#define VK_CAPITAL 0x14
#define VK_ESCAPE 0x1B
#define VK_SPACE 0x20
#define VK_PRIOR 0x21
#define VK_NEXT 0x22
#define VK_END 0x23
#define VK_HOME 0x24
#define VK_LEFT 0x25
#define VK_UP 0x26
#define VK_RIGHT 0x27
#define VK_DOWN 0x28
#define VK_SNAPSHOT 0x2C
#define VK_INSERT 0x2D
#define VK_DELETE 0x2E
#define VK_LWIN 0x5B
#define VK_RWIN 0x5C
#define VK_NUMPAD0 0x60
#define VK_NUMPAD1 0x61
#define VK_NUMPAD2 0x62
#define VK_NUMPAD3 0x63
#define VK_NUMPAD4 0x64
#define VK_NUMPAD5 0x65
#define VK_NUMPAD6 0x66
#define VK_NUMPAD7 0x67
#define VK_NUMPAD8 0x68
#define VK_NUMPAD9 0x69
#define VK_MULTIPLY 0x6A
#define VK_ADD 0x6B
#define VK_SEPARATOR 0x6C
#define VK_SUBTRACT 0x6D
#define VK_DECIMAL 0x6E
#define VK_DIVIDE 0x6F
#define VK_F1 0x70
#define VK_F2 0x71
#define VK_F3 0x72
#define VK_F4 0x73
#define VK_F5 0x74
#define VK_F6 0x75
#define VK_F7 0x76
#define VK_F8 0x77
#define VK_F9 0x78
#define VK_F10 0x79
#define VK_F11 0x7A
#define VK_F12 0x7B
#define VK_NUMLOCK 0x90
#define VK_SCROLL 0x91
#define VK_LSHIFT 0xA0
#define VK_RSHIFT 0xA1
#define VK_LCONTROL 0xA2
#define VK_RCONTROL 0xA3
#define VK_LMENU 0xA4
#define VK_RMENU 0xA5
#define VK_OEM_1 0xBA
#define VK_OEM_PLUS 0xBB
#define VK_OEM_COMMA 0xBC
#define VK_OEM_MINUS 0xBD
#define VK_OEM_PERIOD 0xBE
#define VK_OEM_2 0xBF
#define VK_OEM_3 0xC0
#define VK_OEM_4 0xDB
#define VK_OEM_5 0xDC
#define VK_OEM_6 0xDD
#define VK_OEM_7 0xDE

typedef struct tagMSG { HWND hwnd; UINT message; WPARAM wParam; LPARAM lParam; DWORD time; POINT pt; } MSG, *LPMSG;
typedef LRESULT (*WNDPROC)(HWND window, UINT message, WPARAM w, LPARAM l);
typedef void (*TIMERPROC)(HWND window, UINT message, UINT_PTR id, DWORD time);

BOOL PeekMessageA(LPMSG message, HWND window, UINT first, UINT last, UINT flags) FERROGL_WIN32(PeekMessageA);
BOOL GetMessageA(LPMSG message, HWND window, UINT first, UINT last) FERROGL_WIN32(GetMessageA);
BOOL WaitMessage(void) FERROGL_WIN32(WaitMessage);
BOOL TranslateMessage(const MSG *message) FERROGL_WIN32(TranslateMessage);
LRESULT DispatchMessageA(const MSG *message) FERROGL_WIN32(DispatchMessageA);
BOOL PostMessageA(HWND window, UINT message, WPARAM w, LPARAM l) FERROGL_WIN32(PostMessageA);
LRESULT SendMessageA(HWND window, UINT message, WPARAM w, LPARAM l) FERROGL_WIN32(SendMessageA);
void PostQuitMessage(int status) FERROGL_WIN32(PostQuitMessage);
LRESULT DefWindowProcA(HWND window, UINT message, WPARAM w, LPARAM l) FERROGL_WIN32(DefWindowProcA);
UINT_PTR SetTimer(HWND window, UINT_PTR id, UINT milliseconds, void *procedure) FERROGL_WIN32(SetTimer);
BOOL KillTimer(HWND window, UINT_PTR id) FERROGL_WIN32(KillTimer);
SHORT GetAsyncKeyState(int key) FERROGL_WIN32(GetAsyncKeyState);
SHORT GetKeyState(int key) FERROGL_WIN32(GetKeyState);
static __inline__ HACCEL LoadAcceleratorsA(HINSTANCE instance, LPCSTR name) { return NULL; }
static __inline__ int TranslateAcceleratorA(HWND window, HACCEL table, LPMSG message) { return 0; }
