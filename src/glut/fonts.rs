//! The bitmap fonts, which are numbered as in `data/fonts.txt`, and the stroke fonts.

mod stroke;

use std::collections::HashMap;
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, LazyLock};

pub use stroke::StrokeFont;

use crate::context::{Bitmap, Context, Result};

/// `GLUT_STROKE_FONT_DRAW_JOIN_DOTS`: whether `glutStrokeCharacter` adds a point at each corner.
pub(crate) static JOIN_DOTS: AtomicBool = AtomicBool::new(false);

/// A character of a bitmap font. One from 1 to 255 that the font lacks is a space.
pub(crate) fn glyph(font: usize, character: i32) -> Option<&'static Arc<Bitmap>> {
    static GLYPHS: LazyLock<HashMap<(usize, i32), Arc<Bitmap>>> =
        LazyLock::new(|| include_str!("data/fonts.txt").lines().filter_map(parse).collect());
    let space = || GLYPHS.get(&(font, b' '.into())).filter(|_| (1..256).contains(&character));
    GLYPHS.get(&(font, character)).or_else(space)
}

pub(crate) fn line_height(font: usize) -> i32 {
    [16, 14, 14, 29, 14, 16, 23].get(font).copied().unwrap_or(0)
}

pub(crate) fn bitmap_width(font: usize, character: i32) -> f32 {
    glyph(font, character).map_or(0.0, |glyph| glyph.advance[0])
}

/// Draws lines of text, the first from the raster position.
pub(crate) fn draw_bitmap_text(gl: &mut Context, font: usize, text: &[u8]) -> Result {
    let mut width = 0.0;
    for &byte in text {
        if byte == b'\n' {
            let advance = [-std::mem::take(&mut width), -line_height(font) as f32];
            gl.bitmap(Arc::new(Bitmap::new(Vec::new(), [0.0; 2], advance)))?;
        } else if let Some(glyph) = glyph(font, byte.into()) {
            gl.bitmap(glyph.clone())?;
            width += glyph.advance[0];
        }
    }
    Ok(())
}

/// The width of the longest line, given that of each character.
pub(crate) fn text_width(text: &[u8], width: impl Fn(i32) -> f32) -> f32 {
    let lines = text.split(|&byte| byte == b'\n');
    lines.map(|line| line.iter().map(|&byte| width(byte.into())).sum()).fold(0.0, f32::max)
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
    Some((key, Arc::new(Bitmap::new(pixels.collect(), origin, advance))))
}
