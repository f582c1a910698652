//! Drawing a vertex at a time.

use std::fmt;

use glam::{Vec2, Vec3, Vec4};

use super::environment::texture_unit;
use super::{Color, Context, Face, Material, Primitive, Result, number};
use crate::pipeline::geometry::Attribute;

/// The calls that are legal between `glBegin` and `glEnd`. [`Context::draw`] lends one.
///
/// A value holds for each vertex that follows, here and in later draws. State cannot change:
///
/// ```compile_fail,E0599
/// # fn f(gl: &mut ferrogl::Context) {
/// gl.draw(ferrogl::Primitive::Lines, |v| v.translate([1.0, 0.0, 0.0]));
/// # }
/// ```
///
/// Nor is the context within reach, so one draw cannot begin inside another:
///
/// ```compile_fail,E0499
/// # use ferrogl::Primitive::Lines;
/// # fn f(gl: &mut ferrogl::Context) {
/// gl.draw(Lines, |_| gl.draw(Lines, |_| {}));
/// # }
/// ```
///
/// And there is no vertex after the end:
///
/// ```compile_fail,E0521
/// # fn f(gl: &mut ferrogl::Context) {
/// let mut kept = None;
/// gl.draw(ferrogl::Primitive::Lines, |v| kept = Some(v));
/// kept.unwrap().vertex([0.0, 0.0, 0.0]);
/// # }
/// ```
pub struct Vertices<'a>(&'a mut Context);

impl Vertices<'_> {
    #[inline(always)]
    fn set(&mut self, attribute: Attribute, value: [f32; 4]) -> &mut Self {
        self.0.engine.attribute(attribute, value);
        self
    }

    /// Issues a vertex.
    #[inline]
    pub fn vertex(&mut self, position: impl Into<Vec3>) {
        self.vertex4(position.into().extend(1.0));
    }

    /// Issues a vertex in the plane z = 0.
    #[inline]
    pub fn vertex2(&mut self, position: impl Into<Vec2>) {
        self.vertex(position.into().extend(0.0));
    }

    /// Issues a vertex in homogeneous coordinates.
    #[inline]
    pub fn vertex4(&mut self, position: impl Into<Vec4>) {
        self.set(Attribute::POSITION, position.into().into());
    }

    /// Sets the colour.
    #[inline]
    pub fn color(&mut self, color: impl Into<Color>) -> &mut Self {
        self.set(Attribute::COLOR, color.into().0)
    }

    /// Sets the colour that [`Capability::ColorSum`](crate::Capability::ColorSum) adds.
    #[inline]
    pub fn secondary_color(&mut self, color: impl Into<Color>) -> &mut Self {
        self.set(Attribute::SECONDARY_COLOR, color.into().0)
    }

    /// Sets the normal.
    #[inline]
    pub fn normal(&mut self, normal: impl Into<Vec3>) -> &mut Self {
        self.set(Attribute::NORMAL, normal.into().extend(1.0).into())
    }

    /// Sets the tangent for a normal or height map. The bitangent is w times normal × tangent. With
    /// a tangent of zero, as at first, both follow from the texture coordinates.
    #[inline]
    pub fn tangent(&mut self, tangent: impl Into<Vec4>) -> &mut Self {
        self.set(Attribute::TANGENT, tangent.into().into())
    }

    /// Sets s and t for the first texture unit.
    #[inline]
    pub fn tex_coord(&mut self, coords: impl Into<Vec2>) -> &mut Self {
        self.set(Attribute::TEXCOORD, coords.into().extend(0.0).extend(1.0).into())
    }

    /// Sets s, t, r and q for a texture unit, from 0 to 7. Unless it is to divide them, q is 1.
    #[inline]
    pub fn multi_tex_coord(&mut self, unit: usize, coords: impl Into<Vec4>) -> Result<&mut Self> {
        Ok(self.set(Attribute::texcoord(texture_unit(unit)?), coords.into().into()))
    }

    /// Sets the distance for [`Fog::by_coord`](crate::Fog::by_coord).
    #[inline]
    pub fn fog_coord(&mut self, distance: f32) -> &mut Self {
        self.set(Attribute::FOG_COORD, number(distance))
    }

    /// Sets whether the edges that follow are drawn when a polygon is outlined.
    #[inline]
    pub fn edge_flag(&mut self, drawn: bool) -> &mut Self {
        self.set(Attribute::EDGE_FLAG, number(drawn.into()))
    }

    /// As [`Context::set_face_material`].
    pub fn material(&mut self, face: Face, material: Material) -> Result<&mut Self> {
        self.0.set_face_material(face, material).map(|()| self)
    }
}

impl fmt::Debug for Vertices<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Vertices").finish_non_exhaustive()
    }
}

impl Context {
    /// Draws the vertices that `body` issues, and returns what it does.
    #[doc(alias("glBegin", "glEnd", "begin"))]
    #[inline]
    pub fn draw<T>(&mut self, primitive: Primitive, body: impl FnOnce(&mut Vertices) -> T) -> T {
        let begun = self.engine.begin(primitive);
        self.scoped(
            |gl| body(&mut Vertices(gl)),
            |gl| {
                let drawn = begun.and_then(|()| gl.engine.end());
                gl.defer(drawn);
            },
        )
    }

    /// Fills the rectangle between two corners, in the plane z = 0.
    pub fn draw_rect(&mut self, corner: impl Into<Vec2>, opposite: impl Into<Vec2>) {
        let (from, to) = (corner.into(), opposite.into());
        let drawn = self.engine.rect([from.x, from.y, to.x, to.y]);
        self.defer(drawn);
    }

    /// Sets the colour of vertices that are given none, and of text.
    #[inline]
    pub fn set_color(&mut self, color: impl Into<Color>) {
        Vertices(self).color(color);
    }

    /// Sets the tangent of vertices that are given none. See [`Vertices::tangent`].
    #[inline]
    pub fn set_tangent(&mut self, tangent: impl Into<Vec4>) {
        Vertices(self).tangent(tangent);
    }

    /// Sets the normal of vertices that are given none.
    #[inline]
    pub fn set_normal(&mut self, normal: impl Into<Vec3>) {
        Vertices(self).normal(normal);
    }
}
