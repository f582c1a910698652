//! Joins the vertex and the fragment stage of a draw: what one must give the other, and so which
//! attributes are fetched.

use std::sync::Arc;

use super::programmable::{OutputSlots, SystemValue, VertexInput, vertex_inputs};
use super::{Attribute, GeometryState, PolygonMode, Recording, TexCoordState};
use crate::config::View;
use crate::pipeline::fragment::{FragmentState, PixelLighting, Smoothing, Upstream, Varying};
use crate::pipeline::lighting::{Illumination, Lighting};
use crate::pixels::Rect;

/// All the state of a draw but its matrices and materials, which change far more often.
#[derive(Debug)]
pub(crate) struct DrawState {
    pub geometry: GeometryState,
    pub(super) illumination: Option<Illumination>,
    /// The state of plain fragments and, if there is any antialiasing, that for each `Smoothing`.
    pub(super) fragments: [Option<Arc<FragmentState>>; 3],
    /// The attributes that this state reads, beside the position, in the order they are stored.
    pub layout: Vec<Attribute>,
    /// What is stored after them.
    pub(super) system_values: Vec<SystemValue>,
    /// By `Attribute::index`: its place among a vertex's four-vectors, or 0 if it has none.
    slots: [u8; Attribute::COUNT],
    pub(super) has_secondary_color: bool,
    /// With a fragment shader: the place among the varyings of the primary and the secondary colour,
    /// each for front and back faces.
    pub(super) color_varyings: Option<[[Option<usize>; 2]; 2]>,
    /// The first column and the source of each input of a vertex shader.
    pub(super) vertex_inputs: Vec<(usize, VertexInput)>,
    pub(super) output_slots: OutputSlots,
    /// Whether primitives reach the rasterizer only by way of a `StagesPass`.
    pub has_primitive_stages: bool,
    /// Whether the vertices between `glBegin` and `glEnd` must be collected, and drawn as arrays.
    pub needs_arrays: bool,
}

/// The parts of a `DrawState`, while they are being changed.
pub(crate) struct Revision {
    pub geometry: GeometryState,
    /// That of vertices.
    pub lighting: Option<Lighting>,
    pub fragment: FragmentState,
}

impl DrawState {
    /// `lighting` is that of vertices, which there is none of if fragments have their own.
    pub fn new(
        mut geometry: GeometryState,
        lighting: Option<Lighting>,
        mut fragment: FragmentState,
    ) -> Self {
        geometry.two_sided |= lighting.as_ref().is_some_and(|lighting| lighting.two_sided);
        fragment.drop_idle_outputs();
        list_varyings(&geometry, &mut fragment);
        let color = |wanted| fragment.varyings.iter().position(|it| it.color() == Some(wanted));
        let color_varyings = (fragment.shader.as_ref())
            .map(|_| [0, 1].map(|which| [0, 1].map(|side| color([which, side]))));
        let has_secondary_color =
            color_varyings.map_or(fragment.color_sum, |it| it[1] != [None; 2]);

        let program = geometry.program.as_deref();
        let vertex_inputs = program.map(vertex_inputs).unwrap_or_default();
        let output_slots = program.map(|it| OutputSlots::new(it, &fragment)).unwrap_or_default();
        let (mut layout, mut system_values) = (Vec::new(), Vec::new());
        if geometry.polygon.mode != [PolygonMode::Fill; 2] {
            layout.push(Attribute::EDGE_FLAG);
        }
        for &(_, input) in &vertex_inputs {
            match input {
                VertexInput::Attribute(Attribute::POSITION) => {}
                VertexInput::Attribute(attribute) => layout.push(attribute),
                VertexInput::System(value) => system_values.push(value),
            }
        }
        if program.is_none() {
            layout.extend(fixed_layout(
                &geometry,
                lighting.as_ref(),
                &fragment,
                has_secondary_color,
            ));
        }
        let mut slots = [0; Attribute::COUNT];
        layout.iter().zip(1..).for_each(|(attribute, slot)| slots[attribute.index()] = slot);

        let has_primitive_stages = output_slots.adds_primitive_id
            || program.is_some_and(|it| {
                it.linked().geometry.is_some() || it.linked().tessellation.is_some()
            });
        let any_smooth = geometry.point.smooth || geometry.line.smooth || geometry.polygon.smooth;
        let [edges, disc] = [Smoothing::Edges, Smoothing::Disc].map(|smoothing| {
            any_smooth.then(|| {
                let mut smooth = FragmentState { smoothing: Some(smoothing), ..fragment.clone() };
                smooth.varyings.push(Varying::Coverage);
                Arc::new(smooth)
            })
        });
        Self {
            needs_arrays: has_primitive_stages
                || geometry.recording != Recording::Nothing
                || geometry.discards
                || !system_values.is_empty(),
            geometry,
            illumination: lighting.map(Illumination::new),
            fragments: [Some(Arc::new(fragment)), edges, disc],
            layout,
            system_values,
            slots,
            has_secondary_color,
            color_varyings,
            vertex_inputs,
            output_slots,
            has_primitive_stages,
        }
    }

    /// The state for drawing its vertices again, with a change. Nothing counts or captures what it
    /// draws. The change must leave the texture units and the colour sum in place.
    pub fn revised(&self, change: impl FnOnce(&mut Revision)) -> Self {
        let (mut geometry, mut fragment) = (self.geometry.clone(), self.fragment().clone());
        if let Some(probe) = fragment.probe.take() {
            geometry.bounds = geometry.bounds.intersect(probe.scissor);
        }
        if geometry.capture.take().is_some() {
            geometry.bounds = Rect::default();
        }
        geometry.two_sided &= self.illumination.is_none();
        (geometry.census, fragment.samples_passed, fragment.varyings) = Default::default();
        let lighting = self.illumination.as_ref().map(|lights| lights.model().clone());
        let mut revision = Revision { geometry, lighting, fragment };
        change(&mut revision);
        let Revision { geometry, lighting, fragment } = revision;
        Self {
            layout: self.layout.clone(),
            slots: self.slots,
            ..Self::new(geometry, lighting, fragment)
        }
    }

    /// A state that draws nothing, and holds on to nothing.
    pub fn none() -> Self {
        Self::new(GeometryState::default(), None, FragmentState::default())
    }

    pub fn is_lit(&self) -> bool {
        self.illumination.is_some() || self.fragment().lighting.is_some()
    }

    /// The lights of its vertices or of its fragments.
    pub fn lights(&self) -> Option<&Illumination> {
        self.illumination.as_ref().or(self.fragment().lighting.as_ref().map(|it| &*it.lights))
    }

    pub fn captures(&self) -> bool {
        self.geometry.capture.is_some()
    }

    pub fn fragment(&self) -> &FragmentState {
        self.fragments[0].as_ref().expect("there is always a plain state")
    }

    /// The four-vectors stored for each vertex.
    pub(super) fn stride(&self) -> usize {
        1 + self.layout.len() + self.system_values.len()
    }

    /// Where among them an attribute is.
    #[inline(always)]
    pub(super) fn slot(&self, attribute: Attribute) -> Option<usize> {
        Some(usize::from(self.slots[attribute.index()])).filter(|&slot| slot != 0)
    }

    /// Where among them an input of the vertex shader is.
    pub(super) fn input_slot(&self, input: VertexInput) -> usize {
        match input {
            VertexInput::Attribute(attribute) => self.slots[attribute.index()].into(),
            VertexInput::System(value) => {
                1 + self.layout.len()
                    + self.system_values.iter().take_while(|&&it| it != value).count()
            }
        }
    }
}

/// Lists what the fragment stage interpolates, in the order that `Varying` states.
fn list_varyings(geometry: &GeometryState, fragment: &mut FragmentState) {
    let varyings = &mut fragment.varyings;
    varyings.extend(geometry.texcoords.iter().map(|coords| Varying::TexCoord(coords.unit)));
    let has_vertex_shader = geometry.program.is_some();
    if fragment.fog.is_some()
        || fragment.textures.iter().any(|unit| unit.texture.compares_with_q())
        || !has_vertex_shader && fragment.shader.as_ref().is_some_and(|it| it.reads_fog())
    {
        varyings.push(Varying::FogDistance);
    }
    varyings.extend(fragment.lighting.iter().flat_map(PixelLighting::varyings));
    if fragment.keeps_surfaces {
        let known = fragment.lighting.as_ref().map_or(0, |lighting| lighting.varyings().len());
        varyings.extend([Varying::Normal, Varying::Position].into_iter().skip(known));
    }
    if fragment.view == Some(View::Normals)
        && fragment.lighting.is_none()
        && fragment.shader.is_none()
    {
        varyings.push(Varying::Normal);
    }
    if let Some(shader) = &mut fragment.shader {
        let upstream =
            Upstream { has_vertex_shader, flat: geometry.flat, two_sided: geometry.two_sided };
        let has_pixels = fragment.rectangle.as_ref().is_some_and(|rectangle| !rectangle.depths);
        shader.connect(upstream, has_pixels, varyings);
    }
    let is_texcoord = |varying: &&Varying| matches!(varying, Varying::TexCoord(_));
    debug_assert_eq!(varyings.iter().filter(is_texcoord).count(), geometry.texcoords.len());
}

/// The attributes that the fixed vertex stage reads. Texture coordinates come last.
fn fixed_layout<'a>(
    geometry: &'a GeometryState,
    lighting: Option<&Lighting>,
    fragment: &FragmentState,
    has_secondary_color: bool,
) -> impl Iterator<Item = Attribute> + use<'a> {
    let (unlit, counted) = (lighting.is_none(), geometry.census.is_some());
    let has = |varying| fragment.varyings.contains(&varying);
    let tracks_color = lighting.is_some_and(|lighting| lighting.color_material.is_some());
    let generates_from_normal = geometry.texcoords.iter().any(TexCoordState::needs_normal);
    let is_recorded = geometry.is_recorded;
    let needs = [
        (Attribute::COLOR, unlit && !fragment.indexed || tracks_color || counted || is_recorded),
        (Attribute::NORMAL, !unlit || has(Varying::Normal) || generates_from_normal || is_recorded),
        (Attribute::SECONDARY_COLOR, unlit && has_secondary_color && fragment.lighting.is_none()),
        (Attribute::FOG_COORD, has(Varying::FogDistance) && geometry.fog_from_coord),
        (Attribute::INDEX, unlit && fragment.indexed),
        (Attribute::TANGENT, has(Varying::Tangent)),
        (Attribute::TEXCOORD, counted && geometry.texcoords.is_empty()),
    ];
    let texcoords = geometry.texcoords.iter().map(|coords| Attribute::texcoord(coords.unit.into()));
    needs.into_iter().filter_map(|(attribute, needed)| needed.then_some(attribute)).chain(texcoords)
}
