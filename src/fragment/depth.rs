//! The depth test (§4.1.6).

use super::{DepthTest, Gradient, Packet};
use crate::gl::CompareFunc;
use crate::pixels::{DEPTH_MAX, TilePixels};
use crate::simd::Lanes;

/// Tests and writes the depth of each packet in turn, and clears the lanes that fail.
#[inline(always)]
pub(crate) fn test_depth<S: Lanes>(
    s: S,
    test: DepthTest,
    depths: &[Gradient<1>],
    packets: &mut [Packet],
    tile: &mut TilePixels,
) {
    // The usual tests get a loop each, with the state folded in.
    const LESS: DepthTest = DepthTest { function: CompareFunc::Less, write: true };
    const LESS_EQUAL: DepthTest = DepthTest { function: CompareFunc::LessEqual, write: true };
    match test {
        LESS => run(s, LESS, depths, packets, tile),
        LESS_EQUAL => run(s, LESS_EQUAL, depths, packets, tile),
        other => run(s, other, depths, packets, tile),
    }
}

#[inline(always)]
fn run<S: Lanes>(
    s: S,
    test: DepthTest,
    depths: &[Gradient<1>],
    packets: &mut [Packet],
    tile: &mut TilePixels,
) {
    for slot in packets {
        let packet = *slot;
        let depth = depths[usize::from(packet.primitive)].at(0, packet.position(s));
        let depth = depth.clamp(0.0, DEPTH_MAX as f32).round();
        let stored = packet.load(s, tile);
        let passed = depth.compare(test.function, stored) & packet.mask(s);
        if test.write {
            packet.store(stored.or_where(passed, depth), tile);
        }
        slot.lanes = passed.bits() as u16;
    }
}
