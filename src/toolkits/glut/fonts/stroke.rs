//! The two stroke fonts, which are drawn as lines in the plane z = 0.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering};

use glam::{Mat4, Vec2};

use crate::context::{Context, Result};
use crate::pipeline::geometry::{Attribute, Primitive};

/// The length of one step of the grid of `data/strokes.txt`.
const GRID: f32 = 100.0 / 21.0;
const MONO_ADVANCE: f32 = 104.762;

/// `GLUT_STROKE_FONT_DRAW_JOIN_DOTS`: whether `glutStrokeCharacter` adds a point at each corner.
pub(crate) static JOIN_DOTS: AtomicBool = AtomicBool::new(false);

/// A font of lines, which has the characters of ASCII.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StrokeFont {
    /// `GLUT_STROKE_ROMAN`.
    Roman,
    /// `GLUT_STROKE_MONO_ROMAN`, whose characters have one width.
    MonoRoman,
}

#[derive(Clone)]
struct Glyph {
    advance: f32,
    /// How far to the right the strokes are drawn.
    left: f32,
    strokes: Vec<Vec<Vec2>>,
}

impl StrokeFont {
    /// From one line to the next.
    pub const LINE_HEIGHT: f32 = 152.381;

    pub(crate) fn width(self, character: i32) -> f32 {
        self.glyph(character).map_or(0.0, |glyph| glyph.advance)
    }

    /// The ends of each straight piece of a character.
    pub(crate) fn segments(self, character: i32) -> impl Iterator<Item = [Vec2; 2]> {
        self.glyph(character).into_iter().flat_map(|glyph| {
            let pairs = glyph.strokes.iter().flat_map(|stroke| stroke.windows(2));
            pairs.map(|pair| [pair[0], pair[1]].map(|point| point + Vec2::X * glyph.left))
        })
    }

    /// Draws a character, and moves the current matrix past it.
    pub(crate) fn draw_character(self, gl: &mut Context, character: i32) -> Result {
        let dots = JOIN_DOTS.load(Ordering::Relaxed);
        self.glyph(character).map_or(Ok(()), |glyph| glyph.draw(gl, dots))
    }

    pub(crate) fn draw_text(self, gl: &mut Context, text: &[u8]) -> Result {
        let mut width = 0.0;
        for &byte in text {
            if byte == b'\n' {
                translate(gl, -Vec2::new(std::mem::take(&mut width), Self::LINE_HEIGHT))?;
            } else if let Some(glyph) = self.glyph(byte.into()) {
                glyph.draw(gl, false)?;
                width += glyph.advance;
            }
        }
        Ok(())
    }

    fn glyph(self, character: i32) -> Option<&'static Glyph> {
        static FONTS: LazyLock<[Vec<Option<Glyph>>; 2]> = LazyLock::new(load);
        FONTS[self as usize].get(usize::try_from(character).ok()?)?.as_ref()
    }
}

impl Glyph {
    fn draw(&self, gl: &mut Context, dots: bool) -> Result {
        for stroke in &self.strokes {
            for primitive in
                [Primitive::LineStrip].into_iter().chain(dots.then_some(Primitive::Points))
            {
                gl.begin(primitive)?;
                for point in stroke {
                    gl.attribute(Attribute::POSITION, [self.left + point.x, point.y, 0.0, 1.0]);
                }
                gl.end()?;
            }
        }
        translate(gl, Vec2::X * self.advance)
    }

    /// This glyph in the middle of a cell of Mono Roman.
    fn centred(&self) -> Self {
        let width = self.strokes.iter().flatten().map(|point| point.x).fold(0.0, f32::max);
        Self { advance: MONO_ADVANCE, left: (MONO_ADVANCE - width) / 2.0, ..self.clone() }
    }
}

fn translate(gl: &mut Context, by: Vec2) -> Result {
    gl.mult_matrix(Mat4::from_translation(by.extend(0.0)))
}

/// The glyphs of each font, by character.
fn load() -> [Vec<Option<Glyph>>; 2] {
    let (mut roman, mut mono) = (vec![None; 128], vec![None; 128]);
    for line in include_str!("../data/strokes.txt").lines().filter(|line| !line.starts_with('#')) {
        let mut parts = line.split('|').map(|part| {
            part.split_whitespace().filter_map(|word| word.parse().ok()).collect::<Vec<f32>>()
        });
        let Some(&[character, advance, left]) = parts.next().as_deref() else { continue };
        let strokes =
            parts.map(|part| part.chunks(2).map(|xy| Vec2::from_slice(xy) * GRID).collect());
        let glyph = Glyph { advance, left, strokes: strokes.collect() };
        if line.starts_with("mono") {
            mono[character as usize] = Some(glyph);
        } else {
            mono[character as usize] = Some(glyph.centred());
            roman[character as usize] = Some(glyph);
        }
    }
    [roman, mono]
}
