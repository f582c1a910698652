//! Reads what GCC, Clang and the linker print.

use std::sync::LazyLock;

use regex_lite::Regex;

pub fn without_colours(text: &str) -> String {
    static CODE: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"\x1b\[[0-9;]*[mK]|\x1b\]8;[^\x07\x1b]*(\x07|\x1b\\)")
            .expect("the pattern is valid")
    });
    if text.contains('\x1b') { CODE.replace_all(text, "").into() } else { text.into() }
}

/// The headers, functions, types and constants that could not be found, in their order.
pub fn missing_names(messages: &str) -> impl Iterator<Item = &str> {
    messages.lines().filter_map(missing_name)
}

fn missing_name(line: &str) -> Option<&str> {
    const WAYS: [&str; 9] = [
        "No such file",
        "file not found",
        "undeclared",
        "not declared",
        "not been declared",
        "implicit",
        "undefined reference",
        "unknown type",
        "not name a type",
    ];
    let quotes_source =
        line.trim_start_matches(|c: char| c == ' ' || c.is_ascii_digit()).starts_with('|');
    let start = ["error: ", "undefined reference", "implicit declaration"]
        .iter()
        .find_map(|start| line.find(start));
    let error = &line[start.filter(|_| !quotes_source)?..];
    WAYS.into_iter().find(|way| error.contains(way))?;
    let quoted = error.split(['\'', '`', '‘', '’']).nth(1);
    let name = quoted.or_else(|| error.strip_prefix("error: ")?.split(": ").next())?;
    let name = name.rsplit(['/', '\\']).next()?;
    // C lets a call such as PlaySound or glCreateShader pass with a warning, and stops at its
    // arguments. Any other function that it warns of may well be defined further down.
    let is_foreign = name.starts_with(char::is_uppercase) || name.starts_with("gl");
    (is_foreign || !error.starts_with("implicit")).then_some(name)
}

/// Whether a name is in a list, where `*` stands for any ending and a header's case is free.
pub fn is_among(name: &str, list: &str) -> bool {
    list.split(' ').any(|known| match known.strip_suffix('*') {
        Some(start) => name.starts_with(start),
        None => name == known || known.ends_with(".h") && name.eq_ignore_ascii_case(known),
    })
}
