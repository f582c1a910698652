//! Fog (§3.10).

use std::f32::consts::LOG2_E;

use super::{Inputs, Packet, Varying, WAVE};
use crate::gl::gl_enum;
use crate::pixels::{Colors, to_fixed_color};
use crate::simd::{Fixed, Floats, Lanes};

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
    /// The share of a colour that is left at this distance, before it is clamped.
    #[inline(always)]
    pub(crate) fn clarity<S: Lanes>(self, distance: Floats<S>) -> Floats<S> {
        let Self { mode, density, start, end, .. } = self;
        let slope = if end == start { 1.0 } else { 1.0 / (end - start) };
        match mode {
            FogMode::Linear => (distance.like(end) - distance) * slope,
            FogMode::Exp => (distance * (-density * LOG2_E)).exp2(),
            FogMode::Exp2 => (distance * distance * (-density * density * LOG2_E)).exp2(),
        }
    }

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
        let (varying, zero) = (inputs.varying(Varying::FogDistance), Floats::splat(s, 0.0));
        let mut values = [zero; WAVE];
        let values = &mut values[..packets.len()];
        for (packet, distance) in packets.iter().zip(&mut *values) {
            let (gradient, position) = (varying.of(packet), packet.position(s));
            *distance = gradient.at(0, position) / gradient.at(3, position);
        }
        let fog = *self;
        for value in &mut *values {
            *value = fog.clarity(*value);
        }
        let fog_color = Colors::splat(s, to_fixed_color(self.color));
        for (&clarity, color) in values.iter().zip(colors) {
            let far = if indexed { *color + fog_color } else { fog_color };
            *color = far.lerp(*color, Fixed::from_floats(clarity)).with_alpha_of(*color);
        }
    }
}
