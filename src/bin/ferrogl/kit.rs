//! The shared library and the headers, laid out under every name that programs know them by.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use tempfile::TempDir;

use crate::files::cannot;
use crate::{Result, cache, embedded};

pub const SONAME: &str = env!("FERROGL_SONAME");

/// The libraries that ferrogl stands in for. All lead to one file, so the loader maps it once.
pub const ALIASES: &[&str] = &[
    "libGL.so",
    "libGL.so.1",
    "libOpenGL.so",
    "libOpenGL.so.0",
    "libGLX.so",
    "libGLX.so.0",
    "libEGL.so",
    "libEGL.so.1",
    "libGLU.so",
    "libGLU.so.1",
    "libglut.so",
    "libglut.so.3",
    "libglut.so.3.12",
    "libOSMesa.so",
    "libOSMesa.so.8",
    // For linking only: our `glew.h` needs no library, and a built program keeps the real one.
    "libGLEW.so",
];

/// What Windows and macOS programs write in place of `GL/`.
const HEADER_FOLDERS: [&str; 7] = ["", "GL/", "gl/", "gl\\", "GLUT/", "OpenGL/", "OpenGl/"];

/// Headers of other compilers, and the header here that declares what programs want of each.
const OLD_NAMES: [(&str, &str); 18] = [
    ("Windows.h", "windows.h"),
    ("OpenGL/OpenGL.h", "GL/gl.h"),
    ("OpenGL/gl3.h", "GL/gl.h"),
    ("OpenGL/gl3ext.h", "GL/gl.h"),
    ("fstream.h", "iostream.h"),
    ("iomanip.h", "iostream.h"),
    ("mem.h", "string.h"),
    ("dos.h", "conio.h"),
    ("io.h", "direct.h"),
    ("alloc.h", "stdlib.h"),
    ("new.h", "new"),
    ("process.h", "stdlib.h"),
    ("crtdbg.h", "ferrogl_microsoft.h"),
    ("corecrt_math_defines.h", "math.h"),
    ("stdafx.h", "stdio.h"),
    ("pch.h", "stdio.h"),
    ("targetver.h", "stddef.h"),
    ("SDKDDKVer.h", "stddef.h"),
];

/// The kit in the user's cache.
pub struct Kit(PathBuf);

impl Kit {
    /// Finds the kit, which is unpacked on first use.
    pub fn unpack() -> Result<Self> {
        // The library's first page holds its build id, so the rest need not be read.
        let first_page = &embedded::SHARED_LIBRARY[..4096];
        let headers: Vec<_> = embedded::headers().collect();
        let name = cache::name_for((first_page, headers, ALIASES, HEADER_FOLDERS, OLD_NAMES));
        let mut failures = String::from("cannot unpack the library");
        for cache in cache::candidates() {
            let kit = Self(cache.join(&name));
            match cache::make_private(&cache).and_then(|()| kit.fill()) {
                Ok(()) => return Ok(kit),
                Err(why) => failures += &format!("\n  in {}: {why}", cache.display()),
            }
        }
        Err(failures)
    }

    fn fill(&self) -> io::Result<()> {
        // Without it the loader would quietly take the system's driver.
        if self.0.exists() && !self.lib().join(SONAME).exists() {
            fs::remove_dir_all(&self.0)?;
        }
        cache::fill_once(&self.0, |draft| {
            let draft = Self(draft.into());
            fs::create_dir(draft.lib())?;
            fs::write(draft.lib().join(SONAME), embedded::SHARED_LIBRARY)?;
            link(SONAME, &draft.lib(), ALIASES.iter().copied().chain(["libferrogl.so"]))?;
            write_headers(&draft.include())
        })
    }

    pub fn cache(&self) -> &Path {
        self.0.parent().unwrap_or(&self.0)
    }

    /// The compiled programs, which are pruned.
    pub fn programs(&self) -> PathBuf {
        self.cache().join("programs")
    }

    /// A folder for drafts. It lies among the programs, so one that an interrupt leaves is pruned.
    pub fn scratch(&self) -> Result<TempDir> {
        let programs = self.programs();
        let made = fs::create_dir_all(&programs).and_then(|()| tempfile::tempdir_in(&programs));
        made.map_err(cannot("write in", &programs))
    }

    /// A folder with these files and the empty folder `inner`. It is named after them.
    pub fn folder_with(&self, files: &BTreeMap<PathBuf, Vec<u8>>, inner: &str) -> Result<PathBuf> {
        let folder = self.cache().join("overlays").join(cache::name_for((files, inner)));
        let fill = |draft: &Path| {
            fs::create_dir_all(draft.join(inner))?;
            files.iter().try_for_each(|(name, contents)| write(&draft.join(name), contents))
        };
        cache::fill_once(&folder, fill).map_err(cannot("write", &folder))?;
        Ok(folder)
    }

    /// It is large and seldom wanted, so it is unpacked on its own first use.
    pub fn static_library(&self) -> Result<PathBuf> {
        let folder = self.0.join("static");
        let fill = |draft: &Path| fs::write(draft.join("libferrogl.a"), embedded::STATIC_LIBRARY);
        cache::fill_once(&folder, fill).map_err(cannot("write", &folder))?;
        Ok(folder.join("libferrogl.a"))
    }

    pub fn lib(&self) -> PathBuf {
        self.0.join("lib")
    }

    pub fn include(&self) -> PathBuf {
        self.0.join("include")
    }
}

/// Makes each of `names` in `folder` a symbolic link to `target`.
pub fn link<'a>(
    target: &str,
    folder: &Path,
    names: impl IntoIterator<Item = &'a str>,
) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    names.into_iter().map(|name| folder.join(name)).try_for_each(|path| {
        if path.is_symlink() {
            fs::remove_file(&path)?;
        }
        std::os::unix::fs::symlink(target, path)
    })
}

/// Writes a file, and the folders that lead to it.
fn write(path: &Path, contents: impl AsRef<[u8]>) -> io::Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    fs::write(path, contents)
}

/// Writes the headers, and in `compat` their other spellings. Those are made here because a
/// checkout cannot hold them on a file system that ignores case.
pub fn write_headers(include: &Path) -> io::Result<()> {
    let alias = |spelling: String, name: &str| {
        // Apple's headers declare every function, where others stop at OpenGL 1.3.
        let is_apples = spelling.starts_with("OpenG") || spelling.starts_with("GLUT/");
        let all = "#ifndef GL_GLEXT_PROTOTYPES\n#define GL_GLEXT_PROTOTYPES 1\n#endif\n";
        let text = format!("{}#include <{name}>\n", if is_apples { all } else { "" });
        let path = include.join("compat").join(spelling);
        if path.exists() { Ok(()) } else { write(&path, text) }
    };
    for header in embedded::headers() {
        write(&include.join(header.path), header.text)?;
    }
    for stem in ["gl", "glu", "glut", "freeglut", "glext", "glew"] {
        for folder in HEADER_FOLDERS {
            for spelling in
                [stem.into(), stem.to_uppercase()].map(|stem| format!("{folder}{stem}.h"))
            {
                if !include.join(&spelling).exists() {
                    alias(spelling, &format!("GL/{stem}.h"))?;
                }
            }
        }
    }
    for name in ["egl.h", "eglext.h", "eglplatform.h"] {
        write(&include.join("EGL").join(name), "#include <GL/egl.h>\n")?;
    }
    for (spelling, name) in OLD_NAMES {
        alias(spelling.into(), name)?;
    }
    Ok(())
}
