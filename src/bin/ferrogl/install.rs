//! `ferrogl install`.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use clap_complete::Shell;

use crate::files::{self, cannot};
use crate::kit::{self, ALIASES, SONAME};
use crate::{Result, embedded, say};

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// The folder of the GL aliases, which no tool searches unasked. It is a prefix in its own right.
const DRIVER: &str = "lib/ferrogl";

/// The pkg-config packages that ferrogl stands in for, with the versions that they claim. Projects
/// check those of Mesa's releases for `gl`, `egl` and `osmesa`, and not the version of the API.
const PACKAGES: [(&str, &str); 9] = [
    ("gl", "24.0.0"),
    ("opengl", "4.5"),
    ("glx", "1.4.0"),
    ("egl", "24.0.0"),
    ("glu", "9.0.3"),
    ("glut", "3.4.0"),
    ("freeglut", "3.4.0"),
    ("glew", "2.2.0"),
    ("osmesa", "24.0.0"),
];

#[derive(clap::Args)]
#[command(after_help = "Examples:
  ferrogl install --prefix ~/.local
  cc main.c $(PKG_CONFIG_PATH=~/.local/lib/pkgconfig pkg-config --cflags --libs ferrogl)
  cmake -B build -DCMAKE_PREFIX_PATH=$HOME/.local/lib/ferrogl")]
pub struct Options {
    /// The folder that gets bin, include, lib and share
    #[arg(long, value_name = "DIR")]
    prefix: PathBuf,
}

pub fn install(options: Options) -> Result<bool> {
    let prefix =
        std::path::absolute(&options.prefix).map_err(cannot("install in", &options.prefix))?;
    let write = |path: &str, contents: &[u8]| files::write(&prefix.join(path), contents);
    let library = format!("libferrogl.so.{VERSION}");
    write(&format!("lib/{library}"), embedded::SHARED_LIBRARY)?;
    write("lib/libferrogl.a", embedded::STATIC_LIBRARY)?;
    write("bin/ferrogl", &files::read(&std::env::current_exe().map_err(|why| why.to_string())?)?)?;

    write("lib/pkgconfig/ferrogl.pc", package("ferrogl", VERSION, "../..").as_bytes())?;
    for (name, version) in PACKAGES {
        write(
            &format!("{DRIVER}/share/pkgconfig/{name}.pc"),
            package(name, version, "../../../..").as_bytes(),
        )?;
    }
    for (name, template) in [
        ("ferrogl-config.cmake", include_str!("install/config.cmake")),
        ("ferrogl-config-version.cmake", include_str!("install/version.cmake")),
    ] {
        let text = template.replace("@VERSION@", VERSION).replace("@SONAME@", SONAME);
        write(&format!("lib/cmake/ferrogl/{name}"), text.as_bytes())?;
    }
    for (shell, path) in [
        (Shell::Bash, "share/bash-completion/completions/ferrogl"),
        (Shell::Fish, "share/fish/vendor_completions.d/ferrogl.fish"),
        (Shell::Zsh, "share/zsh/site-functions/_ferrogl"),
    ] {
        write(path, &crate::completions(shell))?;
    }
    lay_out(&prefix, &library).map_err(cannot("install in", &prefix))?;

    let (prefix, driver) = (prefix.display(), prefix.join(DRIVER));
    let driver = driver.display();
    say(format!("Installed ferrogl {VERSION} in {prefix}."));
    say(format!(
        "  To link it:                    PKG_CONFIG_PATH={prefix}/lib/pkgconfig pkg-config --cflags --libs ferrogl"
    ));
    say(format!("  As a CMake project's OpenGL:   cmake -DCMAKE_PREFIX_PATH={driver}"));
    say(format!("  As a built program's driver:   LD_LIBRARY_PATH={driver}"));
    Ok(true)
}

fn lay_out(prefix: &Path, library: &str) -> std::io::Result<()> {
    for program in [prefix.join("bin/ferrogl"), prefix.join("lib").join(library)] {
        fs::set_permissions(program, Permissions::from_mode(0o755))?;
    }
    kit::write_headers(&prefix.join("include/ferrogl"))?;
    kit::link(library, &prefix.join("lib"), [SONAME, "libferrogl.so"])?;
    let driver = prefix.join(DRIVER);
    kit::link(&format!("../{SONAME}"), &driver, ALIASES.iter().copied().chain([SONAME]))?;
    kit::link("../../include/ferrogl", &driver, ["include"])
}

/// A pkg-config file that finds the prefix from its own place, so the prefix can be moved.
fn package(name: &str, version: &str, to_prefix: &str) -> String {
    let filled = include_str!("install/package.pc").replace("@PREFIX@", to_prefix);
    filled.replace("@NAME@", name).replace("@VERSION@", version)
}
