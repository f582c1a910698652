//! Draws the outline of a glyph, as lines or as a solid.

use glam::{DVec2, DVec3, Mat4, Vec3};

use crate::context::{Context, Result};
use crate::pipeline::geometry::Primitive;
use crate::platform::drawable::Outline;
use crate::toolkits::glu::tessellator::{Properties, Tessellation, Tessellator, WindingRule};
use crate::toolkits::win32::fonts::GlyphMetrics;

#[derive(Clone, Copy)]
pub(super) enum Style {
    Lines,
    /// A face in the plane z = 0, and a body that reaches so far back from it.
    Solid {
        depth: f64,
    },
}

pub(super) fn measure(outline: &Outline) -> GlyphMetrics {
    let points = || outline.contours.iter().flatten().map(|point| point.as_vec2());
    let least = points().reduce(glam::Vec2::min).unwrap_or_default();
    let most = points().reduce(glam::Vec2::max).unwrap_or_default();
    GlyphMetrics::new(least, most, outline.advance as f32)
}

/// Draws the glyph, and moves on to the origin of the next.
pub(super) fn draw(gl: &mut Context, outline: &Outline, style: Style) -> Result {
    match style {
        Style::Lines => outline.contours.iter().try_for_each(|contour| {
            gl.begin(Primitive::LineLoop)?;
            contour.iter().for_each(|point| gl.surface_point(point.extend(0.0), DVec3::Z));
            gl.end()
        })?,
        Style::Solid { depth } => {
            gl.begin(Primitive::Triangles)?;
            for triangle in triangles(outline) {
                draw_prism(gl, triangle, depth);
            }
            gl.end()?;
        }
    }
    gl.mult_matrix(Mat4::from_translation(Vec3::X * outline.advance as f32))
}

/// The corners of a triangle, anticlockwise. Each says whether the edge from it is on the outline.
type Triangle = [(DVec2, bool); 3];

fn triangles(outline: &Outline) -> Vec<Triangle> {
    let mut tessellator = Tessellator::default();
    tessellator.begin_polygon();
    for contour in &outline.contours {
        tessellator.begin_contour();
        contour.iter().for_each(|&point| tessellator.vertex(point.extend(0.0), point));
        tessellator.end_contour();
    }
    let properties =
        Properties { rule: WindingRule::Nonzero, normal: DVec3::Z, ..Properties::default() };
    let crossing = |position: DVec3, _, _| Some(position.truncate());
    match tessellator.end_polygon().tessellate(properties, crossing) {
        Ok(Tessellation::Triangles(triangles)) => triangles,
        _ => Vec::new(),
    }
}

/// Draws a triangle of the face and, given any depth, its back and the walls at the outline.
fn draw_prism(gl: &mut Context, triangle: Triangle, depth: f64) {
    triangle.iter().for_each(|(point, _)| gl.surface_point(point.extend(0.0), DVec3::Z));
    if depth <= 0.0 {
        return;
    }
    triangle
        .iter()
        .rev()
        .for_each(|(point, _)| gl.surface_point(point.extend(-depth), DVec3::NEG_Z));
    for (index, &(from, _)) in triangle.iter().enumerate().filter(|(_, corner)| corner.1) {
        let (to, _) = triangle[(index + 1) % 3];
        let outwards = (from - to).perp().normalize_or_zero().extend(0.0);
        let wall =
            [(from, 0.0), (from, -depth), (to, -depth), (from, 0.0), (to, -depth), (to, 0.0)];
        wall.into_iter().for_each(|(point, z)| gl.surface_point(point.extend(z), outwards));
    }
}
