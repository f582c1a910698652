//! Finds the line of the program that made a call, from its debug information.

use std::backtrace::Backtrace;

/// " at FILE:LINE", or nothing where that is not known.
pub(super) fn location(trace: &Backtrace) -> String {
    let is_programs = |path: &&str| {
        let extension =
            path.rsplit_once('.').map_or("", |(_, end)| end.split(':').next().unwrap_or_default());
        // The C library has debug information on some systems, with paths that start like these.
        extension != "rs"
            && !["./csu/", "./stdlib/", "./nptl/", "./misc/", "../sysdeps/"]
                .iter()
                .any(|start| path.starts_with(start))
    };
    let text = trace.to_string();
    let Some(place) =
        text.lines().filter_map(|line| line.trim().strip_prefix("at ")).find(is_programs)
    else {
        return String::new();
    };
    let mut parts = place.trim_start_matches("./").splitn(3, ':');
    format!(" at {}:{}", parts.next().unwrap_or_default(), parts.next().unwrap_or("?"))
}
