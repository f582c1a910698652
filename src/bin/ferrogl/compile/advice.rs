//! The last line of a failed build: what stopped it, and what to do.

use super::messages::{is_among, missing_names};

const SOUND: &str =
    "plays sound on Windows, and ferrogl has none: remove it, and the calls that play sound";
const CONSOLE: &str =
    "belongs to the Windows console: remove it, and read keys with getchar or glutKeyboardFunc";
const WINDOW: &str = "belongs to the Windows API: open the window from main with glutCreateWindow, \
    and draw in a glutDisplayFunc";
const CHECKED: &str = "is Microsoft's own: use the standard function, whose name has no _s";

/// Headers and functions, and what to say after one's name.
const ADVICE: &[(&str, &str)] = &[
    ("mmsystem.h PlaySound* sndPlaySound* mciSend* waveOut* Beep SND_*", SOUND),
    (
        "conio.h getch _getch getche _getche kbhit _kbhit clrscr gotoxy SetConsole* GetStdHandle",
        CONSOLE,
    ),
    (
        "GetAsyncKeyState GetKeyState VK_*",
        "reads keys on Windows: use glutKeyboardFunc and glutSpecialFunc",
    ),
    ("MessageBox* MB_*", "shows a dialogue on Windows: print the message with puts"),
    ("dos.h delay", "is from DOS: include <windows.h> and call Sleep, or use glutTimerFunc"),
    ("graphics.h initgraph", "is Borland's graphics library, not OpenGL: draw with GLUT"),
    (
        "stdafx.h pch.h targetver.h",
        "is Visual Studio's precompiled header: include the standard headers in its place",
    ),
    (
        "tchar.h _tmain _TCHAR TCHAR",
        "is Microsoft's own: use char, and int main(int argc, char **argv)",
    ),
    ("io.h direct.h process.h", "is a Windows header: include <unistd.h> in its place"),
    (
        "iostream.h fstream.h iomanip.h",
        "is from before standard C++: drop the .h, and add `using namespace std;`",
    ),
    (
        "glaux.h auxDIBImageLoad* AUX_*",
        "is Windows' retired GLAUX: use GLUT's shapes, and read pictures with fread or stb_image.h",
    ),
    (
        "scanf_s sscanf_s fscanf_s printf_s sprintf_s fopen_s strcpy_s strcat_s \
         strncpy_s strtok_s memcpy_s gets_s localtime_s",
        CHECKED,
    ),
    ("Sleep GetTickCount", "is from Windows: include <windows.h>"),
    (
        "iostream cstdio cstdlib cmath vector",
        "is a header of C++: give the file the extension .cpp",
    ),
    ("itoa _itoa _itoa_s", "is Microsoft's own: use sprintf(text, \"%d\", number)"),
    (
        "wgl* WinMain CreateWindow* RegisterClass* DefWindowProc* PeekMessage* GetDC SwapBuffers \
         ChoosePixelFormat PIXELFORMATDESCRIPTOR WNDCLASS* HINSTANCE HWND HDC HGLRC LRESULT \
         windowsx.h winuser.h wingdi.h commctrl.h commdlg.h shellapi.h afxwin.h",
        WINDOW,
    ),
    ("winsock.h winsock2.h", "is a Windows header: use <sys/socket.h>"),
    ("cc1plus", "is the C++ compiler, which is not installed: install g++"),
];

/// Advice on the first name that the compiler missed, of those that have any.
pub fn advise(messages: &str, includes_windows_h: bool) -> Option<String> {
    let first_unknown = || missing_names(messages).next().filter(|_| includes_windows_h);
    (missing_names(messages).find_map(known))
        .or_else(|| missing_names(messages).find_map(too_new))
        .or_else(|| first_unknown().and_then(perhaps_of_windows))
}

fn known(name: &str) -> Option<String> {
    let (_, advice) = ADVICE.iter().find(|(names, _)| is_among(name, names))?;
    Some(format!("{name} {advice}."))
}

fn perhaps_of_windows(name: &str) -> Option<String> {
    let looks_so =
        name.starts_with(char::is_uppercase) && !name.starts_with("GL") && !name.contains('.');
    looks_so.then(|| {
        format!(
            "{name} is not in ferrogl's small windows.h. If it is part of Windows, remove it or put \
             it inside #ifdef _WIN32."
        )
    })
}

fn too_new(function: &str) -> Option<String> {
    const NEEDS: &str = include_str!(concat!(env!("OUT_DIR"), "/needs.txt"));
    let need = NEEDS.lines().find_map(|line| line.strip_prefix(function)?.strip_prefix(' '))?;
    Some(format!(
        "{function} needs {need}, and ferrogl is OpenGL 1.5, with no shaders: run this program \
         on another driver."
    ))
}
