//! Writes `gl.h` and `glext.h`, which divide OpenGL between them where Mesa's and Khronos's do, so
//! that either of them can follow another library's copy of the other.

use std::error::Error;
use std::fs;
use std::path::Path;

use super::entry_points::Function;

const NOTICE: &str = "/* Part of ferrogl. Generated from its source: do not edit. */";
const OPEN: &str = "#ifdef __cplusplus\nextern \"C\" {\n#endif\n";
const CLOSE: &str = "#ifdef __cplusplus\n}\n#endif\n";
const UNLESS_LOADED: &str =
    "/* A loader such as glad has its own types and functions. */\n#ifndef GL_VERSION_1_5\n";

/// The sections of `constants.rs` that another library's `gl.h` is sure to have.
const EARLY: [&str; 2] = ["GL_VERSION_1_0", "GL_VERSION_1_1"];

/// The macros for the early sections, or for the others. They are spelled as Khronos spells them,
/// so that a second definition is not a warning.
fn constants(source: &str, early: bool) -> String {
    let (mut text, mut wanted) = (String::new(), false);
    for line in source.lines() {
        if let Some(section) = line.strip_prefix("// ") {
            wanted = EARLY.contains(&section) == early;
        } else if let Some((name, rest)) = line.trim_start_matches("pub const ").split_once(": u")
            && let Some((bits, value)) = rest.trim_end_matches(';').split_once(" = ")
            && wanted
        {
            let suffix = match name {
                "GL_INVALID_INDEX" => "u",
                _ if bits == "64" => "ull",
                _ => "",
            };
            text += &format!("#define {name} {value}{suffix}\n");
        }
    }
    text
}

pub fn write(functions: &[Function], out: &Path) -> Result<(), Box<dyn Error>> {
    let source = fs::read_to_string("src/gl/constants.rs")?;
    let prototypes = |in_gl_h| -> String {
        functions.iter().filter(|it| it.in_gl_h == in_gl_h).map(|it| it.c(&it.name)).collect()
    };

    let prelude = fs::read_to_string("build/preludes/gl.h")?;
    let (macros, early) = (constants(&source, true), prototypes(true));
    let gl_h = format!(
        "{NOTICE}\n\n#ifndef __gl_h_\n#define __gl_h_\n\n{prelude}\n{macros}\n{OPEN}\n{early}\n\
         {CLOSE}\n#include <GL/glext.h>\n\n#endif\n"
    );
    fs::write(out.join("GL/gl.h"), gl_h)?;

    let prelude = fs::read_to_string("build/preludes/glext.h")?;
    let extensions: String = (fs::read_to_string("src/gl/extensions.txt")?.split_whitespace())
        .filter(|word| word.starts_with("GL_"))
        .map(|name| format!("#define {name} 1\n"))
        .collect();
    let pointer_type = |it: &Function| it.c(&format!("(*PFN{}PROC)", it.name.to_uppercase()));
    let types: String =
        functions.iter().map(|it| format!("typedef {}", pointer_type(it))).collect();
    let (macros, later) = (constants(&source, false), prototypes(false));
    let glext_h = format!(
        "{NOTICE}\n\n#include <GL/gl.h>\n\n#if !defined(__glext_h_) && !defined(__gl_glext_h_)\n\
         #define __glext_h_\n\n{extensions}\n{macros}\n{UNLESS_LOADED}\n{prelude}\n{OPEN}\n{types}\n\
         #ifdef GL_GLEXT_PROTOTYPES\n{later}#endif\n\n{CLOSE}\n#endif\n#endif\n"
    );
    Ok(fs::write(out.join("GL/glext.h"), glext_h)?)
}
