// Prints its messages. It paints blue, and green while W is down.
#define UNICODE
#include "../say.h"
#include <windows.h>
#include <windowsx.h>
#include <GL/gl.h>

static LRESULT CALLBACK hear(HWND window, UINT message, WPARAM w, LPARAM l) {
    PIXELFORMATDESCRIPTOR wanted = {sizeof wanted, 1, PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER};
    bool held = GetAsyncKeyState('W') & 0x8000;
    HDC device = GetDC(window);
    PAINTSTRUCT paint;
    switch (message) {
    case WM_CREATE:
        // As a 32-bit program would, it keeps only half of its pointer.
        SetWindowLong(window, GWL_USERDATA, (LONG)(LONG_PTR)((CREATESTRUCT *)l)->lpCreateParams);
        CHECK(SetPixelFormat(device, ChoosePixelFormat(device, &wanted), &wanted));
        CHECK(wglMakeCurrent(device, wglCreateContext(device)));
        break;
    case WM_PAINT:
        BeginPaint(window, &paint);
        glClearColor(0, held, !held, 1), glClear(GL_COLOR_BUFFER_BIT), SwapBuffers(device);
        return !EndPaint(window, &paint);
    case WM_KEYDOWN:
        if (w == 'T') SetTimer(window, 7, 100, NULL);
    case WM_KEYUP: SAY("key %#x %d", (int)w, message == WM_KEYDOWN), InvalidateRect(window, NULL, FALSE); break;
    case WM_CHAR: SAY("char %c", (int)w); break;
    case WM_SIZE: SAY("size %d %d", LOWORD(l), HIWORD(l)); break;
    case WM_RBUTTONDOWN: SAY("right %d at %d %d", (int)w, GET_X_LPARAM(l), GET_Y_LPARAM(l)); break;
    case WM_MOUSEWHEEL: SAY("wheel %d", GET_WHEEL_DELTA_WPARAM(w)); break;
    case WM_TIMER: SAY("timer %d", (int)w); break;
    case WM_DESTROY: PostQuitMessage(*(int *)GetWindowLong(window, GWL_USERDATA)); break;
    }
    return DefWindowProc(window, message, w, l);
}

int WINAPI wWinMain(HINSTANCE instance, HINSTANCE, LPWSTR, int show) {
    WNDCLASSEX kind = {sizeof kind, CS_OWNDC, hear};
    MSG message;
    int status = 3;
    kind.lpszClassName = TEXT("Kind");
    CHECK(RegisterClassEx(&kind) && !RegisterClassEx(&kind));
    CHECK(MessageBox(NULL, L"Full screen?", L"Caf\u00e9", MB_YESNO) == IDNO);
    ShowWindow(CreateWindow(L"kind", L"Test", WS_OVERLAPPEDWINDOW, 0, 0, 200, 100, NULL, NULL, instance, &status), show);
    while (GetMessage(&message, NULL, 0, 0)) TranslateMessage(&message), DispatchMessage(&message);
    return (int)message.wParam;
}
