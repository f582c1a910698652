//! The bitmap fonts.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock};

use crate::context::Bitmap;

/// A character of one of the fonts, which are numbered as in `data/fonts.txt`.
pub(crate) fn glyph(font: usize, character: i32) -> Option<&'static Arc<Bitmap>> {
    static GLYPHS: LazyLock<HashMap<(usize, i32), Arc<Bitmap>>> =
        LazyLock::new(|| include_str!("data/fonts.txt").lines().filter_map(parse).collect());
    GLYPHS.get(&(font, character))
}

/// `None` for a comment.
fn parse(line: &str) -> Option<((usize, i32), Arc<Bitmap>)> {
    let mut words = line.split(' ');
    let key = (words.next()?.parse().ok()?, words.next()?.parse().ok()?);
    let mut number = || words.next()?.parse::<f32>().ok();
    let (advance, origin) = ([number()?, 0.0], [-number()?, -number()?]);
    let rows = words.filter_map(|row| u32::from_str_radix(row, 16).ok()).zip(0..);
    let pixels =
        rows.flat_map(|(row, y)| (0..32).filter(move |x| row >> x & 1 != 0).map(move |x| [x, y]));
    Some((key, Arc::new(Bitmap { pixels: pixels.collect(), origin, advance })))
}
