//! Rewrites two habits of C++ from before the standard, which Visual C++ 6 kept and no flag brings
//! back. No line moves.

use std::collections::BTreeSet;
use std::ops::Range;

use super::tokens::{Kind, Token, tokens};

pub struct Edit {
    pub replaced: Range<usize>,
    pub text: String,
}

/// The edits that declare the `missed` names as the author meant them.
pub fn declarations(source: &[u8], missed: &BTreeSet<String>) -> Vec<Edit> {
    let (tokens, mut edits) = (tokens(source), Vec::new());
    // For each open block, the counters that now belong to it.
    let mut blocks = vec![BTreeSet::new()];
    for (at, token) in tokens.iter().enumerate() {
        if token.is("{") {
            blocks.push(BTreeSet::new());
        } else if token.is("}") && blocks.len() > 1 {
            blocks.pop();
        }
        let (before, after) = (&tokens[..at], &tokens[at + 1..]);
        if !missed.contains(&token.string()) || !after.first().is_some_and(|next| next.is("=")) {
            continue;
        }
        let words =
            before.iter().rev().take_while(|it| it.kind == Kind::Word && is_specifier(it)).count();
        let (before, specifiers) = before.split_at(at - words);
        let Some(first) = specifiers.first() else { continue };
        if specifiers.iter().all(|it| it.is("const") || it.is("static")) {
            // `const size = 50;` is an `int`.
            edits.push(Edit { replaced: token.start..token.start, text: "int ".into() });
        } else if let [.., end, keyword, _] = before
            && keyword.is("for")
            && matches!(end.text, b";" | b"{" | b"}")
        {
            // The counter of a `for` lives to the end of the block around the loop.
            let is_new = blocks.last_mut().is_some_and(|block| block.insert(token.text));
            let kind = Vec::from_iter(specifiers.iter().map(Token::string)).join(" ");
            let declaration = is_new.then(|| format!("{kind} {}; ", token.string()));
            edits.extend(
                declaration.map(|text| Edit { replaced: keyword.start..keyword.start, text }),
            );
            edits.push(Edit { replaced: first.start..token.start, text: String::new() });
        }
    }
    edits
}

fn is_specifier(token: &Token) -> bool {
    const SPECIFIERS: &str = "const static register signed unsigned char short int long float double \
        size_t GLint GLuint GLfloat GLdouble UINT DWORD WORD BYTE";
    SPECIFIERS.split(' ').any(|specifier| token.is(specifier))
}

/// `source` with `edits`, none of which overlap.
pub fn edited(source: &[u8], mut edits: Vec<Edit>) -> Vec<u8> {
    edits.sort_by_key(|edit| edit.replaced.start);
    let (mut text, mut copied) = (Vec::new(), 0);
    for edit in edits {
        text.extend(&source[copied..edit.replaced.start]);
        text.extend(edit.text.bytes());
        copied = edit.replaced.end;
    }
    text.extend(&source[copied..]);
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_missed_names_are_declared_and_each_once_in_a_block() {
        let source = b"const n = 5; { for (int i = 0;;) {} for (int i = 1;;); for (int j = 0;;); }";
        let edits = declarations(source, &["i".into(), "n".into()].into());
        assert_eq!(
            String::from_utf8(edited(source, edits)).unwrap(),
            "const int n = 5; { int i; for (i = 0;;) {} for (i = 1;;); for (int j = 0;;); }"
        );
    }
}
