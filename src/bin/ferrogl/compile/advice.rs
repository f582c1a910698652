//! The last line of a failed build: what stopped it, and what to do.

use super::messages::{is_among, link_failed, missing_names};
use super::packages::Package;

const SOUND: &str = "is a library for sound, which is not here: remove it, and the calls to it";

/// Headers and functions, and what to say after one's name.
const ADVICE: &[(&str, &str)] = &[
    ("bass.h irrKlang.h fmod.h dsound.h mciSend* waveOut*", SOUND),
    (
        "SetConsole* GetStdHandle",
        "belongs to the Windows console: remove it, or put it inside #ifdef _WIN32",
    ),
    ("graphics.h initgraph winbgim.h", "is Borland's graphics library, not OpenGL: draw with GLUT"),
    (
        "glui.h",
        "is the widget library GLUI, which ferrogl does not have: add its sources to the program",
    ),
    (
        "imgui.h SOIL2.h",
        "is in a library that is built with each program, and this one lacks it: add its sources",
    ),
    (
        "iostream cstdio cstdlib cmath vector",
        "is a header of C++: give the file the extension .cpp",
    ),
    (
        "commctrl.h commdlg.h shellapi.h afxwin.h olectl.h vfw.h dinput.h d3d* DialogBox* CreateDialog* \
         GetOpenFileName* spawn* _spawn* P_OVERLAY P_WAIT P_NOWAIT",
        "is a part of Windows that ferrogl does not have: remove it, or put it inside #ifdef _WIN32",
    ),
    ("winsock.h winsock2.h", "is a Windows header: use <sys/socket.h>"),
    (
        "gladLoad* glad_*",
        "is in glad.c, which was made together with glad.h: add it to the program",
    ),
    (
        "stbi_*",
        "needs one source with #define STB_IMAGE_IMPLEMENTATION before it includes stb_image.h",
    ),
    ("main", "is where a program starts, and no source has it"),
];

/// What is known of the program, beside the compiler's messages.
pub struct Context {
    /// Whether its author included `windows.h`.
    pub is_for_windows: bool,
    pub packages: Vec<&'static Package>,
    /// Whether those of them that are installed have been linked.
    pub links_packages: bool,
}

/// Advice on the first name that the compiler missed, of those that have any.
pub fn advise(messages: &str, context: &Context) -> Option<String> {
    if messages.contains("cc1plus") && messages.contains("cannot execute") {
        return Some("the C++ compiler is not installed: install g++.".into());
    }
    let names = || missing_names(messages);
    (names().find_map(known))
        .or_else(|| names().find_map(too_new))
        .or_else(|| names().find_map(absent_header))
        .or_else(|| link_failed(messages).then(|| unlinked_package(context)).flatten())
        .or_else(|| names().next().filter(|_| context.is_for_windows).and_then(perhaps_of_windows))
}

fn known(name: &str) -> Option<String> {
    let (_, advice) = ADVICE.iter().find(|(names, _)| is_among(name, names))?;
    Some(format!("{name} {advice}."))
}

fn absent_header(name: &str) -> Option<String> {
    let package = Package::of(name).filter(|_| name.contains(['.', '/']))?;
    Some(match package.flags().filter(|flags| !flags.is_empty()) {
        Some(flags) => format!("{name} needs the flags {}", flags.join(" ")),
        None => {
            format!("{name} is not installed. Debian and Ubuntu have it in {}.", package.debian)
        }
    })
}

fn unlinked_package(context: &Context) -> Option<String> {
    context.packages.iter().filter(|package| package.needs_linking()).find_map(|package| {
        match package.flags() {
            Some(_) if context.links_packages => None,
            Some(flags) => Some(format!("its includes suggest the flags {}", flags.join(" "))),
            None => Some(format!("its includes suggest a library that is not installed. Debian and Ubuntu have it in {}.", package.debian)),
        }
    })
}

fn perhaps_of_windows(name: &str) -> Option<String> {
    let looks_so = name.starts_with(char::is_uppercase)
        && !name.starts_with("GL")
        && !name.contains(['.', ':']);
    looks_so.then(|| {
        format!(
            "{name} is not in ferrogl's windows.h. If it is part of Windows, remove it or put it \
             inside #ifdef _WIN32."
        )
    })
}

fn too_new(function: &str) -> Option<String> {
    const NEEDS: &str = include_str!(concat!(env!("OUT_DIR"), "/needs.txt"));
    let need = NEEDS.lines().find_map(|line| line.strip_prefix(function)?.strip_prefix(' '))?;
    Some(format!(
        "{function} needs {need}, which ferrogl does not have: run this program on another driver."
    ))
}
