//! The seven bitmap fonts, which `data/fonts.txt` numbers in the order of [`Font`].

use std::collections::HashMap;
use std::sync::{Arc, LazyLock};

use crate::context::{Bitmap, Context, Result};
use crate::session::Typeface;

/// A font of pixels, which has the characters of Latin-1. The number is its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Font {
    /// `GLUT_BITMAP_9_BY_15`.
    Fixed9By15,
    /// `GLUT_BITMAP_8_BY_13`.
    Fixed8By13,
    /// `GLUT_BITMAP_TIMES_ROMAN_10`.
    TimesRoman10,
    /// `GLUT_BITMAP_TIMES_ROMAN_24`.
    TimesRoman24,
    /// `GLUT_BITMAP_HELVETICA_10`.
    Helvetica10,
    /// `GLUT_BITMAP_HELVETICA_12`.
    Helvetica12,
    /// `GLUT_BITMAP_HELVETICA_18`.
    Helvetica18,
}

/// A font's number and a character.
type Key = (usize, i32);

static GLYPHS: LazyLock<HashMap<Key, Arc<Bitmap>>> =
    LazyLock::new(|| include_str!("../data/fonts.txt").lines().filter_map(parse).collect());

impl Font {
    /// A character from 1 to 255 that the font lacks is a space.
    pub(crate) fn glyph(self, character: i32) -> Option<&'static Arc<Bitmap>> {
        let find = |character| GLYPHS.get(&(self as usize, character));
        find(character).or_else(|| find(b' '.into()).filter(|_| (1..256).contains(&character)))
    }

    pub(crate) fn width(self, character: i32) -> f32 {
        self.glyph(character).map_or(0.0, |glyph| glyph.advance[0])
    }

    /// From one line to the next.
    pub(crate) fn height(self) -> i32 {
        match self {
            Self::Fixed8By13 | Self::TimesRoman10 | Self::Helvetica10 => 14,
            Self::Fixed9By15 | Self::Helvetica12 => 16,
            Self::Helvetica18 => 23,
            Self::TimesRoman24 => 29,
        }
    }

    /// Draws lines of text, the first from the raster position.
    pub(crate) fn draw_text(self, gl: &mut Context, text: &[u8]) -> Result {
        let mut width = 0.0;
        for &byte in text {
            if byte == b'\n' {
                let advance = [-std::mem::take(&mut width), -self.height() as f32];
                gl.bitmap(Arc::new(Bitmap::new(Vec::new(), [0.0; 2], advance)))?;
            } else if let Some(glyph) = self.glyph(byte.into()) {
                gl.bitmap(glyph.clone())?;
                width += glyph.advance[0];
            }
        }
        Ok(())
    }
}

impl Typeface for Font {
    fn glyph(&self, character: u8) -> Option<&Bitmap> {
        Font::glyph(*self, character.into()).map(|glyph| &**glyph)
    }

    fn line_height(&self) -> i32 {
        self.height()
    }
}

/// `None` for a comment.
fn parse(line: &str) -> Option<(Key, Arc<Bitmap>)> {
    let mut words = line.split(' ');
    let key = (words.next()?.parse().ok()?, words.next()?.parse().ok()?);
    let mut number = || words.next()?.parse::<f32>().ok();
    let (advance, origin) = ([number()?, 0.0], [-number()?, -number()?]);
    let rows = words.filter_map(|row| u32::from_str_radix(row, 16).ok()).zip(0..);
    let pixels =
        rows.flat_map(|(row, y)| (0..32).filter(move |x| row >> x & 1 != 0).map(move |x| [x, y]));
    Some((key, Arc::new(Bitmap::new(pixels.collect(), origin, advance))))
}
