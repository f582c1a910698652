//! The state that decides where primitives fall. What is disabled is `None`.

use std::sync::Arc;

use glam::Mat4;

use super::Attribute;
use crate::fragment::FragmentState;
use crate::gl::gl_enum;
use crate::lighting::{Face, Illumination, Lighting};
use crate::pixels::Rect;

/// The largest point size and line width.
pub(crate) const MAX_WIDTH: f32 = 255.0;

gl_enum! {
    /// How a polygon is drawn.
    pub enum PolygonMode {
        Point = GL_POINT,
        Line = GL_LINE,
        Fill = GL_FILL,
    }
}

gl_enum! {
    /// The order in which the vertices of a polygon go round on the screen.
    pub enum Winding {
        Clockwise = GL_CW,
        CounterClockwise = GL_CCW,
    }
}

gl_enum! {
    /// Whether colours are interpolated across a primitive.
    pub enum ShadeModel {
        Flat = GL_FLAT,
        Smooth = GL_SMOOTH,
    }
}

/// The two matrices that change most often. They are cheap to replace between draws.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Transform {
    pub modelview: Mat4,
    pub projection: Mat4,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct PolygonOffset {
    pub factor: f32,
    pub units: f32,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct GeometryState {
    pub viewport: Rect,
    pub depth_range: [f32; 2],
    /// The pixels that may be drawn: the framebuffer's, within any scissor box.
    pub bounds: Rect,
    pub normalize: bool,
    pub shade_model: ShadeModel,
    pub texture_matrix: Mat4,
    pub point_size: f32,
    pub line_width: f32,
    pub front: Winding,
    pub cull: Option<Face>,
    /// For front and back faces.
    pub polygon_mode: [PolygonMode; 2],
    /// For front and back faces, if it is enabled for their polygon mode.
    pub polygon_offset: [Option<PolygonOffset>; 2],
}

impl Default for GeometryState {
    fn default() -> Self {
        Self {
            viewport: Rect::default(),
            depth_range: [0.0, 1.0],
            bounds: Rect::default(),
            normalize: false,
            shade_model: ShadeModel::Smooth,
            texture_matrix: Mat4::IDENTITY,
            point_size: 1.0,
            line_width: 1.0,
            front: Winding::CounterClockwise,
            cull: None,
            polygon_mode: [PolygonMode::Fill; 2],
            polygon_offset: [None; 2],
        }
    }
}

/// All the state of a draw but its matrices and materials, which change far more often.
#[derive(Debug)]
pub(crate) struct DrawState {
    pub(super) geometry: GeometryState,
    pub(super) illumination: Option<Illumination>,
    pub(super) fragment: Arc<FragmentState>,
    /// The attributes that this state reads, beside the position, in the order they are stored.
    pub(super) layout: Vec<Attribute>,
}

impl DrawState {
    pub fn new(
        geometry: GeometryState,
        lighting: Option<Lighting>,
        fragment: FragmentState,
    ) -> Self {
        let needs = [
            (
                Attribute::COLOR,
                lighting.as_ref().is_none_or(|lighting| lighting.color_material.is_some()),
            ),
            (Attribute::NORMAL, lighting.is_some()),
            (Attribute::TEXCOORD, fragment.texture.is_some()),
            (Attribute::EDGE_FLAG, geometry.polygon_mode != [PolygonMode::Fill; 2]),
        ];
        let layout = needs
            .into_iter()
            .filter_map(|(attribute, needed)| needed.then_some(attribute))
            .collect();
        Self {
            geometry,
            illumination: lighting.map(Illumination::new),
            fragment: Arc::new(fragment),
            layout,
        }
    }

    /// The four-vectors stored for each vertex.
    pub(super) fn stride(&self) -> usize {
        1 + self.layout.len()
    }

    /// Where among them an attribute is.
    pub(super) fn slot(&self, attribute: Attribute) -> Option<usize> {
        self.layout.iter().position(|&stored| stored == attribute).map(|index| index + 1)
    }
}
