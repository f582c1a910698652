//! The environment in which a program finds ferrogl, and its toolkit finds a way to draw.

use std::env::var_os;
use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;

use crate::compile::support;
use crate::kit::Kit;

/// The variables by which toolkits choose a window system, and their names for X.
const TOOLKITS: [(&str, &str); 6] = [
    ("GDK_BACKEND", "x11"),
    ("QT_QPA_PLATFORM", "xcb"),
    ("SDL_VIDEODRIVER", "x11"),
    ("SDL_VIDEO_DRIVER", "x11"),
    // GLFW and PyOpenGL go by this.
    ("XDG_SESSION_TYPE", "x11"),
    ("WINIT_UNIX_BACKEND", "x11"),
];

pub fn is_set(variable: &str) -> bool {
    var_os(variable).is_some_and(|value| !value.is_empty())
}

/// Leads `program`, and its children, to ferrogl's library and to these folders of data.
pub fn prepare(program: &mut Command, kit: &Kit, first: Option<PathBuf>, data_folders: &[PathBuf]) {
    let others = var_os("LD_LIBRARY_PATH").filter(|others| !others.is_empty());
    let folders = first.into_iter().chain([kit.lib()]).map(OsString::from).chain(others);
    program.env("LD_LIBRARY_PATH", Vec::from_iter(folders).join(":".as_ref()));
    if !data_folders.is_empty() {
        let folders = Vec::from_iter(data_folders.iter().map(|folder| folder.as_os_str()));
        program.env(support::DATA_FOLDERS, folders.join("\n".as_ref()));
    }
    // A choice of the user's stands, unless it is Wayland, where ferrogl has no windows.
    let mut choose = |variable, value| {
        if !is_set(variable)
            || var_os(variable).is_some_and(|it| it.to_string_lossy().contains("wayland"))
        {
            program.env(variable, value);
        }
    };
    if !is_set("DISPLAY") {
        choose("SDL_VIDEODRIVER", "offscreen");
        choose("SDL_AUDIODRIVER", "dummy");
    } else if is_set("WAYLAND_DISPLAY") {
        TOOLKITS.into_iter().for_each(|(variable, x)| choose(variable, x));
        program.env_remove("WAYLAND_DISPLAY");
    }
}
