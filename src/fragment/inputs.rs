//! The attributes that vary across a primitive, and the interpolation of its colours.

use super::{Gradient, Packet};
use crate::lighting::Material;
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
pub(crate) struct Finish {
    pub material: u32,
    pub side: u32,
}

/// What the packets of a group of primitives interpolate.
#[derive(Clone, Copy)]
pub(crate) struct Inputs<'a> {
    pub colors: &'a [Interpolants],
    /// Whether the primary colour varies across any of the primitives.
    pub smooth: bool,
    pub layout: &'a [Varying],
    /// For each varying of the layout, a gradient for each primitive.
    pub varyings: &'a [Vec<Gradient<4>>],
    /// For lighting at each fragment: the batch's materials, and which each primitive has.
    pub materials: &'a [(u32, [Material; 2])],
    pub finishes: &'a [Finish],
}

/// One varying of each primitive.
#[derive(Clone, Copy)]
pub(super) struct Column<'a>(&'a [Gradient<4>]);

impl<'a> Column<'a> {
    #[inline(always)]
    pub fn of(self, packet: &Packet) -> &'a Gradient<4> {
        &self.0[usize::from(packet.primitive)]
    }
}

impl<'a> Inputs<'a> {
    #[inline(always)]
    pub(super) fn varying(self, varying: Varying) -> Column<'a> {
        let slot = self.layout.iter().position(|&known| known == varying);
        Column(&self.varyings[slot.expect("a state lists its varyings")])
    }

    /// The primary colour, 0, or the secondary, 1. Whether or not `smooth`,
    /// a primitive that has only one colour gets the same.
    #[inline(always)]
    pub(super) fn color<S: Lanes>(
        self,
        s: S,
        which: usize,
        smooth: bool,
        packet: &Packet,
    ) -> Colors<S> {
        let Interpolants { colors, weights } = &self.colors[usize::from(packet.primitive)];
        let [first, steps @ ..] = &colors[which];
        let mut sum = Colors::splat(s, *first);
        if smooth {
            let position = packet.position(s);
            let scale = weights.at(3, position).recip();
            for (i, &step) in steps.iter().enumerate() {
                let weight = Fixed::from_floats(weights.at(i, position) * scale);
                sum = sum + Colors::splat(s, step) * Colors::uniform(weight);
            }
        }
        sum.at_least_zero()
    }
}
