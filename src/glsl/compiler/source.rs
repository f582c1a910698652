//! A shader's text, and how a place in it is named in messages.

/// A byte offset in a [`Source`]'s text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position(pub u32);

/// Text whose lines end in `\n`, with continued lines joined and the byte-order mark gone.
#[derive(Debug, Default)]
pub struct Source {
    pub text: String,
    line_starts: Vec<u32>,
}

impl Source {
    pub fn new(bytes: &[u8]) -> Self {
        let raw = String::from_utf8_lossy(bytes);
        let mut rest = raw.trim_start_matches('\u{feff}');
        let mut text = String::with_capacity(rest.len());
        let mut line_starts = vec![0];
        // The ends of joined lines come back after the whole, so that later lines keep their
        // numbers.
        let mut owed = 0;
        while let Some(end) = rest.find(['\n', '\r']) {
            let (line, ending) = rest.split_at(end);
            rest = &ending
                [if ending.starts_with("\r\n") || ending.starts_with("\n\r") { 2 } else { 1 }..];
            owed += 1;
            text.push_str(line.strip_suffix('\\').unwrap_or(line));
            if !line.ends_with('\\') {
                for _ in 0..std::mem::take(&mut owed) {
                    text.push('\n');
                    line_starts.push(text.len() as u32);
                }
            }
        }
        text.push_str(rest);
        Self { text, line_starts }
    }

    /// The line that holds a position, counted from 0.
    pub fn line_of(&self, at: Position) -> usize {
        self.line_starts.partition_point(|&start| start <= at.0) - 1
    }

    /// The line that holds a position, split there.
    pub fn split_line(&self, at: Position) -> (&str, &str) {
        let (before, after) = self.text.split_at(at.0 as usize);
        (
            &before[self.line_starts[self.line_of(at)] as usize..],
            after.split('\n').next().unwrap_or_default(),
        )
    }
}

/// The numbers of lines and source strings, as `#line` has set them.
#[derive(Debug, Default)]
pub struct Numbering {
    changes: Vec<Change>,
}

#[derive(Debug)]
struct Change {
    from_line: usize,
    first: LineNumber,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LineNumber {
    pub string: u32,
    pub line: u32,
}

impl Numbering {
    pub fn renumber(&mut self, from_line: usize, first: LineNumber) {
        self.changes.push(Change { from_line, first });
    }

    pub fn number(&self, line: usize) -> LineNumber {
        let start = Change { from_line: 0, first: LineNumber { string: 0, line: 1 } };
        let earlier =
            &self.changes[..self.changes.partition_point(|change| change.from_line <= line)];
        let Change { from_line, first } = earlier.last().unwrap_or(&start);
        LineNumber { line: first.line.wrapping_add((line - from_line) as u32), ..*first }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn line_ends_become_one_kind_and_joined_lines_keep_their_count() {
        let source = Source::new(b"\xef\xbb\xbfa\\\r\nb\rc\n");
        assert_eq!(source.text, "ab\n\nc\n");
        assert_eq!(source.line_of(Position(4)), 2);
    }
}
