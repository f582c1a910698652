//! Random sequences of calls over the C ABI. `tests/c/robustness/random` makes them, from a list of
//! the functions that is made here from the headers, so that none is left out.

use std::fmt::Write;
use std::path::Path;

use crate::common::headers::{Declaration, constants, declarations};
use crate::common::{ferrogl, succeed};

const HEADERS: [&str; 2] = ["GL/freeglut.h", "GL/osmesa.h"];

/// The member of the program's `Value` that an argument takes.
fn member(parameter: &str) -> &'static str {
    let has = |words: &[&str]| words.iter().any(|word| parameter.contains(word));
    if has(&["*", "_GLUfuncptr", "OSMesaContext"]) {
        "pointer"
    } else if has(&["float", "double"]) {
        "real"
    } else {
        "whole"
    }
}

fn functions_h() -> String {
    let (mut callers, mut rows) = (String::new(), String::new());
    for Declaration { result, name, parameters } in declarations(&HEADERS) {
        let members: Vec<_> = parameters.iter().map(|parameter| member(parameter)).collect();
        let values: Vec<_> =
            members.iter().enumerate().map(|(i, member)| format!("v[{i}].{member}")).collect();
        let call = format!("{name}({})", values.join(", "));
        let body = match member(&result) {
            "pointer" => format!("(void *){call}"),
            _ => format!("{call}, NULL"),
        };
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

/// `RANDOM_CALLS="FIRST_SEED SEEDS SECONDS"` asks for another run than the short one.
#[test]
fn no_sequence_crashes_hangs_panics_or_stops_the_drawing() {
    // The program stays, so that a seed that fails can be traced.
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("random_calls");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("functions.h"), functions_h()).unwrap();
    let (program, source) = (folder.join("calls"), "tests/c/robustness/random/calls.c");
    succeed(ferrogl().args(["cc", source, "-I"]).arg(&folder).arg("-o").arg(&program));

    let seeds = std::env::var("RANDOM_CALLS").unwrap_or("0 75".into());
    let options = ["run", "--headless", "--frames", "1000000", "--threads", "3", "--"];
    let summary = succeed(ferrogl().args(options).arg(&program).args(seeds.split(' ')));
    println!("{summary}");
    assert!(summary.contains(" 0 of ") && summary.ends_with(" 0 failed\n"), "{summary}");
}
