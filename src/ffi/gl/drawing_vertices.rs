//! `glBegin`, `glEnd`, and the attributes of vertices (§2.6, §2.7).

use super::parameters::floats;
use crate::context::{Context, Result, unit_number};
use crate::ffi::types::*;
use crate::gl::{accept, check};
use crate::glsl::limits::MAX_VERTEX_ATTRIBS;
use crate::pipeline::geometry::{Attribute, Component, Primitive, VertexFormat};
use crate::simd::StandardFloatMode;

/// Sets an attribute. `fractions` says whether integers stand for those.
#[inline(always)]
fn set<T: Number>(
    gl: &mut Context,
    attribute: Attribute,
    numbers: &[T],
    fractions: bool,
) -> Result {
    if numbers.iter().all(|number| number.is_exact(fractions)) {
        gl.attribute(attribute, vector(numbers, fractions));
    } else {
        // Rounding could trap. `black_box` keeps the compiler from doing it sooner.
        let _mode = StandardFloatMode::enter();
        gl.attribute(attribute, vector(std::hint::black_box(numbers), fractions));
    }
    Ok(())
}

#[inline(always)]
pub(super) fn conventional<T: Number>(
    gl: &mut Context,
    attribute: Attribute,
    numbers: &[T],
) -> Result {
    set(gl, attribute, numbers, attribute.is_normalized())
}

#[inline(always)]
fn generic(index: GLuint) -> Result<Attribute> {
    check((index as usize) < MAX_VERTEX_ATTRIBS, "the index must be below GL_MAX_VERTEX_ATTRIBS")?;
    Ok(Attribute::generic(index as usize).aliased())
}

/// Sets an attribute from the first `N` fields of a word.
fn packed<const N: usize>(
    gl: &mut Context,
    attribute: Attribute,
    kind: Component,
    fractions: bool,
    [word]: [GLuint; 1],
) -> Result {
    accept(matches!(kind, Component::I2101010 | Component::U2101010), kind as u32)?;
    let _mode = StandardFloatMode::enter();
    let bytes = std::hint::black_box(word).to_ne_bytes();
    gl.attribute(attribute, VertexFormat::new(N as u8, kind, fractions).decode(&bytes));
    Ok(())
}

/// `glBegin`: per-vertex, removed.
#[inline(always)]
pub(super) fn begin(gl: &mut Context, mode: Primitive) -> Result {
    gl.begin(mode)
}

/// `glEnd`: per-vertex, removed.
#[inline(always)]
pub(super) fn end(gl: &mut Context) -> Result {
    gl.end()
}

/// `glVertex{2 3 4}{s i f d}[v]`: per-vertex, removed.
#[inline(always)]
pub(super) fn vertex<T: Number, const N: usize>(gl: &mut Context, v: [T; N]) -> Result {
    conventional(gl, Attribute::POSITION, &v)
}

/// `glColor{3 4}{b s i f d ub us ui}[v]`: per-vertex, removed.
#[inline(always)]
pub(super) fn color<T: Number, const N: usize>(gl: &mut Context, v: [T; N]) -> Result {
    conventional(gl, Attribute::COLOR, &v)
}

/// `glSecondaryColor{3}{b s i f d ub us ui}[v]+EXT`: per-vertex, glext, removed.
#[inline(always)]
pub(super) fn secondary_color<T: Number, const N: usize>(gl: &mut Context, v: [T; N]) -> Result {
    conventional(gl, Attribute::SECONDARY_COLOR, &v)
}

/// `glIndex{s i f d ub}[v]`: per-vertex, removed.
#[inline(always)]
pub(super) fn index<T: Number>(gl: &mut Context, v: [T; 1]) -> Result {
    conventional(gl, Attribute::INDEX, &v)
}

/// `glNormal{3}{b s i f d}[v]`: per-vertex, removed.
#[inline(always)]
pub(super) fn normal<T: Number, const N: usize>(gl: &mut Context, v: [T; N]) -> Result {
    conventional(gl, Attribute::NORMAL, &v)
}

/// `glTexCoord{1 2 3 4}{s i f d}[v]`: per-vertex, removed.
#[inline(always)]
pub(super) fn tex_coord<T: Number, const N: usize>(gl: &mut Context, v: [T; N]) -> Result {
    conventional(gl, Attribute::TEXCOORD, &v)
}

/// `glFogCoord{f d}[v]+EXT`: per-vertex, glext, removed.
#[inline(always)]
pub(super) fn fog_coord<T: Number>(gl: &mut Context, v: [T; 1]) -> Result {
    conventional(gl, Attribute::FOG_COORD, &v)
}

/// `glMultiTexCoord{1 2 3 4}{s i f d}[v]+ARB`: per-vertex, removed.
#[inline(always)]
pub(super) fn multi_tex_coord<T: Number, const N: usize>(
    gl: &mut Context,
    unit: GLenum,
    v: [T; N],
) -> Result {
    conventional(gl, Attribute::texcoord(unit_number(unit)?), &v)
}

/// `glEdgeFlag[v]`: per-vertex, removed.
#[inline(always)]
pub(super) fn edge_flag(gl: &mut Context, v: [GLboolean; 1]) -> Result {
    conventional(gl, Attribute::EDGE_FLAG, &v)
}

/// `glRect{s i f d}`: listable, removed.
pub(super) fn rect<T: Number>(gl: &mut Context, x1: T, y1: T, x2: T, y2: T) -> Result {
    gl.rect(floats([x1, y1, x2, y2]))
}

/// `glRect{s i f d}v`: listable, removed.
pub(super) fn rect_between<T: Number>(gl: &mut Context, v1: &[T; 2], v2: &[T; 2]) -> Result {
    rect(gl, v1[0], v1[1], v2[0], v2[1])
}

/// `glVertexAttrib{1 2 3 4}{s f d}[v]+ARB`: per-vertex, later.
pub(super) fn vertex_attrib<T: Number, const N: usize>(
    gl: &mut Context,
    index: GLuint,
    v: [T; N],
) -> Result {
    set(gl, generic(index)?, &v, false)
}

/// `glVertexAttrib4{b i ub us ui}v+ARB`: per-vertex, later.
pub(super) fn vertex_attrib_numbers<T: Number>(
    gl: &mut Context,
    index: GLuint,
    v: &[T; 4],
) -> Result {
    set(gl, generic(index)?, v, false)
}

/// `glVertexAttrib4N{b s i ub us ui}v+ARB`: per-vertex, later.
pub(super) fn vertex_attrib_fractions<T: Number>(
    gl: &mut Context,
    index: GLuint,
    v: &[T; 4],
) -> Result {
    set(gl, generic(index)?, v, true)
}

/// `glVertexAttrib4Nub+ARB`: per-vertex, later.
pub(super) fn vertex_attrib_bytes(gl: &mut Context, index: GLuint, v: [GLubyte; 4]) -> Result {
    vertex_attrib_fractions(gl, index, &v)
}

/// `glVertexAttribI{1 2 3 4}{i ui}[v]+EXT`: per-vertex, later.
pub(super) fn vertex_attrib_integers<T: Into<i64>, const N: usize>(
    gl: &mut Context,
    index: GLuint,
    v: [T; N],
) -> Result {
    let mut words = [0, 0, 0, 1];
    words.iter_mut().zip(v).for_each(|(word, number)| *word = number.into() as u32);
    gl.attribute(generic(index)?, words.map(f32::from_bits));
    Ok(())
}

/// `glVertexAttribI4{b s ub us}v+EXT`: per-vertex, later.
pub(super) fn vertex_attrib_short_integers<T: Copy + Into<i64>>(
    gl: &mut Context,
    index: GLuint,
    v: &[T; 4],
) -> Result {
    vertex_attrib_integers(gl, index, *v)
}

/// `glVertexAttribP{1 2 3 4}ui[v]`: per-vertex, later.
pub(super) fn vertex_attrib_packed<const N: usize>(
    gl: &mut Context,
    index: GLuint,
    kind: Component,
    normalized: bool,
    v: [GLuint; 1],
) -> Result {
    packed::<N>(gl, generic(index)?, kind, normalized, v)
}

/// `glMultiTexCoordP{1 2 3 4}ui[v]`: per-vertex, later, removed.
pub(super) fn multi_tex_coord_packed<const N: usize>(
    gl: &mut Context,
    unit: GLenum,
    kind: Component,
    v: [GLuint; 1],
) -> Result {
    packed::<N>(gl, Attribute::texcoord(unit_number(unit)?), kind, false, v)
}

/// `glVertexP{2 3 4}ui[v]`: per-vertex, later, removed.
pub(super) fn vertex_packed<const N: usize>(
    gl: &mut Context,
    kind: Component,
    v: [GLuint; 1],
) -> Result {
    packed::<N>(gl, Attribute::POSITION, kind, false, v)
}

/// `glTexCoordP{1 2 3 4}ui[v]`: per-vertex, later, removed.
pub(super) fn tex_coord_packed<const N: usize>(
    gl: &mut Context,
    kind: Component,
    v: [GLuint; 1],
) -> Result {
    packed::<N>(gl, Attribute::TEXCOORD, kind, false, v)
}

/// `glNormalP{3}ui[v]`: per-vertex, later, removed.
pub(super) fn normal_packed<const N: usize>(
    gl: &mut Context,
    kind: Component,
    v: [GLuint; 1],
) -> Result {
    packed::<N>(gl, Attribute::NORMAL, kind, true, v)
}

/// `glColorP{3 4}ui[v]`: per-vertex, later, removed.
pub(super) fn color_packed<const N: usize>(
    gl: &mut Context,
    kind: Component,
    v: [GLuint; 1],
) -> Result {
    packed::<N>(gl, Attribute::COLOR, kind, true, v)
}

/// `glSecondaryColorP{3}ui[v]`: per-vertex, later, removed.
pub(super) fn secondary_color_packed<const N: usize>(
    gl: &mut Context,
    kind: Component,
    v: [GLuint; 1],
) -> Result {
    packed::<N>(gl, Attribute::SECONDARY_COLOR, kind, true, v)
}
