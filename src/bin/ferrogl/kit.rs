//! The library and headers that the command carries, and their place in the user's cache.

use std::fs::{self, DirBuilder};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::os::unix::fs::{DirBuilderExt, MetadataExt, symlink};
use std::path::{Path, PathBuf};

use crate::Result;

/// The names under which programs look for the libraries that ferrogl stands in for. They all
/// lead to one file, so the loader maps it once.
const ALIASES: &[&str] = &[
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
];

const HEADERS: &[(&str, &str)] = &include!(concat!(env!("OUT_DIR"), "/headers.rs"));

#[allow(
    unsafe_code,
    reason = "`include_bytes!` would fail in `cargo check`, which links no library"
)]
mod embedded {
    std::arch::global_asm!(
        // Incremental compilation sees this text alone, and would otherwise keep an old library.
        concat!("/* ", env!("FERROGL_SOURCES_HASH"), " */"),
        ".pushsection .rodata.ferrogl_library, \"a\"",
        ".globl ferrogl_library_start, ferrogl_library_end",
        "ferrogl_library_start:",
        concat!(".incbin \"", env!("FERROGL_LIBRARY"), "\""),
        "ferrogl_library_end:",
        ".popsection",
        options(raw),
    );

    unsafe extern "C" {
        static ferrogl_library_start: u8;
        static ferrogl_library_end: u8;
    }

    pub fn library() -> &'static [u8] {
        let (start, end) = (&raw const ferrogl_library_start, &raw const ferrogl_library_end);
        // SAFETY: the two labels enclose read-only bytes.
        unsafe { std::slice::from_raw_parts(start, end as usize - start as usize) }
    }
}

/// A folder with `lib` and `include` in it, made on first use.
pub fn unpack() -> Result<PathBuf> {
    let mut hasher = DefaultHasher::new();
    (embedded::library(), HEADERS).hash(&mut hasher);
    let name = format!("{:016x}", hasher.finish());
    let user = fs::metadata("/proc/self").map_or(0, |process| process.uid());
    let variable =
        |name| std::env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let home = variable("XDG_CACHE_HOME").or(variable("HOME").map(|home| home.join(".cache")));
    let temporary = std::env::temp_dir().join(format!("ferrogl-{user}"));
    (home.and_then(|home| unpack_in(&home.join("ferrogl"), &name, user).ok()))
        .map_or_else(|| unpack_in(&temporary, &name, user), Ok)
        .map_err(|why| format!("cannot unpack the library in {}: {why}", temporary.display()))
}

fn unpack_in(cache: &Path, name: &str, user: u32) -> io::Result<PathBuf> {
    DirBuilder::new().recursive(true).mode(0o700).create(cache)?;
    if fs::symlink_metadata(cache)?.uid() != user {
        return Err(io::Error::other("it belongs to another user"));
    }
    let kit = cache.join(name);
    if !kit.exists() {
        // Runs side by side each fill a draft, and the first to finish wins.
        let draft = tempfile::tempdir_in(cache)?;
        let (lib, include) = (draft.path().join("lib"), draft.path().join("include/GL"));
        fs::create_dir_all(&lib)?;
        fs::create_dir_all(&include)?;
        fs::create_dir_all(include.with_file_name("EGL"))?;
        fs::write(lib.join("libferrogl.so"), embedded::library())?;
        ALIASES.iter().try_for_each(|alias| symlink("libferrogl.so", lib.join(alias)))?;
        HEADERS.iter().try_for_each(|(name, text)| fs::write(include.join(name), text))?;
        for (name, text) in HEADERS.iter().filter(|(name, _)| name.starts_with("egl")) {
            fs::write(include.with_file_name("EGL").join(name), text)?;
        }
        fs::rename(draft.path(), &kit)
            .or_else(|why| if kit.exists() { Ok(()) } else { Err(why) })?;
    }
    Ok(kit)
}
