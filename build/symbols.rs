//! Lists what the library exports, for `ffi::symbols` to find by name.

use std::collections::BTreeMap;
use std::{fs, io};

use super::rust_files;
use crate::is_for_windows;

#[derive(Clone, Copy)]
enum Symbol {
    Function,
    Variable,
}

/// The APIs that a `*GetProcAddress` serves.
fn is_served(name: &str) -> bool {
    let prefixes = ["gl", "__glut", "egl", "OSMesa", "ferrogl", "wgl"];
    let rest = prefixes.iter().find_map(|prefix| name.strip_prefix(prefix));
    rest.is_some_and(|rest| rest.contains(char::is_uppercase) && !rest.starts_with("fw"))
        && name.chars().all(|letter| letter.is_alphanumeric() || letter == '_')
}

/// What a line exports: a function, or a row of a macro. `NAME = ` there gives a function a second
/// name, and `NAME => ` makes a font's variable.
fn exported(line: &str) -> Option<(&str, Symbol)> {
    let line = line.trim_start();
    let function = || line.split_once("extern \"C")?.1.split_once("\" fn ")?.1.split_once('(');
    let (name, symbol) = match (function(), line.split_once(" = "), line.split_once(" => ")) {
        (Some((name, _)), ..) | (_, Some((name, _)), _) => (name, Symbol::Function),
        (.., Some((name, _))) => (name, Symbol::Variable),
        _ => return None,
    };
    is_served(name).then_some((name, symbol))
}

/// The table of the `generated` functions and of all that `src/ffi` exports itself.
pub fn generate<'a>(generated: impl Iterator<Item = &'a str>) -> io::Result<String> {
    let absent: &[_] =
        if is_for_windows() { &["src/ffi/egl", "src/ffi/glx"] } else { &["src/ffi/wgl"] };
    let mut files = rust_files("src/ffi".as_ref());
    files.retain(|file| !absent.iter().any(|folder| file.starts_with(folder)));
    let sources = files.into_iter().map(fs::read_to_string);
    let sources = sources.collect::<io::Result<Vec<_>>>()?;
    let mut symbols: BTreeMap<_, _> =
        sources.iter().flat_map(|source| source.lines().filter_map(exported)).collect();
    for name in generated {
        symbols.insert(name, Symbol::Function);
    }
    let (mut declarations, mut names, mut addresses) = Default::default();
    let add = |text: &mut String, line: String| *text += &(line + "\n");
    for (name, symbol) in &symbols {
        let (declaration, address) = match symbol {
            Symbol::Function => (format!("fn {name}();"), format!("{name} as _")),
            Symbol::Variable => {
                (format!("static {name}: usize;"), format!("&raw const {name} as _"))
            }
        };
        add(&mut declarations, declaration);
        add(&mut names, name.to_string());
        add(&mut addresses, format!("Address({address}),"));
    }
    Ok(format!(
        "unsafe extern \"C\" {{\n{declarations}}}\nconst NAMES: &str = \"{names}\";\n\
         static ADDRESSES: [Address; {}] = [\n{addresses}];\n",
        symbols.len()
    ))
}
