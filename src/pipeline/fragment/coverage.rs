//! What depends on the share of a pixel that a fragment covers: antialiasing (§3.11), and the
//! multisample operations (§4.1.3).

use super::{Inputs, Packet, SampleLanes, Varying};
use crate::pixels::Colors;
use crate::simd::{Fixed, Lanes};

/// How `Varying::Coverage` describes the outline of an antialiased primitive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Smoothing {
    /// The distance inside each of four edges.
    Edges,
    /// x and y from the centre of a disc, and its radius.
    Disc,
}

impl Smoothing {
    /// Scales alpha by coverage, or puts it in the low four bits of an index.
    #[inline(always)]
    pub(super) fn apply<S: Lanes>(
        self,
        s: S,
        indexed: bool,
        packets: &mut [Packet],
        inputs: Inputs<'_>,
        colors: &mut [Colors<S>],
    ) {
        let varying = inputs.varying(Varying::Coverage);
        for (packet, color) in packets.iter_mut().zip(colors) {
            let distances @ [x, y, radius, _] = varying.of(packet).all_at(packet.position(s));
            let mut share = x.like(1.0);
            match self {
                Self::Edges => {
                    for distance in distances {
                        share = share * (distance + 0.5).clamp(0.0, 1.0);
                    }
                }
                Self::Disc => share = (radius + 0.5 - (x * x + y * y).sqrt()).clamp(0.0, 1.0),
            }
            packet.lanes &= share.is_positive().bits() as u16;
            *color = if indexed {
                Colors::unpack(color.pack() & !0xF | (share * 15.0).round())
            } else {
                color.with_alpha_of(*color * Colors::uniform(Fixed::from_floats(share)))
            };
        }
    }
}

/// Multisample rasterization, in a framebuffer that has the samples.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Multisample {
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    /// A bit for each sample that may be drawn.
    pub samples: u8,
}

impl Multisample {
    pub fn uses_alpha(&self) -> bool {
        self.alpha_to_coverage || self.alpha_to_one
    }

    #[inline(always)]
    pub(super) fn apply<S: Lanes>(
        self,
        s: S,
        coverage: &mut [SampleLanes],
        colors: &mut [Colors<S>],
    ) {
        let white = Colors::uniform(Fixed::splat(s, Fixed::<S>::ONE));
        for (samples, color) in coverage.iter_mut().zip(colors) {
            if self.alpha_to_coverage {
                for (lanes, sample) in samples.iter_mut().zip(0..) {
                    let threshold = (2 * sample + 1) << 12;
                    *lanes &= !((color.ga.as_ints() >> 16) - threshold).is_negative().bits() as u16;
                }
            }
            if self.alpha_to_one {
                *color = color.with_alpha_of(white);
            }
        }
    }
}
