//! Fog (§3.10).

use std::f32::consts::LOG2_E;

use super::{Inputs, Packet, Varying};
use crate::gl::gl_enum;
use crate::pixels::{Colors, to_fixed_color};
use crate::simd::{Fixed, Lanes};

gl_enum! {
    /// How fog thickens with distance.
    pub enum FogMode {
        Linear = GL_LINEAR,
        Exp = GL_EXP,
        Exp2 = GL_EXP2,
    }
}

/// Fog, which fades distant fragments towards one colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fog {
    /// How it thickens with distance.
    pub mode: FogMode,
    /// The colour that fragments fade to.
    pub color: [f32; 4],
    /// The rate of the two exponential modes.
    pub density: f32,
    /// Where linear fog begins.
    pub start: f32,
    /// Where linear fog hides everything.
    pub end: f32,
}

impl Fog {
    /// If `indexed`, colours are indices, to which fog adds its own.
    #[inline(always)]
    pub(super) fn apply<S: Lanes>(
        &self,
        s: S,
        indexed: bool,
        packets: &[Packet],
        inputs: Inputs<'_>,
        colors: &mut [Colors<S>],
    ) {
        let (fog_color, varying) =
            (Colors::splat(s, to_fixed_color(self.color)), inputs.varying(Varying::FogDistance));
        let slope = if self.end == self.start { 1.0 } else { 1.0 / (self.end - self.start) };
        for (packet, color) in packets.iter().zip(colors) {
            let (gradient, position) = (varying.of(packet), packet.position(s));
            let distance = gradient.at(0, position) / gradient.at(3, position);
            let clarity = Fixed::from_floats(match self.mode {
                FogMode::Linear => (distance.like(self.end) - distance) * slope,
                FogMode::Exp => (distance * (-self.density * LOG2_E)).exp2(),
                FogMode::Exp2 => {
                    (distance * distance * (-self.density * self.density * LOG2_E)).exp2()
                }
            });
            let far = if indexed { *color + fog_color } else { fog_color };
            *color = far.lerp(*color, clarity).with_alpha_of(*color);
        }
    }
}
