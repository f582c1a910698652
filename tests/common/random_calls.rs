//! Random sequences of calls over the C ABI. `tests/c/robustness/random` makes them, from a list of
//! the functions that is made here from the headers, so that none is left out.

use std::fmt::Write;
use std::path::Path;

use super::headers::{Declaration, constants, declarations};
use super::{ferrogl, succeed};

/// The member of the program's `Value` that an argument takes.
fn member(parameter: &str) -> &'static str {
    let has = |words: &[&str]| words.iter().any(|word| parameter.contains(word));
    let handles = [
        "GLsync",
        "GLDEBUGPROC",
        "OSMesaContext",
        "EGLDisplay",
        "EGLNativeDisplayType",
        "EGLDevice",
        "EGLConfig",
        "EGLContext",
        "EGLSurface",
        "EGLSync",
        "EGLImage",
        "EGLClientBuffer",
        "GLXContext",
        "GLXFBConfig",
    ];
    if has(&["*", "_GLUfuncptr"]) || has(&handles) {
        "pointer"
    } else if has(&["float", "double"]) {
        "real"
    } else {
        "whole"
    }
}

fn functions_h(headers: &[&str]) -> String {
    let (mut callers, mut rows) = (String::new(), String::new());
    for Declaration { result, name, parameters } in declarations(headers) {
        let members: Vec<_> = parameters.iter().map(|parameter| member(parameter)).collect();
        let values: Vec<_> =
            members.iter().enumerate().map(|(i, member)| format!("v[{i}].{member}")).collect();
        let call = format!("{name}({})", values.join(", "));
        // GLX's drawables are whole numbers, and are kept as its other handles are.
        let is_kept = member(&result) == "pointer" || result.contains("GLX");
        let body = if is_kept { format!("(void *){call}") } else { format!("{call}, NULL") };
        writeln!(callers, "static void *call_{name}(const Value *v) {{ return {body}; }}").unwrap();
        let letters: String = members.iter().map(|member| &member[..1]).collect();
        let types: String = parameters.iter().map(|text| format!("{text:?}, ")).collect();
        writeln!(rows, "{{{name:?}, call_{name}, {letters:?}, {{{types}0}}}},").unwrap();
    }
    let constants = constants("GL/gl.h").join(", ");
    format!(
        "{callers}static const Function FUNCTIONS[] = {{\n{rows}}};\n\
         static const int CONSTANTS[] = {{{constants}}};\n"
    )
}

/// Calls GL, GLU and EGL and, with a `display`, GLX on it; with none, GLUT and OSMesa.
///
/// `RANDOM_CALLS="FIRST_SEED SEEDS SECONDS"` asks for another run than the short one.
pub fn run(display: Option<&str>) {
    let (name, headers, flags): (_, &[_], &[_]) = match display {
        None => ("random_calls", &["GL/freeglut.h", "GL/osmesa.h", "GL/egl.h"], &[]),
        Some(_) => {
            ("random_calls_x11", &["GL/glu.h", "GL/glx.h", "GL/egl.h"], &["-DWITH_X11", "-lX11"])
        }
    };
    // The program stays, so that a seed that fails can be traced.
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("functions.h"), functions_h(headers)).unwrap();
    let (program, source) = (folder.join("calls"), "tests/c/robustness/random/calls.c");
    succeed(ferrogl().args(["cc", source, "-I"]).arg(&folder).args(flags).arg("-o").arg(&program));

    let asked = std::env::var("RANDOM_CALLS").ok();
    let seeds = asked.as_deref().unwrap_or("0 75");
    let mut command = ferrogl();
    command.envs(display.map(|display| ("DISPLAY", display)));
    command.args(["run", "--headless", "--frames", "1000000", "--threads", "3", "--"]);
    let summary = succeed(command.arg(&program).args(seeds.split(' ')));
    println!("{summary}");
    // No seed of the short run is slow, so there a second try would only hide a fault.
    assert!(asked.is_some() || !summary.contains("slow"), "{summary}");
    assert!(summary.contains(" 0 of ") && summary.ends_with(" 0 failed\n"), "{summary}");
}
