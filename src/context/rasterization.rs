//! The viewport, clip planes, and how points, lines and polygons are drawn (§2.11.1, §2.12, §3.3
//! to §3.5).

use std::sync::Arc;

use glam::{DVec4, Vec4};

use super::{Context, Dirty, Error, Result, Value};
use crate::gl::constants::*;
use crate::gl::{accept, check, gl_enum, ordinal};
use crate::glsl::limits::MAX_PATCH_VERTICES;
use crate::pipeline::fragment::TEXTURE_UNITS;
use crate::pipeline::geometry::{
    CLIP_PLANES, LineStipple, PointState, PolygonMode, PolygonOffset, ShadeModel, Winding,
};
use crate::pipeline::lighting::Face;
use crate::pixels::{Bits, MAX_PLANE_SIZE, Rect};

gl_enum! {
    pub(crate) enum Hint {
        DontCare = GL_DONT_CARE,
        Fastest = GL_FASTEST,
        Nicest = GL_NICEST,
    }
}

gl_enum! {
    /// Which vertex of a primitive gives it its flat values (§2.18).
    pub(crate) enum ProvokingVertex {
        First = GL_FIRST_VERTEX_CONVENTION,
        Last = GL_LAST_VERTEX_CONVENTION,
    }
}

gl_enum! {
    /// The corner of a point sprite where its coordinates are 0.
    pub(crate) enum SpriteOrigin {
        LowerLeft = GL_LOWER_LEFT,
        UpperLeft = GL_UPPER_LEFT,
    }
}

/// What there are hints for. Drawing is the same whatever they say, as §5.6 allows.
const HINTS: [u32; 8] = [
    GL_FRAGMENT_SHADER_DERIVATIVE_HINT,
    GL_PERSPECTIVE_CORRECTION_HINT,
    GL_POINT_SMOOTH_HINT,
    GL_LINE_SMOOTH_HINT,
    GL_POLYGON_SMOOTH_HINT,
    GL_FOG_HINT,
    GL_GENERATE_MIPMAP_HINT,
    GL_TEXTURE_COMPRESSION_HINT,
];

/// The input of tessellation.
#[derive(Clone, Copy)]
pub(super) struct PatchState {
    pub vertices: usize,
    /// The levels for a program that has no control shader.
    pub outer: [f32; 4],
    pub inner: [f32; 2],
}

#[derive(Clone)]
pub(super) struct RasterState {
    pub viewport: Rect,
    pub depth_range: [f64; 2],
    /// In eye coordinates.
    pub clip_planes: [[f32; 4]; CLIP_PLANES],
    pub shade_model: ShadeModel,
    pub point: PointState,
    /// The texture units whose coordinates point sprites replace.
    pub sprite_units: [bool; TEXTURE_UNITS],
    pub sprite_origin: SpriteOrigin,
    pub provoking_vertex: ProvokingVertex,
    pub patch: PatchState,
    pub line_width: f32,
    pub line_stipple: LineStipple,
    pub front: Winding,
    pub cull_face: Face,
    pub polygon_mode: [PolygonMode; 2],
    pub offset: PolygonOffset,
    /// `None` stands for all ones.
    pub polygon_stipple: Option<Arc<Bits>>,
    pub hints: [Hint; HINTS.len()],
}

impl Default for RasterState {
    fn default() -> Self {
        Self {
            viewport: Rect::default(),
            depth_range: [0.0, 1.0],
            clip_planes: Default::default(),
            shade_model: ShadeModel::Smooth,
            point: PointState::default(),
            sprite_units: Default::default(),
            sprite_origin: SpriteOrigin::UpperLeft,
            provoking_vertex: ProvokingVertex::Last,
            patch: PatchState { vertices: 3, outer: [1.0; 4], inner: [1.0; 2] },
            line_width: 1.0,
            line_stipple: LineStipple { factor: 1, pattern: !0 },
            front: Winding::CounterClockwise,
            cull_face: Face::Back,
            polygon_mode: [PolygonMode::Fill; 2],
            offset: PolygonOffset::default(),
            polygon_stipple: None,
            hints: [Hint::DontCare; _],
        }
    }
}

pub(super) fn hint_index(target: u32) -> Option<usize> {
    HINTS.iter().position(|&known| known == target)
}

impl Context {
    pub fn viewport(&mut self, [x, y, width, height]: [i32; 4]) -> Result {
        crate::gl::size(width.min(height))?;
        let most = MAX_PLANE_SIZE as i32;
        self.set(move |gl| gl.raster.viewport = Rect::new(x, y, width.min(most), height.min(most)))
    }

    pub fn depth_range(&mut self, range: [f64; 2]) -> Result {
        self.set(move |gl| {
            gl.raster.depth_range =
                range.map(|depth| if depth > 0.0 { depth.min(1.0) } else { 0.0 })
        })
    }

    /// A plane that is given in object coordinates, in eye coordinates.
    pub(super) fn plane_in_eye(&self, plane: DVec4) -> [f32; 4] {
        let modelview = self.matrices.modelview.top.as_dmat4();
        if modelview.determinant() == 0.0 {
            return plane.as_vec4().into();
        }
        (modelview.inverse().transpose() * plane).as_vec4().into()
    }

    /// `GL_MAX_CLIP_PLANES`.
    pub(super) fn clip_planes(&self) -> usize {
        if self.is_programmable() { CLIP_PLANES } else { 6 }
    }

    fn plane_index(&self, plane: u32) -> Result<usize> {
        ordinal(plane, GL_CLIP_PLANE0, self.clip_planes())
    }

    pub fn clip_plane(&mut self, plane: u32, equation: DVec4) -> Result {
        let index = self.plane_index(plane)?;
        self.set(move |gl| gl.raster.clip_planes[index] = gl.plane_in_eye(equation))
    }

    pub fn get_clip_plane(&self, plane: u32) -> Result<Value> {
        self.outside_primitive()?;
        Ok(Value::numbers(&self.raster.clip_planes[self.plane_index(plane)?]))
    }

    pub fn shade_model(&mut self, model: ShadeModel) -> Result {
        self.set(move |gl| gl.raster.shade_model = model)
    }

    pub fn provoking_vertex(&mut self, vertex: ProvokingVertex) -> Result {
        self.set(move |gl| gl.raster.provoking_vertex = vertex)
    }

    pub fn patch_vertices(&mut self, name: u32, count: i32) -> Result {
        accept(name == GL_PATCH_VERTICES, name)?;
        let vertices = count as usize;
        check(
            (1..=MAX_PATCH_VERTICES).contains(&vertices),
            "a patch must have from 1 to GL_MAX_PATCH_VERTICES vertices",
        )?;
        self.set(move |gl| gl.raster.patch.vertices = vertices)
    }

    /// `read` is told how many levels `name` has.
    pub fn default_patch_levels<'a>(
        &mut self,
        name: u32,
        read: impl FnOnce(usize) -> Result<&'a [f32]>,
    ) -> Result {
        let outer = name == GL_PATCH_DEFAULT_OUTER_LEVEL;
        accept(outer || name == GL_PATCH_DEFAULT_INNER_LEVEL, name)?;
        let levels = read(if outer { 4 } else { 2 })?.to_vec();
        self.set(move |gl| match outer {
            true => gl.raster.patch.outer.copy_from_slice(&levels),
            false => gl.raster.patch.inner.copy_from_slice(&levels),
        })
    }

    pub fn point_size(&mut self, size: f32) -> Result {
        check(size > 0.0, "the size must be above 0")?;
        self.set(move |gl| gl.raster.point.size = size)
    }

    pub fn point_parameter(&mut self, name: u32, value: [f32; 4]) -> Result {
        match name {
            GL_POINT_SPRITE_COORD_ORIGIN => self.accept_later(name)?,
            GL_POINT_FADE_THRESHOLD_SIZE => {}
            _ => self.accept_removed(name)?,
        }
        self.command(Dirty::STATE, move |gl| {
            let point = &mut gl.raster.point;
            let size = check(value[0] >= 0.0, "a size must not be negative").map(|()| value[0]);
            match name {
                GL_POINT_SIZE_MIN => point.size_range[0] = size?,
                GL_POINT_SIZE_MAX => point.size_range[1] = size?,
                GL_POINT_FADE_THRESHOLD_SIZE => point.fade_threshold = size?,
                GL_POINT_SPRITE_COORD_ORIGIN => {
                    const RULE: &str = "the origin must be GL_LOWER_LEFT or GL_UPPER_LEFT";
                    gl.raster.sprite_origin =
                        (value[0] as u32).try_into().map_err(|_| Error::InvalidValue(RULE))?;
                }
                GL_POINT_DISTANCE_ATTENUATION => {
                    point.attenuation = Vec4::from(value).truncate().into()
                }
                _ => return Err(Error::InvalidEnum(name)),
            }
            Ok(())
        })
    }

    pub fn line_width(&mut self, width: f32) -> Result {
        check(width > 0.0, "the width must be above 0")?;
        check(
            width <= 1.0 || !self.attributes.forward_compatible,
            "a forward-compatible context has no lines wider than 1",
        )?;
        self.set(move |gl| gl.raster.line_width = width)
    }

    pub fn line_stipple(&mut self, factor: i32, pattern: u16) -> Result {
        self.set(move |gl| {
            gl.raster.line_stipple = LineStipple { factor: factor.clamp(1, 256), pattern }
        })
    }

    pub fn front_face(&mut self, winding: Winding) -> Result {
        self.set(move |gl| gl.raster.front = winding)
    }

    pub fn cull_face(&mut self, face: Face) -> Result {
        self.set(move |gl| gl.raster.cull_face = face)
    }

    pub fn polygon_mode(&mut self, face: Face, mode: PolygonMode) -> Result {
        if face != Face::FrontAndBack {
            self.accept_removed(face as u32)?;
        }
        self.set(move |gl| {
            (0..2)
                .filter(|&side| face.includes(side))
                .for_each(|side| gl.raster.polygon_mode[side] = mode)
        })
    }

    pub fn polygon_offset(&mut self, factor: f32, units: f32) -> Result {
        self.set(move |gl| gl.raster.offset = PolygonOffset { factor, units })
    }

    /// The bits are 32 square.
    pub fn polygon_stipple(&mut self, bits: Bits) -> Result {
        let bits = Arc::new(bits);
        self.set(move |gl| gl.raster.polygon_stipple = Some(bits.clone()))
    }

    pub fn polygon_stipple_bit(&self, x: usize, y: usize) -> bool {
        self.raster.polygon_stipple.as_ref().is_none_or(|bits| bits.get(x, y))
    }

    pub fn hint(&mut self, target: u32, hint: Hint) -> Result {
        match target {
            GL_FRAGMENT_SHADER_DERIVATIVE_HINT => self.accept_later(target)?,
            GL_LINE_SMOOTH_HINT | GL_POLYGON_SMOOTH_HINT | GL_TEXTURE_COMPRESSION_HINT => {}
            _ => self.accept_removed(target)?,
        }
        let index = hint_index(target).ok_or(Error::InvalidEnum(target))?;
        self.store(Dirty::empty(), move |gl| gl.raster.hints[index] = hint)
    }
}
