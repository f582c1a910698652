//! The libraries that a program's `#include` lines imply.

use std::path::Path;
use std::process::Command;

use super::compiler::has_library;
use super::messages::is_among;
use crate::program::tree::folder_of;

pub struct Package {
    /// The starts of the spellings that imply it, in lower case.
    headers: &'static str,
    /// Its name for pkg-config.
    module: &'static str,
    /// Its library, for where pkg-config does not know it. Some are only headers.
    library: Option<&'static str>,
    /// What Debian and Ubuntu call it.
    pub debian: &'static str,
}

const fn package(
    headers: &'static str,
    module: &'static str,
    library: &'static str,
    debian: &'static str,
) -> Package {
    Package {
        headers,
        module,
        library: if library.is_empty() { None } else { Some(library) },
        debian,
    }
}

const PACKAGES: &[Package] = &[
    package("x11/xlib.h x11/xutil.h gl/glx.h", "x11", "X11", "libx11-dev"),
    package("x11/extensions/xf86vmode.h", "xxf86vm", "Xxf86vm", "libxxf86vm-dev"),
    package("x11/extensions/xrandr.h", "xrandr", "Xrandr", "libxrandr-dev"),
    package("sdl2/sdl_image.h sdl_image.h", "SDL2_image", "SDL2_image", "libsdl2-image-dev"),
    package("sdl2/sdl_mixer.h sdl_mixer.h", "SDL2_mixer", "SDL2_mixer", "libsdl2-mixer-dev"),
    package("sdl2/sdl_ttf.h sdl_ttf.h", "SDL2_ttf", "SDL2_ttf", "libsdl2-ttf-dev"),
    package("sdl2/ sdl.h sdl_opengl.h", "sdl2", "SDL2", "libsdl2-dev"),
    package("sdl3/", "sdl3", "SDL3", "libsdl3-dev"),
    package("sdl/", "sdl", "SDL", "libsdl1.2-dev"),
    package("sfml/", "sfml-all", "sfml-window", "libsfml-dev"),
    package("assimp/", "assimp", "assimp", "libassimp-dev"),
    package("ft2build.h", "freetype2", "freetype", "libfreetype-dev"),
    package("ftgl/", "ftgl", "ftgl", "libftgl-dev"),
    package("png.h", "libpng", "png", "libpng-dev"),
    package("jpeglib.h", "libjpeg", "jpeg", "libjpeg-dev"),
    package("tiffio.h", "libtiff-4", "tiff", "libtiff-dev"),
    package("zlib.h", "zlib", "z", "zlib1g-dev"),
    package("soil/", "soil", "SOIL", "libsoil-dev"),
    package("freeimage.h", "freeimage", "freeimage", "libfreeimage-dev"),
    package("il/", "ILU", "IL", "libdevil-dev"),
    package("magick++.h", "Magick++", "", "libmagick++-dev"),
    package("opencv2/", "opencv4", "", "libopencv-dev"),
    package("al/", "openal", "openal", "libopenal-dev"),
    package("epoxy/", "epoxy", "epoxy", "libepoxy-dev"),
    package("eigen/", "eigen3", "", "libeigen3-dev"),
    package("glm/", "glm", "", "libglm-dev"),
    package("cglm/", "cglm", "cglm", "libcglm-dev"),
    package("boost/", "boost", "", "libboost-dev"),
    package("spdlog/", "spdlog", "", "libspdlog-dev"),
    package("fmt/", "fmt", "", "libfmt-dev"),
    package("stb/", "stb", "", "libstb-dev"),
    package("pthread.h", "threads", "pthread", "libc6-dev"),
    package("dlfcn.h", "dl", "dl", "libc6-dev"),
];

/// How a header is included where its library is installed, if that can be told. Authors unpack
/// these libraries in folders of any name, and put any level of them on the compiler's path.
pub fn installed_spelling(spelling: &str) -> Option<String> {
    let parts: Vec<_> = spelling.split(['/', '\\']).collect();
    let from = |names: &[&str]| parts.iter().rposition(|it| names.contains(it));
    match *parts.last()? {
        file if file.starts_with("stb_") => Some(format!("stb/{file}")),
        "SOIL.h" | "soil.h" => Some("SOIL/SOIL.h".into()),
        file => {
            let is_glms = is_among(file, "vec2.hpp vec3.hpp vec4.hpp mat2x* mat3x* mat4x*");
            let start = (from(&["glm.hpp", "gtc", "gtx"]).or(from(&["glm"]).map(|at| at + 1)))
                .or((is_glms && parts.len() == 1).then_some(0))?;
            Some(format!("glm/{}", parts[start..].join("/")))
        }
    }
}

impl Package {
    pub fn of(spelling: &str) -> Option<&'static Self> {
        let spelling = installed_spelling(spelling).unwrap_or(spelling.replace('\\', "/"));
        let spelling = spelling.to_lowercase();
        PACKAGES.iter().find(|it| it.headers.split(' ').any(|start| spelling.starts_with(start)))
    }

    /// The packages that any of `spellings` implies, each once.
    pub fn implied_by<'a>(spellings: impl Iterator<Item = &'a String>) -> Vec<&'static Self> {
        let mut packages: Vec<_> = spellings.filter_map(|spelling| Self::of(spelling)).collect();
        packages.sort_by_key(|package| package.module);
        packages.dedup_by_key(|package| package.module);
        packages
    }

    /// Whether `header` is part of a copy that needs nothing of the installed package, whose flags
    /// would only mix two versions.
    pub fn is_replaced_by(&self, header: &Path) -> bool {
        self.library.is_none() && folder_of(header).ends_with(self.module)
    }

    /// Whether a program that uses it must link something, beyond the C library.
    pub fn needs_linking(&self) -> bool {
        self.library.is_some() && self.debian != "libc6-dev"
    }

    /// The flags that compile and link it. `None` if it is not installed.
    pub fn flags(&self) -> Option<Vec<String>> {
        let answer = Command::new("pkg-config").args(["--cflags", "--libs", self.module]).output();
        let Some(answer) = answer.ok().filter(|answer| answer.status.success()) else {
            return self
                .library
                .filter(|name| has_library(name))
                .map(|name| vec![format!("-l{name}")]);
        };
        Some(String::from_utf8_lossy(&answer.stdout).split_whitespace().map(String::from).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_library_is_known_in_any_folder() {
        for (spelling, installed) in [
            ("glm.hpp", Some("glm/glm.hpp")),
            ("gtc/type_ptr.hpp", Some("glm/gtc/type_ptr.hpp")),
            ("libs\\glm\\glm\\ext\\matrix_transform.hpp", Some("glm/ext/matrix_transform.hpp")),
            ("stb_image/stb_image.h", Some("stb/stb_image.h")),
            ("mat4x4.hpp", Some("glm/mat4x4.hpp")),
            ("common.hpp", None),
            ("maths/vec3.hpp", None),
            ("glm.h", None),
        ] {
            assert_eq!(installed_spelling(spelling).as_deref(), installed);
        }
        assert_eq!(Package::of("vendor/stb_image.h").unwrap().debian, "libstb-dev");
    }
}
