//! Reads what GCC, Clang and the linker print.

use std::sync::LazyLock;

use regex_lite::Regex;

const QUOTES: [char; 4] = ['\'', '`', '‘', '’'];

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
    const WAYS: [&str; 13] = [
        "No such file",
        "file not found",
        "undeclared",
        "not declared",
        "not been declared",
        "implicit",
        "undefined reference",
        "unknown type",
        "not name a type",
        "is not a member of",
        "no member named",
        "no template named",
        "no matching function",
    ];
    let quotes_source =
        line.trim_start_matches(|c: char| c == ' ' || c.is_ascii_digit()).starts_with('|');
    let start = ["error: ", "undefined reference", "implicit declaration", "call to undeclared"]
        .iter()
        .find_map(|start| line.find(start));
    let error = &line[start.filter(|_| !quotes_source)?..];
    WAYS.into_iter().find(|way| error.contains(way))?;
    let quoted = error.split(QUOTES).nth(1);
    let name = quoted.or_else(|| error.strip_prefix("error: ")?.split(": ").next())?;
    let name = name.split('(').next()?;
    // C lets a call of an undeclared function pass with a warning. Unless its name is foreign, it
    // may well be defined further down.
    let is_foreign = name.starts_with(|first: char| first.is_uppercase() || first == '_')
        || is_among(name, "gl* delay gotoxy getch getche kbhit clrscr itoa stricmp strcmpi")
        || name.ends_with("_s");
    let is_warning = error.starts_with("implicit") || error.starts_with("call to");
    (is_foreign || !is_warning).then_some(name)
}

/// What the errors that hold one of `phrases` quote first.
pub fn quoted_in_errors<'a>(messages: &'a str, phrases: &[&str]) -> impl Iterator<Item = &'a str> {
    let errors = messages.lines().filter_map(|line| Some(line.split_once("error: ")?.1));
    let errors = errors.filter(|error| phrases.iter().any(|phrase| error.contains(phrase)));
    errors.filter_map(|error| error.split(QUOTES).nth(1))
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|it: char| !it.is_alphanumeric() && it != '_')
}

/// The words in the lines of source that are shown under `complaint`, where Clang names nothing.
pub fn words_under<'a>(messages: &'a str, complaint: &str) -> impl Iterator<Item = &'a str> {
    let pairs = std::iter::zip(messages.lines(), messages.lines().skip(1));
    pairs.filter(move |(error, _)| error.contains(complaint)).flat_map(|(_, source)| words(source))
}

/// Whether it was the linker that gave up.
pub fn link_failed(messages: &str) -> bool {
    messages.contains("ld returned") || messages.contains("linker command failed")
}

/// Whether a name is in a list, where `*` stands for any ending. A header's case and folder are free.
pub fn is_among(name: &str, list: &str) -> bool {
    let name = name.rsplit(['/', '\\']).next().unwrap_or(name);
    list.split(' ').any(|known| match known.strip_suffix('*') {
        Some(start) => name.starts_with(start),
        None => name == known || known.ends_with(".h") && name.eq_ignore_ascii_case(known),
    })
}
