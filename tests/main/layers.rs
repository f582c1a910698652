//! Each module of the library uses only those declared before it, in `src/lib.rs` and in the
//! folders that hold several.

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

/// The files that use a module which `parent` declares after their own. `path` leads to its modules.
fn uses_of_later_modules(parent: &str, path: &str) -> Vec<String> {
    let (text, folder) = (std::fs::read_to_string(parent).unwrap(), Path::new(parent).parent());
    let declared = text.lines().filter_map(|line| line.split_once("mod ")?.1.strip_suffix(';'));
    let (modules, folder) = (declared.collect::<Vec<_>>(), folder.unwrap());
    assert!(modules.len() > 2, "{parent}");
    let mut faults = Vec::new();
    for (place, module) in modules.iter().enumerate() {
        let own = folder.join(module);
        for file in [files(&own), files(&own.with_extension("rs"))].concat() {
            let source = std::fs::read_to_string(&file).unwrap();
            // A unit test is a module further in, and may use what it likes.
            let source = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
            let depth =
                file.iter().count() - folder.iter().count() - usize::from(file.ends_with("mod.rs"));
            // What the parent exports counts as its last module's.
            let order = |name: &String| modules.iter().position(|it| it == name);
            let late = |name: &String| order(name).unwrap_or(modules.len() - 1) > place;
            let used = [path, &"super::".repeat(depth)].map(|root| names_after(root, source));
            let used = used.concat().into_iter().filter(|name| !name.is_empty());
            faults.extend(used.filter(late).map(|name| format!("{} uses {name}", file.display())));
        }
    }
    faults
}

#[test]
fn no_module_uses_a_later_one() {
    let faults = [
        uses_of_later_modules("src/lib.rs", "crate::"),
        uses_of_later_modules("src/pipeline/mod.rs", "crate::pipeline::"),
        uses_of_later_modules("src/toolkits/mod.rs", "crate::toolkits::"),
    ];
    assert!(faults.concat().is_empty(), "{faults:#?}");
}

#[test]
fn settings_come_from_above() {
    let is_above = |file: &PathBuf| {
        ["src/bin", "src/ffi", "src/api", "src/environment.rs"]
            .iter()
            .any(|it| file.starts_with(it))
    };
    for file in files(Path::new("src")).into_iter().filter(|file| !is_above(file)) {
        let source = std::fs::read_to_string(&file).unwrap();
        let reads = |line: &str| line.contains("env::var") && line.contains("FERROGL_");
        assert!(!source.lines().any(reads), "{}", file.display());
    }
}

/// Whether code asks which system or processor it is compiled for.
fn knows_its_target(source: &str) -> bool {
    let code: String =
        source.lines().flat_map(|line| [line.split("//").next().unwrap(), " "]).collect();
    let is_target = |word: &str| ["unix", "windows"].contains(&word) || word.starts_with("target_");
    ["cfg(", "cfg!(", "cfg_attr(", "cfg_select!"].iter().any(|opening| {
        code.split(opening).skip(1).any(|rest| {
            let mut depth = i32::from(opening.ends_with('('));
            let condition = rest.split(|letter| {
                depth += i32::from("({".contains(letter)) - i32::from(")}".contains(letter));
                ")}".contains(letter) && depth == 0
            });
            let is_gap = |letter: char| !letter.is_alphanumeric() && letter != '_';
            condition.take(1).flat_map(|text| text.split(is_gap)).any(is_target)
        })
    })
}

#[test]
fn conditions_on_the_target_are_found_in_every_form() {
    for source in [
        "#[cfg(all(test, not(unix)))]",
        "#[cfg_attr(\n    any(test),\n    cfg_attr(windows, inline))]",
        "if cfg!(target_arch = \"x86_64\") {}",
        "cfg_select! { test => {} unix => {} }",
    ] {
        assert!(knows_its_target(source), "{source}");
    }
    assert!(!knows_its_target("#[cfg(feature = \"window\")] let windows; // cfg(unix)"));
}

#[test]
fn only_a_few_modules_know_the_system_or_the_processor() {
    let allowed = ["src/platform", "src/ffi", "src/simd", "src/shader/native", "src/bin"];
    let mut files = files(Path::new("src"));
    files.retain(|file| !allowed.iter().any(|folder| file.starts_with(folder)));
    files.retain(|file| knows_its_target(&std::fs::read_to_string(file).unwrap()));
    assert!(files.is_empty(), "{files:#?}");
}
