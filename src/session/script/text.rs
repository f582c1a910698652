//! From the bytes of a script, however an editor saved them, to words.

use std::fmt;

/// The text of a file in UTF-8 or UTF-16, with or without a mark, or else Latin-1. Lines end in `\n`.
pub fn decode_text(bytes: &[u8]) -> String {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<_> = bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect();
        String::from_utf16_lossy(&units)
    };
    // A file begins with a mark or with ASCII, whose other byte in UTF-16 is zero.
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=127, 0, ..] => utf16(u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=127, ..] => utf16(u16::from_be_bytes),
        _ => crate::platform::decode_bytes(bytes),
    };
    text.replace(['\u{FEFF}', '\u{1A}'], "").replace("\r\n", "\n").replace('\r', "\n")
}

pub(super) struct Word {
    pub text: String,
    pub quoted: bool,
}

impl fmt::Display for Word {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "`{}`", self.text.chars().take(40).collect::<String>().escape_debug())
    }
}

/// `text` as one word.
pub(super) fn quote(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

/// The text up to the closing quote, and what follows that.
fn quoted(line: &str, closing: char) -> Option<(String, &str)> {
    let (mut text, mut rest) = (String::new(), line.chars());
    loop {
        match rest.next()? {
            '\\' if rest.as_str().starts_with(['\\', '"']) => text.extend(rest.next()),
            end if end == closing => return Some((text, rest.as_str())),
            other => text.push(other),
        }
    }
}

pub(super) fn words(mut line: &str) -> Result<Vec<Word>, String> {
    let mut words: Vec<Word> = Vec::new();
    loop {
        line = line.trim_start();
        let (bare, after) = line.split_at(line.find(char::is_whitespace).unwrap_or(line.len()));
        // Where a key is due, a lone `#` or `"` is that key.
        let key_is_due =
            matches!(&words[..], [only] if only.text.to_lowercase().starts_with("key"));
        let is_key = key_is_due && (bare == "#" || bare == "\"" && !after.contains('"'));
        let mut characters = line.chars();
        let (word, rest) = match characters.next() {
            None => return Ok(words),
            Some('#') if !is_key => return Ok(words),
            Some(opening @ ('"' | '“')) if !is_key => {
                let closing = if opening == '“' { '”' } else { '"' };
                let (text, rest) =
                    quoted(characters.as_str(), closing).ok_or("a quotation is not closed")?;
                (Word { text, quoted: true }, rest)
            }
            _ => {
                let end = bare.find('#').filter(|&at| at > 0 && !bare[..at].ends_with('+'));
                let (text, rest) = line.split_at(end.unwrap_or(bare.len()));
                (Word { text: text.into(), quoted: false }, rest)
            }
        };
        words.push(word);
        line = rest;
    }
}
