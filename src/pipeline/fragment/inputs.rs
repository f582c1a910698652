//! The attributes that vary across a primitive, and the interpolation of its colours.

use super::{Gradient, Packet};
use crate::glsl::Semantic;
use crate::pipeline::lighting::Material;
use crate::pixels::{Colors, FixedColor};
use crate::simd::{Fixed, Lanes};

/// A value that is given at each vertex of a batch as four floats, and interpolated.
///
/// The fixed fragment stage takes the first three divided by the fourth. A state lists its varyings
/// in this order, on which the vertex stages count: texture coordinates, in the order of
/// `GeometryState::texcoords`; the fog distance; the vectors in eye coordinates, in the order
/// below; what else a fragment shader reads; and last of all the coverage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Varying {
    /// The coordinates of the texture unit with this number.
    TexCoord(u8),
    FogDistance,
    /// The normal, in eye coordinates.
    Normal,
    /// The position, in eye coordinates.
    Position,
    /// The direction in which s grows, in eye coordinates.
    Tangent,
    /// The direction in which t grows, in eye coordinates.
    Bitangent,
    /// An input of a fragment shader. If it is `linear`, it is interpolated with no perspective.
    Output {
        semantic: Semantic,
        linear: bool,
    },
    /// Distances in pixels, as `Smoothing` describes them. They have no perspective.
    Coverage,
}

impl Varying {
    /// If it is a colour for a fragment shader: 0 for the primary or 1 for the secondary, and then 0
    /// for the front or 1 for the back.
    pub fn color(self) -> Option<[usize; 2]> {
        let Self::Output { semantic, .. } = self else { return None };
        match semantic {
            Semantic::FrontColor => Some([0, 0]),
            Semantic::BackColor => Some([0, 1]),
            Semantic::FrontSecondaryColor => Some([1, 0]),
            Semantic::BackSecondaryColor => Some([1, 1]),
            _ => None,
        }
    }
}

/// A primitive as a fragment shader's inputs are interpolated across it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Corners {
    /// The place of the first vertex, from the centre of the tile's first pixel.
    pub first: [f32; 2],
    /// The slopes in x of the linear weights of the second and the third vertex.
    pub dx: [f32; 2],
    /// The slopes in y of those weights.
    pub dy: [f32; 2],
    pub inverse_w: [f32; 3],
    /// In steps of the depth buffer, with any polygon offset.
    pub depths: [f32; 3],
    pub vertices: [u32; 3],
    pub provoking: u32,
    /// 0 for the front and 1 for the back.
    pub side: usize,
}

/// How the colours of one primitive vary across a tile.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Interpolants {
    /// For the primary and the secondary colour: the first vertex's, and the signed steps from it
    /// to the other two.
    pub colors: [[FixedColor; 3]; 2],
    /// The share of each step, in the form of a varying.
    pub weights: Gradient<4>,
}

impl Interpolants {
    pub const ZERO: Self = Self { colors: [[[0; 2]; 3]; 2], weights: Gradient::ZERO };
}

/// A place among a batch's materials, and the side that shows.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct MaterialRef {
    pub material: u32,
    pub side: u32,
}

/// What the packets of a group of primitives interpolate. What is for each primitive goes by
/// `Packet::primitive`.
#[derive(Clone, Copy)]
pub(crate) struct Inputs<'a> {
    pub colors: &'a [Interpolants],
    /// Whether either colour may vary across any of the primitives.
    pub smooth: bool,
    pub layout: &'a [Varying],
    /// For each varying of the layout, a gradient for each primitive.
    pub varyings: &'a [Vec<Gradient<4>>],
    /// For lighting at each fragment: the batch's materials, and which each primitive has.
    pub materials: &'a [(u32, [Material; 2])],
    pub material_refs: &'a [MaterialRef],
    /// For a fragment shader or a ray tracer: each primitive, and for each varying of the layout, every vertex.
    pub corners: &'a [Corners],
    pub vertices: &'a [Vec<[f32; 4]>],
}

/// One varying of each primitive.
#[derive(Clone, Copy)]
pub(super) struct VaryingGradients<'a>(&'a [Gradient<4>]);

impl<'a> VaryingGradients<'a> {
    #[inline(always)]
    pub fn of(self, packet: &Packet) -> &'a Gradient<4> {
        &self.0[usize::from(packet.primitive)]
    }
}

impl<'a> Inputs<'a> {
    #[inline(always)]
    pub(super) fn varying(self, varying: Varying) -> VaryingGradients<'a> {
        let slot = self.layout.iter().position(|&known| known == varying);
        VaryingGradients(&self.varyings[slot.expect("a state lists its varyings")])
    }

    /// Interpolates the primary colour, 0, or the secondary, 1. Whichever loop it takes, a
    /// primitive that has only one colour gets just that.
    #[inline(always)]
    pub(super) fn colors<S: Lanes>(
        self,
        s: S,
        which: usize,
        packets: &[Packet],
        out: &mut [Colors<S>],
    ) {
        let of = |packet: &Packet| &self.colors[usize::from(packet.primitive)];
        if !self.smooth {
            for (packet, color) in packets.iter().zip(out) {
                *color = Colors::splat_from(s, &of(packet).colors[which][0]);
            }
            return;
        }
        // The weights wait in `out`. In one loop, the division would hold up all that follows it.
        for (packet, shares) in packets.iter().zip(&mut *out) {
            let (weights, position) = (&of(packet).weights, packet.position(s));
            let scale = weights.at(3, position).recip();
            shares.rb = (weights.at(0, position) * scale).to_bits().as_fixed();
            shares.ga = (weights.at(1, position) * scale).to_bits().as_fixed();
        }
        for (packet, color) in packets.iter().zip(out) {
            let [first, steps @ ..] = &of(packet).colors[which];
            let mut sum = Colors::splat_from(s, first);
            for (step, share) in steps.iter().zip([color.rb, color.ga]) {
                let share = Fixed::from_floats(share.as_ints().as_floats());
                sum = sum + Colors::splat_from(s, step) * Colors::uniform(share);
            }
            *color = sum.at_least_zero();
        }
    }
}
