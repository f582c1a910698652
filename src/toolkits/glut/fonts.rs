//! The bitmap fonts and the stroke fonts.

mod bitmap;
mod stroke;

pub use bitmap::Font;
pub(crate) use stroke::JOIN_DOTS;
pub use stroke::StrokeFont;

/// The width of the longest line, given that of each character.
pub(crate) fn text_width(text: &[u8], width: impl Fn(i32) -> f32) -> f32 {
    let lines = text.split(|&byte| byte == b'\n');
    lines.map(|line| line.iter().map(|&byte| width(byte.into())).sum()).fold(0.0, f32::max)
}
