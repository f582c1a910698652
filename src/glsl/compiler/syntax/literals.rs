//! The values of numbers, as they are written.

use super::lexer::Token;
use crate::glsl::Scalar;
use crate::glsl::compiler::language::{Language, unsupported};
use crate::glsl::compiler::log::{Result, bail, diagnostic, ensure};

/// A decimal, octal or hexadecimal integer with no suffix. One that is too large saturates.
pub fn integer(text: &str) -> Option<u64> {
    let (digits, radix) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&text[2..], 16),
        [b'0', _, ..] => (&text[1..], 8),
        _ => (text, 10),
    };
    let valid = !digits.is_empty() && digits.chars().all(|digit| digit.is_digit(radix));
    valid.then(|| u64::from_str_radix(digits, radix).unwrap_or(u64::MAX))
}

/// The type and the bits of a number.
pub fn number(token: &Token, language: Language) -> Result<(Scalar, u32)> {
    let (text, at) = (&*token.text, token.at);
    let unsigned = text.strip_suffix(['u', 'U']);
    if let Some(value) = integer(unsigned.unwrap_or(text)) {
        ensure!(
            value <= u32::MAX.into() || language.version < 130,
            at,
            "`{text}` does not fit in 32 bits"
        );
        if unsigned.is_some() {
            language.need_version(130, "an unsigned integer", at)?;
        }
        return Ok((if unsigned.is_some() { Scalar::Uint } else { Scalar::Int }, value as u32));
    }
    if language.version >= 400 && (text.ends_with("lf") || text.ends_with("LF")) {
        return Err(unsupported("double precision", at));
    }
    let digits = text.strip_suffix(['f', 'F']).unwrap_or(text);
    let Ok(value) = digits.parse::<f32>() else { bail!(at, "`{text}` is not a number") };
    if !digits.contains(['.', 'e', 'E']) {
        let error = diagnostic!(at, "`{text}` is not a number");
        return Err(if digits == text {
            error
        } else {
            error.with_remedy(format!("write `{digits}.0`"))
        });
    }

    Ok((Scalar::Float, value.to_bits()))
}
