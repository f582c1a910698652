//! Decides what part each draw of a frame plays. `docs/ray-tracing.md` states the rules.

use std::collections::HashMap;
use std::sync::Arc;

use glam::{Mat3, Mat4, Vec3, Vec4};

use super::bvh::{BACK, FRONT, SEE_THROUGH};
use super::camera::Camera;
use crate::config::RayOptions;
use crate::gl::CompareFunc;
use crate::pipeline::fragment::{BlendFactor, BlendFunction, FragmentState, PixelLighting};
use crate::pipeline::geometry::{DrawState, PolygonMode, Revision, VertexSpan};
use crate::pipeline::lighting::{Illumination, Material};
use crate::pipeline::render::{RecordedFrame, Step};
use crate::pixels::Rect;

/// How a surface's colour joins that of what lies behind it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Blending {
    Opaque,
    /// Whether its own colour is multiplied by its alpha, and whether what lies behind is multiplied by
    /// one minus that.
    Blended {
        is_weighted: bool,
        covers: bool,
    },
}

impl Blending {
    /// `None` for a function that a ray cannot follow, or if the colour is not written.
    fn of(fragment: &FragmentState) -> Option<Self> {
        use BlendFactor::{One, OneMinusSrcAlpha, SrcAlpha, Zero};
        let output = fragment.outputs.first()?;
        if output.logic_op.is_some() || output.masked_bits << 8 == !0 << 8 {
            return None;
        }
        let replaces = BlendFunction::sum(One, Zero);
        match output.blend.map_or(replaces, |blend| blend.functions[0]) {
            function if function == replaces => Some(Self::Opaque),
            function if function != BlendFunction::sum(function.source, function.destination) => {
                None
            }
            BlendFunction {
                source: source @ (One | SrcAlpha),
                destination: destination @ (One | OneMinusSrcAlpha),
                ..
            } => {
                Some(Self::Blended { is_weighted: source == SrcAlpha, covers: destination != One })
            }
            _ => None,
        }
    }
}

/// One side of a surface: what lighting and rays must know of it for a whole vector at once.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Finish {
    /// For red, green and blue.
    pub reflectivity: Vec3,
    pub transparency: f32,
    pub refractive_index: f32,
    highlights: (bool, f32),
}

impl Finish {
    fn of(material: &Material, reflect: f32) -> Self {
        let optics = material.optics;
        let reflectivity = match optics.reflectivity + optics.transparency {
            0.0 => (Vec3::from_slice(&material.specular) * reflect).max(Vec3::ZERO).min(Vec3::ONE),
            _ => Vec3::splat(optics.reflectivity),
        };
        let sum = (optics.reflectivity + optics.transparency).max(1.0);
        Self {
            reflectivity: reflectivity / sum,
            transparency: optics.transparency / sum,
            refractive_index: optics.refractive_index,
            highlights: (material.shines(), material.shininess),
        }
    }

    /// The share of a hit's colour that is its own.
    pub fn own(&self) -> Vec3 {
        (1.0 - self.transparency - self.reflectivity).max(Vec3::ZERO)
    }

    pub fn scatters(&self) -> bool {
        self.reflectivity != Vec3::ZERO || self.transparency > 0.0
    }
}

/// Polygons whose hits can be shaded together.
pub(super) struct Surface {
    /// It lights each fragment, if it is lit.
    pub state: Arc<DrawState>,
    pub view: usize,
    pub blending: Blending,
    /// For the front and the back.
    pub finishes: [Finish; 2],
    /// What its triangles do to shadow rays, as `Triangle::sides` says it.
    pub sides: u32,
}

impl Surface {
    fn new(state: Arc<DrawState>, view: usize, blending: Blending, finishes: [Finish; 2]) -> Self {
        let casts = state.is_lit() && !matches!(blending, Blending::Blended { covers: false, .. });
        let is_see_through = blending != Blending::Opaque
            || finishes.iter().any(|finish| finish.transparency > 0.0)
            || state.fragment().alpha_test.is_some()
            || !state.geometry.clip_planes.is_empty();
        let sides = u32::from(casts) * (FRONT | BACK | (u32::from(is_see_through) * SEE_THROUGH));
        Self { state, view, blending, finishes, sides }
    }

    pub fn lights(&self) -> Option<&Illumination> {
        self.state.lights()
    }

    /// Whether its back has a material and a normal of its own.
    pub fn is_two_sided(&self) -> bool {
        self.lights().is_some_and(|lights| lights.sides() == 2)
    }

    pub fn has_vertex_colors(&self) -> bool {
        self.lights().is_none_or(|lights| lights.model().color_material.is_some())
    }

    /// Whether rays can change the colour of its fragments.
    pub fn needs_rays(&self) -> bool {
        self.lights().is_some() || self.finishes.iter().any(Finish::scatters)
    }
}

/// Vertices of the scene that share a surface and their materials.
pub(super) struct Patch {
    pub surface: u32,
    /// Patches that follow each other with one state, matrix and material have the same.
    pub object: u32,
    pub materials: [Material; 2],
}

/// What was drawn with one projection and viewport, between two clears of its depths. Rays stay in it.
pub(super) struct Viewpoint {
    pub camera: Camera,
    projection: Mat4,
    /// The colour that rays end in.
    pub background: [f32; 4],
    /// Its patches before this one are a backdrop, which is infinitely far away.
    pub first_solid: usize,
    pub surfaces: Vec<usize>,
    is_lit: bool,
}

/// The parts that the draws of a frame play.
#[derive(Default)]
pub(super) struct Roles {
    pub viewpoints: Vec<Viewpoint>,
    pub surfaces: Vec<Surface>,
    pub patches: Vec<Patch>,
    /// For each chunk: the first vertex of each of its spans, and its patch if it is in the scene.
    pub chunks: Vec<Vec<(u32, Option<u32>)>>,
    /// The state to draw with again, for each of the frame's.
    revised: HashMap<usize, Arc<DrawState>>,
    /// The viewpoints that a draw can still join, from the latest back.
    open: Vec<usize>,
    /// The modelview matrix of the last patch.
    modelview: Mat4,
}

impl Roles {
    pub fn of(frame: &RecordedFrame, options: RayOptions) -> Self {
        let mut roles = Self::default();
        for step in frame.steps() {
            match step {
                Step::Draw(chunk) => {
                    chunk.states().iter().for_each(|state| roles.revise(state));
                    let role = |span: VertexSpan<'_>| {
                        (span.vertices.start as u32, roles.add(span, options))
                    };
                    let spans = chunk.spans().map(role).collect();
                    roles.chunks.push(spans);
                }
                Step::Clear(fill) if fill.depth.is_some() => roles.clear_depths(fill.rect),
                Step::Clear(_) => {}
            }
        }
        roles
    }

    #[inline]
    pub fn surface_of(&self, patch: u32) -> &Surface {
        let Patch { surface, .. } = self.patches[patch as usize];
        &self.surfaces[surface as usize]
    }

    /// The `Hit::side` of a patch's front or back.
    #[inline]
    pub fn side(&self, patch: u32, is_back: bool) -> u32 {
        let is_own = is_back && self.surface_of(patch).is_two_sided();
        self.patches[patch as usize].surface * 2 + u32::from(is_own)
    }

    /// Whether a patch is among the solids of its view, and not in the backdrop.
    pub fn is_solid(&self, patch: u32) -> bool {
        patch as usize >= self.viewpoints[self.surface_of(patch).view].first_solid
    }

    fn revise(&mut self, state: &Arc<DrawState>) {
        let key = Arc::as_ptr(state).addr();
        self.revised.entry(key).or_insert_with(|| Arc::new(state.revised(prepare_to_trace)));
    }

    pub fn revised(&self, state: &Arc<DrawState>) -> &Arc<DrawState> {
        &self.revised[&Arc::as_ptr(state).addr()]
    }

    /// A sky box is often followed by a clear of the depths, and is then a backdrop.
    fn clear_depths(&mut self, rect: Rect) {
        self.open.retain(|&place| {
            let view = &mut self.viewpoints[place];
            let is_spared = view.camera.viewport.intersect(rect).is_empty();
            if !is_spared && !view.is_lit {
                view.first_solid = usize::MAX;
            }
            is_spared || !view.is_lit
        });
    }

    fn viewpoint(&mut self, state: &DrawState, projection: Mat4) -> Option<usize> {
        /// Some programs place each object with the projection, and must not be searched for ever.
        const MOST_OPEN: usize = 64;
        let (viewport, background) = (state.geometry.viewport, state.geometry.traced_against?);
        let is_it =
            |view: &Viewpoint| (view.projection, view.camera.viewport) == (projection, viewport);
        if let Some(&place) = self.open.iter().find(|&&place| is_it(&self.viewpoints[place])) {
            return Some(place);
        }
        let camera = Camera::new(projection, viewport)?;
        self.open.insert(0, self.viewpoints.len());
        self.open.truncate(MOST_OPEN);
        self.viewpoints.push(Viewpoint {
            camera,
            projection,
            background,
            first_solid: usize::MAX,
            surfaces: Vec::new(),
            is_lit: false,
        });
        Some(self.open[0])
    }

    /// Makes a patch of a span, if it is in the scene.
    fn add(
        &mut self,
        VertexSpan { state, transform, materials, .. }: VertexSpan<'_>,
        options: RayOptions,
    ) -> Option<u32> {
        let state = Some(self.revised(state)).filter(|it| it.fragment().keeps_surfaces)?.clone();
        let (blending, is_lit) = (Blending::of(state.fragment())?, state.is_lit());
        let view = self
            .viewpoint(&state, transform.projection)
            .filter(|_| keeps_volumes(transform.modelview))?;
        let (viewpoint, depth) = (&mut self.viewpoints[view], state.fragment().depth);
        if depth.is_some_and(|test| test.write || is_lit && blending != Blending::Opaque) {
            viewpoint.first_solid = viewpoint.first_solid.min(self.patches.len());
            viewpoint.is_lit |= is_lit;
        } else if depth.is_none() && viewpoint.first_solid != usize::MAX {
            return None;
        }

        let reflect = if is_lit { options.reflect } else { 0.0 };
        let back = state.lights().map_or(0, |lights| lights.sides() - 1);
        let finishes = [0, back].map(|side| Finish::of(&materials[side], reflect));
        let is_last = |last: &Surface| {
            Arc::ptr_eq(&last.state, &state) && (last.view, last.finishes) == (view, finishes)
        };
        if !self.surfaces.last().is_some_and(is_last) {
            viewpoint.surfaces.push(self.surfaces.len());
            self.surfaces.push(Surface::new(state, view, blending, finishes));
        }
        let surface = self.surfaces.len() as u32 - 1;
        let has_moved =
            std::mem::replace(&mut self.modelview, transform.modelview) != transform.modelview;
        let object = self.patches.last().map_or(0, |last| {
            last.object
                + u32::from(has_moved || (last.surface, &last.materials) != (surface, materials))
        });
        self.patches.push(Patch { surface, object, materials: *materials });
        Some(self.patches.len() as u32 - 1)
    }
}

/// Has a traced draw lit at each fragment, and keep its surfaces if it may be in the scene.
fn prepare_to_trace(Revision { geometry, lighting, fragment }: &mut Revision) {
    if geometry.traced_against.is_none() || geometry.program.is_some() || fragment.shader.is_some()
    {
        return;
    }
    if let Some(model) = lighting.take() {
        let lights = Arc::new(Illumination::new(model));
        fragment.lighting = Some(PixelLighting { lights, bumps: None, shadows: Vec::new() });
    }
    let polygon = &geometry.polygon;
    let is_filled = |side| polygon.mode[side] == PolygonMode::Fill;
    let is_hidden = |side| polygon.cull.is_some_and(|face| face.includes(side));
    // What a stencil masks is a shadow or a reflection that the program makes for itself.
    let is_masked =
        fragment.stencil.is_some_and(|[front, _]| front.function != CompareFunc::Always);
    fragment.keeps_surfaces = (0..2).any(is_filled)
        && (0..2).all(|side| is_filled(side) || is_hidden(side))
        && !is_masked
        && !geometry.bounds.is_empty();
}

/// Whether a modelview matrix leaves solids solid. One that flattens them draws a shadow.
fn keeps_volumes(modelview: Mat4) -> bool {
    let linear = Mat3::from_mat4(modelview).as_dmat3();
    let upright = linear.x_axis.length() * linear.y_axis.length() * linear.z_axis.length();
    modelview.row(3) == Vec4::W && linear.determinant().abs() > upright * 1e-5
}
