//! WGL's fonts, made from GLUT's: the nearest bitmap font, and strokes that are given a body.

use glam::{DVec3, Vec2};

use crate::context::{Context, ListMode, Result};
use crate::pipeline::geometry::Primitive;
use crate::toolkits::glut::fonts::{Font, StrokeFont};

/// The size of a stroke font's unit, in ems: its capitals, of 100 units, are then as tall as Arial's.
const UNIT: f32 = 0.0072;

/// What `CreateFont` has been asked for.
#[derive(Clone, Copy)]
pub(crate) struct Face {
    bitmaps: Font,
    strokes: StrokeFont,
    /// Half the width of a stroke, in ems.
    radius: f32,
}

/// `GLYPHMETRICSFLOAT`, in ems.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub(crate) struct GlyphMetrics {
    size: [f32; 2],
    top_left: [f32; 2],
    advance: [f32; 2],
}

impl GlyphMetrics {
    /// From the corners of the box around a glyph.
    pub fn new(least: Vec2, most: Vec2, advance: f32) -> Self {
        Self { size: (most - least).into(), top_left: [least.x, most.y], advance: [advance, 0.0] }
    }
}

impl Default for Face {
    /// The system's font.
    fn default() -> Self {
        Self::new(12, 700, 0, "")
    }
}

impl Face {
    pub fn new(height: i32, weight: i32, pitch_and_family: u32, name: &str) -> Self {
        use Font::*;
        let is_named = |words: &[&str]| words.iter().any(|word| name.to_lowercase().contains(word));
        let is_fixed =
            pitch_and_family & 3 == 1 || is_named(&["courier", "consol", "mono", "fixed"]);
        let is_roman = pitch_and_family >> 4 == 1 || is_named(&["times", "roman", "georgia"]);
        let sizes: &[(u32, Font)] = match (is_fixed, is_roman) {
            (true, _) => &[(13, Fixed8By13), (15, Fixed9By15)],
            (_, true) => &[(10, TimesRoman10), (24, TimesRoman24)],
            _ => &[(10, Helvetica10), (12, Helvetica12), (18, Helvetica18)],
        };
        let wanted = if height == 0 { 12 } else { height.unsigned_abs() };
        let nearest = sizes.iter().rev().min_by_key(|(size, _)| size.abs_diff(wanted));
        Self {
            bitmaps: nearest.map_or(Helvetica12, |&(_, font)| font),
            strokes: if is_fixed { StrokeFont::MonoRoman } else { StrokeFont::Roman },
            radius: if weight > 500 { 0.05 } else { 0.035 },
        }
    }

    /// Makes the display list of a character's bitmap.
    pub fn compile_bitmap(self, gl: &mut Context, list: u32, character: i32) -> Result {
        gl.new_list(list, ListMode::Compile)?;
        let glyph = self.bitmaps.glyph(character);
        glyph.map_or(Ok(()), |glyph| gl.bitmap(glyph.clone())).and(gl.end_list())
    }

    /// Makes the display list of a character's outline: lines or, with a `depth`, a solid that
    /// reaches so far back from the plane z = 0.
    pub fn compile_outline(
        self,
        gl: &mut Context,
        list: u32,
        character: i32,
        depth: Option<f32>,
    ) -> Result<GlyphMetrics> {
        let segments: Vec<_> =
            self.strokes.segments(character).map(|ends| ends.map(|it| it * UNIT)).collect();
        let advance = self.strokes.width(character) * UNIT;
        gl.new_list(list, ListMode::Compile)?;
        let drawn = self.draw_outline(gl, &segments, depth);
        let moved = gl.mult_matrix(glam::Mat4::from_translation(glam::Vec3::X * advance));
        drawn.and(moved).and(gl.end_list())?;
        let points = || segments.iter().flatten().copied();
        let least = points().reduce(Vec2::min).map_or(Vec2::ZERO, |it| it - self.radius);
        let most = points().reduce(Vec2::max).map_or(Vec2::ZERO, |it| it + self.radius);
        Ok(GlyphMetrics::new(least, most, advance))
    }

    fn draw_outline(self, gl: &mut Context, segments: &[[Vec2; 2]], depth: Option<f32>) -> Result {
        let at = |point: Vec2, z: f32| point.extend(z).as_dvec3();
        let Some(depth) = depth else {
            gl.begin(Primitive::Lines)?;
            segments.iter().flatten().for_each(|&point| gl.surface_point(at(point, 0.0), DVec3::Z));
            return gl.end();
        };
        gl.begin(Primitive::Triangles)?;
        for &segment in segments {
            let rim = self.rim(segment);
            for (index, &(from, from_normal)) in rim.iter().enumerate() {
                let (to, to_normal) = rim[(index + 1) % rim.len()];
                [segment[0], from, to]
                    .into_iter()
                    .for_each(|it| gl.surface_point(at(it, 0.0), DVec3::Z));
                if depth > 0.0 {
                    let back = [segment[0], to, from];
                    back.into_iter().for_each(|it| gl.surface_point(at(it, -depth), DVec3::NEG_Z));
                    let (a, b) = ((from, from_normal), (to, to_normal));
                    let wall =
                        [(a, 0.0), (a, -depth), (b, -depth), (a, 0.0), (b, -depth), (b, 0.0)];
                    for ((point, normal), z) in wall {
                        gl.surface_point(at(point, z), at(normal, 0.0));
                    }
                }
            }
        }
        gl.end()
    }

    /// The edge of a stroke with round ends, anticlockwise, each point with its normal.
    fn rim(self, [from, to]: [Vec2; 2]) -> Vec<(Vec2, Vec2)> {
        const SLANT: f32 = std::f32::consts::FRAC_1_SQRT_2;
        let half_turn = [[0.0, -1.0], [SLANT, -SLANT], [1.0, 0.0], [SLANT, SLANT], [0.0, 1.0]];
        let along = (to - from).normalize_or(Vec2::X);
        let cap = |(end, ahead): (Vec2, Vec2)| {
            half_turn
                .map(|turn| ahead.rotate(turn.into()))
                .map(|normal| (end + normal * self.radius, normal))
        };
        [(to, along), (from, -along)].into_iter().flat_map(cap).collect()
    }
}
