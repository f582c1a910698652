//! The attributes that vary across a primitive, and the interpolation of its colours.

use super::{Gradient, Packet};
use crate::pipeline::lighting::Material;
use crate::pixels::{Colors, FixedColor};
use crate::simd::{Fixed, Lanes};

/// The interpolated attributes, beside colour. Each is four values that are linear on the screen,
/// and the attribute is the first three divided by the fourth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Varying {
    /// Of the unit with this number.
    TexCoord(u8),
    FogDistance,
    /// Distances in pixels, as `Smoothing` describes them. They alone have no perspective.
    Coverage,
    /// These four are in eye coordinates.
    Normal,
    Position,
    Tangent,
    Bitangent,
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

/// What the packets of a group of primitives interpolate.
#[derive(Clone, Copy)]
pub(crate) struct Inputs<'a> {
    /// This, and all that is for each primitive, goes by `Packet::primitive`.
    pub colors: &'a [Interpolants],
    /// Whether either colour may vary across any of the primitives.
    pub smooth: bool,
    pub layout: &'a [Varying],
    /// For each varying of the layout, a gradient for each primitive.
    pub varyings: &'a [Vec<Gradient<4>>],
    /// For lighting at each fragment: the batch's materials, and which each primitive has.
    pub materials: &'a [(u32, [Material; 2])],
    pub finishes: &'a [MaterialRef],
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
