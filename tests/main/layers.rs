//! Each module of the library uses only those declared before it in `src/lib.rs`.

use std::path::{Path, PathBuf};

/// The Rust files at `path`, or under it.
fn files(path: &Path) -> Vec<PathBuf> {
    match std::fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) if path.is_file() && path.extension().is_some_and(|end| end == "rs") => {
            vec![path.into()]
        }
        Err(_) => Vec::new(),
    }
}

/// The first name of each path that starts with `root`, also in a `{}` list. Comments are left out.
fn names_after(root: &str, source: &str) -> Vec<String> {
    let code: String =
        source.lines().flat_map(|line| [line.split("//").next().unwrap(), " "]).collect();
    let name = |text: &str| {
        text.trim_start().chars().take_while(|&it| it.is_alphanumeric() || it == '_').collect()
    };
    let mut names = Vec::new();
    for rest in code.split(root).skip(1) {
        let Some(list) = rest.strip_prefix('{') else {
            names.push(name(rest));
            continue;
        };
        let mut depth = 0;
        let items = list.split(';').next().unwrap().split(|letter| {
            depth += i32::from(letter == '{') - i32::from(letter == '}');
            letter == ',' && depth == 0
        });
        names.extend(items.map(name));
    }
    names
}

#[test]
fn paths_are_found_in_every_form() {
    let source = "use crate::{a::{b, c}, d}; // crate::e\nfn f() { crate::g::h() }";
    assert_eq!(names_after("crate::", source), ["a", "d", "g"]);
}

#[test]
fn no_module_uses_a_later_one() {
    let declared = |line: &'static str| line.split_once("mod ")?.1.strip_suffix(';');
    let modules: Vec<_> = include_str!("../../src/lib.rs").lines().filter_map(declared).collect();
    assert!(modules.contains(&"context"));
    let mut faults = Vec::new();
    for (place, module) in modules.iter().enumerate() {
        let folder = Path::new("src").join(module);
        for file in [files(&folder), files(&folder.with_extension("rs"))].concat() {
            let source = std::fs::read_to_string(&file).unwrap();
            let depth = file.iter().count() - 1 - usize::from(file.ends_with("mod.rs"));
            // What the crate's root exports is the last module's.
            let order = |name: &String| modules.iter().position(|it| it == name);
            let late = |name: &String| order(name).unwrap_or(modules.len() - 1) > place;
            let used = ["crate::", &"super::".repeat(depth)].map(|root| names_after(root, &source));
            let used = used.concat().into_iter().filter(|name| !name.is_empty());
            faults.extend(used.filter(late).map(|name| format!("{} uses {name}", file.display())));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
