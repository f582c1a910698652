//! The last line of a failed build: what stopped it, and what to do.

const SOUND: &str =
    "plays sound on Windows, and ferrogl has none: remove it, and the calls that play sound";
const CONSOLE: &str =
    "belongs to the Windows console: remove it, and read keys with getchar or glutKeyboardFunc";
const WINDOW: &str = "belongs to the Windows API: open the window from main with glutCreateWindow, and draw in a glutDisplayFunc";
const CHECKED: &str = "is Microsoft's own: use the standard function, whose name has no _s";

/// Headers and functions, and what to say after one's name. A `*` stands for any ending.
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
        "scanf_s sscanf_s fscanf_s printf_s sprintf_s fopen_s strcpy_s strcat_s strncpy_s strtok_s",
        CHECKED,
    ),
    ("itoa _itoa _itoa_s", "is Microsoft's own: use sprintf(text, \"%d\", number)"),
    (
        "wgl* WinMain CreateWindow* RegisterClass* DefWindowProc* PeekMessage* GetDC SwapBuffers \
      ChoosePixelFormat PIXELFORMATDESCRIPTOR WNDCLASS* HINSTANCE HWND HDC HGLRC LRESULT windowsx.h \
      winuser.h wingdi.h commctrl.h commdlg.h shellapi.h afxwin.h",
        WINDOW,
    ),
    ("winsock.h winsock2.h", "is a Windows header: use <sys/socket.h>"),
    ("cc1plus", "is the C++ compiler, which is not installed: install g++"),
];

/// Advice on the first of the compiler's errors that has any.
pub fn advise(messages: &str, includes_windows_h: bool) -> Option<String> {
    let errors = || messages.lines().filter_map(error_in);
    let known = errors().filter_map(name_in).find_map(|name| {
        let (_, advice) =
            ADVICE.iter().find(|(names, _)| names.split(' ').any(|known| is(name, known)))?;
        Some(format!("{name} {advice}."))
    });
    let windows = || {
        let name = errors().filter(|error| is_about_a_missing_name(error)).find_map(name_in)?;
        (includes_windows_h && looks_like_windows(name)).then(|| {
            format!("{name} is not in ferrogl's small windows.h. If it is part of Windows, remove it or put it inside #ifdef _WIN32.")
        })
    };
    known.or_else(windows)
}

fn looks_like_windows(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && !name.starts_with("GL")
}

/// What follows the place in a line that reports something missing.
fn error_in(line: &str) -> Option<&str> {
    let quotes_source =
        line.trim_start_matches(|c: char| c == ' ' || c.is_ascii_digit()).starts_with('|');
    // C lets a call such as PlaySound pass with a warning, and stops at its arguments.
    let call = line
        .find("implicit declaration")
        .filter(|&start| name_in(&line[start..]).is_some_and(looks_like_windows));
    let start = line.find("error: ").or(line.find("undefined reference")).or(call)?;
    let error = &line[start..];
    let missing = ["No such file", "not found"].iter().any(|words| error.contains(words));
    (!quotes_source && (missing || is_about_a_missing_name(error))).then_some(error)
}

fn is_about_a_missing_name(error: &str) -> bool {
    let ways = ["declar", "undefined", "unknown type", "not name a type"];
    ways.iter().any(|words| error.contains(words)) && !error.contains("redeclar")
}

/// The first name that an error quotes, or the header that it misses.
fn name_in(error: &str) -> Option<&str> {
    let quoted = || error.split(['\'', '`', '‘', '’']).nth(1);
    let name = quoted().or_else(|| error.strip_prefix("error: ")?.split(": ").next())?;
    name.rsplit(['/', '\\']).next()
}

fn is(name: &str, known: &str) -> bool {
    match known.strip_suffix('*') {
        Some(start) => name.starts_with(start),
        None => name == known || known.ends_with(".h") && name.eq_ignore_ascii_case(known),
    }
}
