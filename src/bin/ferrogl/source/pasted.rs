//! Undoes what slides and word processors do to code that is pasted from them.

use super::tokens::{self, Kind};

/// Typographic characters, what each stands for, and its byte in Windows-1252.
const TYPOGRAPHY: [(char, &str, Option<u8>); 12] = [
    ('\u{a0}', " ", Some(0xa0)),
    ('\u{2002}', " ", None),
    ('\u{2003}', " ", None),
    ('\u{202f}', " ", None),
    ('\u{3000}', " ", None),
    ('\u{200b}', "", None),
    ('“', "\"", Some(0x93)),
    ('”', "\"", Some(0x94)),
    ('‘', "'", Some(0x91)),
    ('’', "'", Some(0x92)),
    ('–', "-", Some(0x96)),
    ('−', "-", None),
];

/// The plain form of the typographic character that `rest` starts with, and that character's length.
fn plain_form(rest: &[u8], is_utf8: bool) -> Option<(&'static str, usize)> {
    rest.first().filter(|byte| !byte.is_ascii())?;
    TYPOGRAPHY.iter().find_map(|&(character, plain, byte)| {
        if rest.starts_with(character.encode_utf8(&mut [0; 4]).as_bytes()) {
            Some((plain, character.len_utf8()))
        } else {
            (!is_utf8 && byte == Some(rest[0])).then_some((plain, 1))
        }
    })
}

/// `source` with plain spaces, quotes and minus signs outside its comments and literals, if that
/// changes anything.
pub fn made_plain(source: &[u8]) -> Option<Vec<u8>> {
    if source.is_ascii() {
        return None;
    }
    let is_utf8 = str::from_utf8(source).is_ok();
    let (mut plain, mut rest) = (Vec::new(), source);
    // The quote of a literal that a curly one opened.
    let mut open_quote: Option<u8> = None;
    while let Some(&first) = rest.first() {
        let replacement = plain_form(rest, is_utf8);
        let byte = replacement.map_or(Some(first), |(text, _)| text.bytes().next());
        let closes = open_quote.is_some() && (byte == open_quote || first == b'\n');
        let (text, length) = match (replacement, open_quote) {
            (Some((text, length)), _) if open_quote.is_none() || closes => {
                (text.as_bytes(), length)
            }
            (_, Some(_)) => {
                let length = if first == b'\\' { rest.len().min(2) } else { 1 };
                (&rest[..length], length)
            }
            _ => {
                let (kind, length) = tokens::next(rest, false);
                let token = &rest[..length.min(rest.len())];
                let length = match kind {
                    Some(Kind::Literal) => before_curly_end(token, is_utf8),
                    _ => token.len(),
                };
                open_quote = (length < token.len()).then_some(first);
                (&token[..length], length)
            }
        };
        if closes {
            open_quote = None;
        } else if replacement.is_some() && open_quote.is_none() {
            open_quote = byte.filter(|byte| b"\"'".contains(byte));
        }
        plain.extend(text);
        rest = &rest[length..];
    }
    (plain != source).then_some(plain)
}

/// How much of a literal to keep: all of one that is closed, and of another, what comes before the
/// curly quote that was meant to close it.
fn before_curly_end(literal: &[u8], is_utf8: bool) -> usize {
    let closes = |at: &usize| {
        plain_form(&literal[*at..], is_utf8)
            .is_some_and(|(text, _)| text.as_bytes() == &literal[..1])
    };
    let is_closed = literal.len() > 1 && literal.last() == literal.first();
    (1..literal.len()).filter(|_| !is_closed).find(closes).unwrap_or(literal.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plain(source: &str) -> Option<String> {
        made_plain(source.as_bytes()).map(|bytes| String::from_utf8(bytes).unwrap())
    }

    #[test]
    fn code_becomes_plain_and_text_stays() {
        assert_eq!(
            plain("f(“it’s // a–b”,\u{a0}‘x’, –1);").unwrap(),
            "f(\"it’s // a–b\", 'x', -1);"
        );
        assert_eq!(plain("f(\"a”);\ng(“b\");").unwrap(), "f(\"a\");\ng(\"b\");");
        assert_eq!(plain("f(\"“a”\u{a0}\"); // “b”\nint é;"), None);
    }

    #[test]
    fn a_code_page_keeps_its_bytes() {
        assert_eq!(made_plain(b"f(\x93\xe9\x94,\xa01)").unwrap(), b"f(\"\xe9\", 1)");
    }
}
