//! The state that decides where primitives fall. What is disabled is `None`.

use std::sync::Arc;

use glam::Mat4;
use parking_lot::Mutex;

use super::{Attribute, Capture, Census, TexCoordState};
use crate::config::View;
use crate::gl::gl_enum;
use crate::pipeline::fragment::{FragmentState, PixelLighting, Smoothing, Varying};
use crate::pipeline::lighting::{Face, Illumination, Lighting};
use crate::pixels::Rect;

/// The largest point size and line width.
pub(crate) const MAX_WIDTH: f32 = 255.0;
pub(crate) const CLIP_PLANES: usize = crate::glsl::limits::MAX_CLIP_DISTANCES;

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
        PerPixel = FERROGL_PER_PIXEL,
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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Normals {
    #[default]
    AsGiven,
    Rescaled,
    Normalized,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PointState {
    pub size: f32,
    pub size_range: [f32; 2],
    /// Constant, linear and quadratic.
    pub attenuation: [f32; 3],
    pub fade_threshold: f32,
    pub smooth: bool,
    pub sprite: bool,
}

impl PointState {
    pub(super) fn is_attenuated(&self) -> bool {
        self.attenuation != [1.0, 0.0, 0.0]
    }
}

impl Default for PointState {
    fn default() -> Self {
        Self {
            size: 1.0,
            size_range: [0.0, MAX_WIDTH],
            attenuation: [1.0, 0.0, 0.0],
            fade_threshold: 1.0,
            smooth: false,
            sprite: false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LineStipple {
    pub factor: i32,
    pub pattern: u16,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct LineState {
    pub width: f32,
    pub stipple: Option<LineStipple>,
    pub smooth: bool,
}

impl Default for LineState {
    fn default() -> Self {
        Self { width: 1.0, stipple: None, smooth: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PolygonState {
    pub front: Winding,
    pub cull: Option<Face>,
    /// For front and back faces.
    pub mode: [PolygonMode; 2],
    /// For front and back faces, if it is enabled for their polygon mode.
    pub offset: [Option<PolygonOffset>; 2],
    pub smooth: bool,
}

impl Default for PolygonState {
    fn default() -> Self {
        Self {
            front: Winding::CounterClockwise,
            cull: None,
            mode: [PolygonMode::Fill; 2],
            offset: [None; 2],
            smooth: false,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct GeometryState {
    pub viewport: Rect,
    pub depth_range: [f32; 2],
    /// The pixels that may be drawn: the framebuffer's, within any scissor box.
    pub bounds: Rect,
    /// Whether samples lie elsewhere than at the centres of pixels.
    pub off_centre: bool,
    /// In eye coordinates.
    pub clip_planes: Vec<[f32; 4]>,
    pub normals: Normals,
    pub flat: bool,
    /// For each `Varying::TexCoord`, in order.
    pub texcoords: Vec<TexCoordState>,
    /// Whether fog goes by the fog coordinate, and not by depth.
    pub fog_from_coord: bool,
    pub point: PointState,
    pub line: LineState,
    pub polygon: PolygonState,
    /// What takes the primitives in place of the framebuffer.
    pub capture: Option<Arc<dyn Capture>>,
    pub census: Option<Arc<Mutex<Census>>>,
}

/// All the state of a draw but its matrices and materials, which change far more often.
#[derive(Debug)]
pub(crate) struct DrawState {
    pub(super) geometry: GeometryState,
    pub(super) illumination: Option<Illumination>,
    /// The state of plain fragments and, if there is any antialiasing, that for each `Smoothing`.
    pub(super) fragments: [Option<Arc<FragmentState>>; 3],
    /// The attributes that this state reads, beside the position, in the order they are stored.
    pub(super) layout: Vec<Attribute>,
    /// By `Attribute::index`: its place among a vertex's four-vectors, or 0 if it has none.
    slots: [u8; Attribute::COUNT],
}

impl DrawState {
    /// `lighting` is that of vertices, which there is none of if fragments have their own.
    pub fn new(
        geometry: GeometryState,
        lighting: Option<Lighting>,
        mut fragment: FragmentState,
    ) -> Self {
        fragment
            .varyings
            .extend(geometry.texcoords.iter().map(|coords| Varying::TexCoord(coords.unit)));
        fragment.varyings.extend(fragment.fog.map(|_| Varying::FogDistance));

        fragment.varyings.extend(fragment.lighting.iter().flat_map(PixelLighting::varyings));
        if fragment.view == Some(View::Normals) && fragment.lighting.is_none() {
            fragment.varyings.push(Varying::Normal);
        }

        let (unlit, counted) = (lighting.is_none(), geometry.census.is_some());
        let has = |varying| fragment.varyings.contains(&varying);
        let tracks_color =
            lighting.as_ref().is_some_and(|lighting| lighting.color_material.is_some());
        let needs = [
            (Attribute::COLOR, unlit && !fragment.indexed || tracks_color || counted),
            (
                Attribute::NORMAL,
                !unlit
                    || has(Varying::Normal)
                    || geometry.texcoords.iter().any(TexCoordState::needs_normal),
            ),
            (Attribute::EDGE_FLAG, geometry.polygon.mode != [PolygonMode::Fill; 2]),
            (
                Attribute::SECONDARY_COLOR,
                unlit && fragment.color_sum && fragment.lighting.is_none(),
            ),
            (Attribute::FOG_COORD, fragment.fog.is_some() && geometry.fog_from_coord),
            (Attribute::INDEX, unlit && fragment.indexed),
            (Attribute::TANGENT, has(Varying::Tangent)),
            (Attribute::TEXCOORD, counted && geometry.texcoords.is_empty()),
        ];
        let layout: Vec<_> = (needs
            .into_iter()
            .filter_map(|(attribute, needed)| needed.then_some(attribute)))
        .chain(geometry.texcoords.iter().map(|coords| Attribute::texcoord(coords.unit.into())))
        .collect();

        let mut slots = [0; Attribute::COUNT];
        layout.iter().zip(1..).for_each(|(attribute, slot)| slots[attribute.index()] = slot);

        let any_smooth = geometry.point.smooth || geometry.line.smooth || geometry.polygon.smooth;
        let [edges, disc] = [Smoothing::Edges, Smoothing::Disc].map(|smoothing| {
            any_smooth.then(|| {
                let mut smooth = FragmentState { smoothing: Some(smoothing), ..fragment.clone() };
                smooth.varyings.push(Varying::Coverage);
                Arc::new(smooth)
            })
        });
        let fragments = [Some(Arc::new(fragment)), edges, disc];
        Self { geometry, illumination: lighting.map(Illumination::new), fragments, layout, slots }
    }

    /// A state that draws nothing, and holds on to nothing.
    pub fn none() -> Self {
        Self::new(GeometryState::default(), None, FragmentState::default())
    }

    pub fn is_lit(&self) -> bool {
        self.illumination.is_some() || self.fragment().lighting.is_some()
    }

    pub fn captures(&self) -> bool {
        self.geometry.capture.is_some()
    }

    pub(super) fn fragment(&self) -> &FragmentState {
        self.fragments[0].as_ref().expect("there is always a plain state")
    }

    /// The four-vectors stored for each vertex.
    pub(super) fn stride(&self) -> usize {
        1 + self.layout.len()
    }

    /// Where among them an attribute is.
    #[inline(always)]
    pub(super) fn slot(&self, attribute: Attribute) -> Option<usize> {
        Some(usize::from(self.slots[attribute.index()])).filter(|&slot| slot != 0)
    }
}
