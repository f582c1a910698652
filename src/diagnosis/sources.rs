//! The text of the program's source files, where they are still to be found.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::sites::Line;

/// Each file is read once.
#[derive(Default)]
pub(super) struct Sources(HashMap<PathBuf, Vec<String>>);

impl Sources {
    fn lines(&mut self, path: &Path) -> &[String] {
        self.0.entry(path.into()).or_insert_with(|| {
            let bytes = path.is_file().then(|| std::fs::read(path).ok()).flatten();
            let text = String::from_utf8_lossy(bytes.as_deref().unwrap_or_default());
            text.lines().map(|line| line.trim().into()).collect()
        })
    }

    /// Empty if the file cannot be read.
    pub fn text(&mut self, Line { path, number }: &Line) -> &str {
        self.lines(path).get((*number as usize).wrapping_sub(1)).map_or("", String::as_str)
    }

    /// Whether a file has `code` outside its comments, with any spaces. `None` if it cannot be read.
    pub fn has(&mut self, path: &Path, code: &str) -> Option<bool> {
        let lines = self.lines(path);
        (!lines.is_empty()).then(|| without_comments(lines).contains(code))
    }
}

/// It also leaves out spaces, and takes no notice of strings.
fn without_comments(lines: &[String]) -> String {
    let code = lines.iter().flat_map(|line| line.split("//").next()).collect::<String>();
    let mut parts = code.split("/*");
    let first = parts.next();
    let others = parts.filter_map(|part| Some(part.split_once("*/")?.1));
    first.into_iter().chain(others).flat_map(str::split_whitespace).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_and_spaces_are_left_out() {
        let lines = ["a( 1 ); // b", "c /* d", "e */ f"].map(String::from);
        assert_eq!(without_comments(&lines), "a(1);cf");
    }
}
