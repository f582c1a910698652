//! Text that is safe inside a page: HTML, and JSON with its pictures and bytes.

use std::collections::HashMap;

use image::codecs::png::PngEncoder;
use image::{ExtendedColorType, ImageEncoder};

pub(super) fn html(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;")];
    entities.iter().fold(text.into(), |text, (letter, entity)| text.replace(*letter, entity))
}

/// A JSON string. It has no `<`, and so cannot end the script that holds it.
pub(super) fn string(text: &str) -> String {
    let mut json = String::from('"');
    for letter in text.chars() {
        match letter {
            '"' | '\\' | '<' | ..' ' => json += &format!("\\u{:04x}", letter as u32),
            _ => json.push(letter),
        }
    }
    json + "\""
}

/// A JSON array of values that are JSON already.
pub(super) fn array<T: ToString>(values: impl IntoIterator<Item = T>) -> String {
    format!("[{}]", values.into_iter().map(|it| it.to_string()).collect::<Vec<_>>().join(","))
}

/// A JSON object of values that are JSON already.
pub(super) fn object(members: &[(&str, String)]) -> String {
    let members: Vec<_> =
        members.iter().map(|(name, value)| format!("\"{name}\":{value}")).collect();
    format!("{{{}}}", members.join(","))
}

fn base64(bytes: &[u8]) -> String {
    const DIGITS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let mut text = String::with_capacity(bytes.len().div_ceil(3) * 4);
    for group in bytes.chunks(3) {
        let bits = (0..3).fold(0, |bits, i| bits << 8 | usize::from(*group.get(i).unwrap_or(&0)));
        let digit = |i| if i <= group.len() { DIGITS[bits >> (18 - 6 * i) & 63] } else { b'=' };
        text.extend((0..4).map(|i| char::from(digit(i))));
    }
    text
}

/// Bytes as a JSON string.
pub(super) fn bytes(bytes: &[u8]) -> String {
    format!("\"{}\"", base64(bytes))
}

/// The address of a picture, as a JSON string. Its rows come from the bottom.
pub(super) fn png([width, height]: [usize; 2], pixels: impl Iterator<Item = u32>) -> String {
    let rows: Vec<u8> = pixels.flat_map(u32::to_le_bytes).collect();
    let (rows, mut file) =
        (rows.rchunks(4 * width.max(1)).collect::<Vec<_>>().concat(), Vec::new());
    // Only a picture of no size fails, and then shows as none.
    PngEncoder::new(&mut file)
        .write_image(&rows, width as u32, height as u32, ExtendedColorType::Rgba8)
        .ok();
    format!("\"data:image/png;base64,{}\"", base64(&file))
}

/// JSON values that many draws share, each kept once.
#[derive(Default)]
pub(super) struct Table {
    places: HashMap<String, usize>,
    values: Vec<String>,
}

impl Table {
    pub fn place_of(&mut self, value: String) -> usize {
        *self.places.entry(value).or_insert_with_key(|value| {
            self.values.push(value.clone());
            self.values.len() - 1
        })
    }

    pub fn into_json(self) -> String {
        array(self.values)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn base64_is_that_of_rfc_4648() {
        let encoded = ["", "f", "fo", "foo", "foobar"].map(|text| base64(text.as_bytes()));
        assert_eq!(encoded, ["", "Zg==", "Zm8=", "Zm9v", "Zm9vYmFy"]);
    }

    #[test]
    fn markup_stays_text() {
        assert_eq!(string("</script>\"\\\n"), r#""\u003c/script>\u0022\u005c\u000a""#);
        assert_eq!(html("<b a=\"&\">"), "&lt;b a=&quot;&amp;&quot;&gt;");
    }
}
