//! What the headers in `include` declare, as the C compiler sees it.

use std::process::Command;

use super::succeed;

pub struct Declaration {
    pub result: String,
    pub name: String,
    pub parameters: Vec<String>,
}

fn preprocess(headers: &[&str], option: &str) -> String {
    let mut cc = Command::new("cc");
    cc.args(["-E", option, "-Iinclude", "-xc", "/dev/null"]);
    cc.args(["-DGL_GLEXT_PROTOTYPES", "-DGLX_GLXEXT_PROTOTYPES", "-DEGL_EGLEXT_PROTOTYPES"]);
    succeed(cc.args(headers.iter().flat_map(|header| ["-include", header])))
}

/// The functions of the C ABI, and not those of the C library or Xlib.
pub fn declarations(headers: &[&str]) -> Vec<Declaration> {
    let parse = |text: &str| {
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let (head, list) = text.strip_suffix(')')?.split_once('(')?;
        let (result, name) = head.split_at(head.rfind([' ', '*'])? + 1);
        let mut depth = 0;
        let parameters = list.split(|letter| {
            depth += i32::from(letter == '(') - i32::from(letter == ')');
            letter == ',' && depth == 0
        });
        let parameters = parameters.filter(|&text| text != "void").map(|text| text.trim().into());
        ["gl", "egl", "OSMesa"].iter().any(|prefix| name.starts_with(prefix)).then(|| Declaration {
            result: result.into(),
            name: name.into(),
            parameters: parameters.collect(),
        })
    };
    let mut all: Vec<_> = preprocess(headers, "-P").split(';').filter_map(parse).collect();
    all.sort_by(|a, b| a.name.cmp(&b.name));
    all.dedup_by(|a, b| a.name == b.name);
    all
}

/// The names of the `GL_` constants of 32 bits, in order.
pub fn constants(header: &str) -> Vec<String> {
    let macros = preprocess(&[header], "-dM");
    let lines = macros
        .lines()
        .filter(|line| !line.contains("GL_GLEXT_PROTOTYPES") && !line.ends_with("ull"));
    let names = lines.filter_map(|line| line.split(' ').nth(1));
    let mut names: Vec<_> = names.filter(|name| name.starts_with("GL_")).map(Into::into).collect();
    names.sort();
    names
}
