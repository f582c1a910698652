//! The safe Rust API.

mod colors;
mod drawing;
mod errors;
mod objects;
mod programs;
mod twin;
mod window;

use ferrogl::{Color, Context};

const RED: [u8; 4] = [255, 0, 0, 255];
const GREEN: [u8; 4] = [0, 255, 0, 255];
const BLACK: [u8; 4] = [0, 0, 0, 255];
const WHITE: [u8; 4] = [255; 4];

/// A black context of 16 by 16, with coordinates in pixels.
fn context() -> Context {
    let mut gl = Context::new(16, 16).unwrap();
    gl.set_ortho([0.0, 16.0], [0.0, 16.0], [-1.0, 1.0]).unwrap();
    gl.clear(Color::BLACK);
    gl
}

/// Covers such a context, with texture coordinates from 0 to 1.
fn cover(gl: &mut Context) {
    gl.draw(ferrogl::Primitive::Quads, |v| {
        for [s, t] in [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]] {
            v.tex_coord([s, t]).vertex2([16.0 * s, 16.0 * t]);
        }
    });
}

fn count(gl: &mut Context, color: [u8; 4]) -> usize {
    gl.image().pixels().filter(|pixel| pixel.0 == color).count()
}

#[track_caller]
fn refused<T: std::fmt::Debug>(result: ferrogl::Result<T>, words: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(words), "{message}");
}
