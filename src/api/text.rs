//! Text, in GLUT's fonts.

use super::{Anchor, Context, Result};
use crate::toolkits::glut::fonts;
pub use crate::toolkits::glut::fonts::{Font, StrokeFont};

/// Any character past `last` becomes a question mark.
fn encode(text: &str, last: char) -> Vec<u8> {
    text.chars().map(|character| if character <= last { character as u8 } else { b'?' }).collect()
}

const LAST_OF_LATIN_1: char = 'ÿ';
const LAST_OF_ASCII: char = '~';

impl Font {
    /// The width of a text's longest line, in pixels.
    pub fn text_width(self, text: &str) -> f32 {
        fonts::text_width(&encode(text, LAST_OF_LATIN_1), |character| self.width(character))
    }

    /// The pixels from one line to the next.
    pub fn line_height(self) -> f32 {
        self.height() as f32
    }
}

impl StrokeFont {
    /// The width of a text's longest line.
    pub fn text_width(self, text: &str) -> f32 {
        fonts::text_width(&encode(text, LAST_OF_ASCII), |character| self.width(character))
    }
}

impl Context {
    /// Writes lines of text in the current colour. The first line's baseline starts at the anchor.
    pub fn draw_text(&mut self, at: Anchor, font: Font, text: &str) {
        self.move_to(at);
        let text = encode(text, LAST_OF_LATIN_1);
        let drawn = font.draw_text(&mut self.engine, &text);
        self.defer(drawn);
    }

    /// Draws text as lines in the plane z = 0, from the origin. A capital is 100 units high.
    pub fn draw_stroke_text(&mut self, font: StrokeFont, text: &str) -> Result {
        self.with_matrix(|gl| Ok(font.draw_text(&mut gl.engine, &encode(text, LAST_OF_ASCII))?))
    }
}
