//! Tells whose a header is: ferrogl's, the system's, or else the program's own.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use crate::embedded;
use crate::source::{Include, Outline};

/// What the compiler brings itself.
const COMPILERS: [&str; 6] =
    ["float.h", "stdalign.h", "stdarg.h", "stdbool.h", "stddef.h", "immintrin.h"];

pub static SYSTEM_FOLDERS: LazyLock<Vec<PathBuf>> = LazyLock::new(|| {
    let multiarch = format!("/usr/include/{}-linux-gnu", std::env::consts::ARCH);
    ["/usr/local/include", "/usr/include", &multiarch].map(PathBuf::from).into()
});

/// How to include ferrogl's header of the same file name, in whatever folder and case it is asked for.
pub fn ours_for(include: &Include) -> Option<&'static str> {
    static PATHS: LazyLock<Vec<String>> =
        LazyLock::new(|| embedded::headers().map(|header| header.path).collect());
    // Loaders have a `gl.h` of their own.
    let is_loaders = |path: &str| path.contains("glad") || path.contains("glbinding");
    let (file, spelling) = (include.file_name().to_lowercase(), include.spelling.to_lowercase());
    let matches = |path: &&String| {
        Path::new(path).ends_with(&file) && is_loaders(path) == is_loaders(&spelling)
    };
    Some(PATHS.iter().find(matches)?.trim_start_matches("compat/").trim_start_matches("win32/"))
}

/// Whether it names a header of an API that ferrogl implements, so that no copy need be looked for.
pub fn is_provided(include: &Include) -> bool {
    ours_for(include).is_some_and(|ours| {
        ours.starts_with("GL") || ["windows.h", "glaux.h", "wglext.h"].contains(&ours)
    })
}

/// Whether a program's own copy of a header declares a library that is not there to link.
pub fn is_useless_copy(include: &Include, copy: &Outline) -> bool {
    let name = include.file_name().to_lowercase();
    let is_microsofts = copy.words.contains("WINGDIAPI") || copy.includes_file("winapifamily.h");
    is_provided(include)
        && (["glaux.h", "glew.h", "wglew.h", "glfw3.h"].contains(&&*name)
            || ["gl.h", "glu.h"].contains(&&*name) && is_microsofts)
}

/// Whether a source is part of a library that ferrogl stands in for.
pub fn is_replaced_library(source: &Outline) -> bool {
    ["glewInit", "glfwInit", "glutInit"].iter().any(|name| source.definitions.contains(*name))
        && source.entry.is_none()
        || source.includes_file("internal.h") && source.words.contains("_glfw")
        || source.includes_file("fg_internal.h")
}

/// Whether the compiler finds it with no folder of the program's.
pub fn is_systems(include: &Include) -> bool {
    let spelling = include.spelling.as_str();
    !spelling.contains(['.', '/'])
        || COMPILERS.contains(&spelling)
        || ours_for(include).is_some()
        || SYSTEM_FOLDERS.iter().any(|folder| folder.join(spelling).is_file())
}
