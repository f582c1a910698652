//! Finds the line of the program that made a call, from its debug information.

use std::backtrace::Backtrace;

/// Whether `FILE:LINE:COLUMN` is neither in this library nor in the C library.
fn is_the_programs(place: &str) -> bool {
    /// The C library has debug information on some systems, with paths that start like these.
    const C_LIBRARY: [&str; 5] = ["./csu/", "./stdlib/", "./nptl/", "./misc/", "../sysdeps/"];
    let extension = place.rsplit_once('.').and_then(|(_, end)| end.split(':').next());
    extension != Some("rs") && !C_LIBRARY.iter().any(|start| place.starts_with(start))
}

/// " at FILE:LINE", or nothing where that is not known.
pub(super) fn location(trace: &Backtrace) -> String {
    let text = trace.to_string();
    let mut places = text.lines().filter_map(|line| line.trim().strip_prefix("at "));
    let Some(place) = places.find(|place| is_the_programs(place)) else {
        return String::new();
    };
    let mut parts = place.trim_start_matches("./").splitn(3, ':');
    format!(" at {}:{}", parts.next().unwrap_or_default(), parts.next().unwrap_or("?"))
}
