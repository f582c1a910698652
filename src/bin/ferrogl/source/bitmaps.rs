//! Spots readers of BMP files that take `long` for four bytes, as it is on Windows.

use super::tokens::{Kind, Token};

/// The fields of four bytes in a BMP file's headers, and the types that Windows gives them.
const FOUR_BYTES: [&str; 7] =
    ["bfSize", "bfOffBits", "biSize", "biWidth", "biHeight", "DWORD", "LONG"];

/// A name that is declared `long`, and is a field of a header or is filled by `fread`.
pub fn misread_long(tokens: &[Token]) -> Option<String> {
    let mentions_bitmaps = |token: &Token| {
        token.text.windows(3).any(|three| three.eq_ignore_ascii_case(b"bmp")) || token.is("biWidth")
    };
    if !tokens.iter().any(|token| token.is("fread") || token.is("read"))
        || !tokens.iter().any(mentions_bitmaps)
    {
        return None;
    }
    let statements = || tokens.split(|token| token.is(";"));
    let is_read = |name: &Token| {
        statements().any(|statement| {
            let mut call = statement.iter().skip_while(|token| !token.is("fread"));
            let target = call.by_ref().take_while(|token| !token.is(",")).last();
            // Reading four bytes leaves the other four as they were, and eight take the next field.
            target.is_some_and(|target| target.text == name.text)
        })
    };
    let longs = statements().flat_map(|statement| {
        let is_plain = statement.iter().filter(|token| token.is("long")).count() == 1;
        let names = statement.iter().skip_while(|token| !token.is("long"));
        let names = names.take_while(|token| token.kind == Kind::Word || token.is(","));
        names.filter(move |token| is_plain && token.kind == Kind::Word)
    });
    let mut longs = longs.filter(|name| !name.is("long") && !name.is("int"));
    longs.find(|name| FOUR_BYTES.iter().any(|it| name.is(it)) || is_read(name)).map(Token::string)
}

#[cfg(test)]
mod tests {
    use super::super::tokens::tokens;
    use super::*;

    #[test]
    fn only_a_long_from_the_file_is_suspect() {
        for (source, name) in [
            ("struct { unsigned long w, h; } *i; f(\"a.BMP\"); fread(&i->h, 4, 1, f);", Some("h")),
            ("struct { long int biWidth; } h; fread(&h, sizeof h, 1, f);", Some("biWidth")),
            ("long size; int w; loadBmp(); fread(&w, 4, 1, f); fread(p, size, 1, f);", None),
            ("long w; fread(&w, sizeof w, 1, f);", None),
        ] {
            assert_eq!(misread_long(&tokens(source.as_bytes())).as_deref(), name, "{source}");
        }
    }
}
