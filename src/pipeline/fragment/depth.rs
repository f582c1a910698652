//! The depth test (§4.1.6), with the stencil test that is bound up with it.

use std::sync::atomic::Ordering;

use super::{
    Fate, FragmentState, Gradient, Packet, SampleTarget, StencilTest, TileBuffers, stencil,
};
use crate::gl::CompareFunc;
use crate::pixels::{DEPTH_MAX, TilePixels};
use crate::simd::{Floats, Ints, Lanes, Mask, outlined};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DepthTest {
    pub function: CompareFunc,
    pub write: bool,
}

impl DepthTest {
    #[inline(always)]
    fn run<S: Lanes>(
        self,
        packet: Packet,
        lanes: Mask<S>,
        depth: Ints<S>,
        tile: &mut TilePixels,
    ) -> Mask<S> {
        let stored = packet.load(depth.level(), tile);
        let passed = depth.compare(self.function, stored) & lanes;
        if self.write {
            packet.store(stored.or_where(passed, depth), tile);
        }
        passed
    }
}

/// What the tests need to know of a primitive.
#[derive(Clone, Copy, Debug, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C, align(16))]
pub(crate) struct Depth {
    /// At the origin, and its slopes in x and y.
    plane: [f32; 3],
    /// 0 for the front and 1 for the back.
    side: u32,
}

impl Depth {
    #[inline(always)]
    pub fn new(Gradient { origin, dx, dy }: Gradient<1>, faces_back: bool) -> Self {
        Self { plane: [origin[0], dx[0], dy[0]], side: faces_back.into() }
    }

    #[inline(always)]
    pub fn gradient(&self) -> Gradient<1> {
        let [origin, dx, dy] = self.plane;
        Gradient { origin: [origin], dx: [dx], dy: [dy] }
    }

    #[inline(always)]
    pub(super) fn side(&self) -> usize {
        self.side as usize & 1
    }

    #[inline(always)]
    fn unrounded<S: Lanes>(&self, s: S, packet: Packet, [near, far]: [f32; 2]) -> Floats<S> {
        self.gradient().at(0, packet.position(s)).clamp(near, far)
    }

    /// The depth of a packet's fragments, in steps of the depth buffer, clamped to `range`.
    #[inline(always)]
    pub(super) fn of<S: Lanes>(&self, s: S, packet: Packet, range: [f32; 2]) -> Ints<S> {
        self.unrounded(s, packet, range).round()
    }
}

/// Runs the stencil and depth tests on each packet in turn, and clears the lanes that fail. `given`
/// has the depth of each packet, if a shader wrote it.
#[inline(never)]
pub(crate) fn test_fragments<S: Lanes>(
    s: S,
    state: &FragmentState,
    mut given: Option<&[Ints<S>]>,
    packets: &mut [Packet],
    target: &mut SampleTarget<'_>,
) {
    let (depths, is_usual) = (target.depths, state.has_usual_depth());
    match &state.stencil {
        None if is_usual => test_usual_depth(s, state.depth, depths, packets, target.tile),
        None => test_any::<S, true>(s, state, None, given, packets, target),
        Some(faces) => {
            for (face, packets) in stencil::by_face(faces, depths, packets) {
                let given = given.as_mut().and_then(|rest| rest.split_off(..packets.len()));
                match is_usual {
                    true => test_any::<S, false>(s, state, Some(face), None, packets, target),
                    false => test_any::<S, true>(s, state, Some(face), given, packets, target),
                }
            }
        }
    }
    if let Some(counter) = state.samples_passed.as_ref().filter(|_| target.tile.is_observable()) {
        let passed = packets.iter().map(|packet| u64::from(packet.lanes.count_ones())).sum();
        counter.fetch_add(passed, Ordering::Relaxed);
    }
}

/// Clears the lanes that are hidden already, for a state that `rejects_early`. It writes nothing, as
/// shading may yet discard the others.
pub(crate) fn reject_hidden<S: Lanes>(
    s: S,
    state: &FragmentState,
    packets: &mut [Packet],
    target: &mut SampleTarget<'_>,
) {
    let test = state.depth.map(|test| DepthTest { write: false, ..test });
    test_usual_depth(s, test, target.depths, packets, target.tile);
}

#[inline(never)]
fn test_usual_depth<S: Lanes>(
    s: S,
    test: Option<DepthTest>,
    depths: &[Depth],
    packets: &mut [Packet],
    tile: &mut TileBuffers,
) {
    const LESS: DepthTest = DepthTest { function: CompareFunc::Less, write: true };
    const LESS_EQUAL: DepthTest = DepthTest { function: CompareFunc::LessEqual, write: true };
    const READ_LESS: DepthTest = DepthTest { write: false, ..LESS };
    let Some(test) = test else { return };
    let tile = &mut tile.depth;
    // The commonest tests get a loop each, with the state folded in.
    match test {
        LESS => outlined!(s, test_depth(s, LESS, depths, packets, tile.pixels_mut())),
        LESS_EQUAL => outlined!(s, test_depth(s, LESS_EQUAL, depths, packets, tile.pixels_mut())),
        READ_LESS => outlined!(s, test_depth(s, READ_LESS, depths, packets, tile.pixels_mut())),
        other => outlined!(s, test_depth(s, other, depths, packets, tile.pixels_mut())),
    }
}

#[inline(always)]
fn test_depth<S: Lanes>(
    s: S,
    test: DepthTest,
    depths: &[Depth],
    packets: &mut [Packet],
    tile: &mut TilePixels,
) {
    for slot in packets {
        let packet = *slot;
        let depth = depths[usize::from(packet.primitive)].of(s, packet, [0.0, DEPTH_MAX as f32]);
        slot.lanes = test.run(packet, packet.mask(s), depth, tile).bits() as u16;
    }
}

/// `RARE` says that the state need not have the usual depth.
#[inline(never)]
fn test_any<S: Lanes, const RARE: bool>(
    s: S,
    state: &FragmentState,
    stencil: Option<StencilTest>,
    given: Option<&[Ints<S>]>,
    packets: &mut [Packet],
    SampleTarget { depths, tile }: &mut SampleTarget<'_>,
) {
    outlined!(s, test_each::<S, RARE>(s, state, stencil, given, depths, packets, tile));
}

#[inline(always)]
fn test_each<S: Lanes, const RARE: bool>(
    s: S,
    state: &FragmentState,
    stencil: Option<StencilTest>,
    given: Option<&[Ints<S>]>,
    depths: &[Depth],
    packets: &mut [Packet],
    tile: &mut TileBuffers,
) {
    let range = state.depth_clamp.unwrap_or([0.0, 1.0]).map(|depth| depth * DEPTH_MAX as f32);
    let image = state.rectangle.as_ref().filter(|rectangle| RARE && rectangle.depths);
    let probe = state.probe.as_ref().filter(|_| RARE && tile.sample == 0);
    let mut depth_test = state.depth.map(|test| (test, tile.depth.pixels_mut()));
    let mut stencil_test = match stencil {
        Some(test) => Some((test.prepare(s), tile.stencil.pixels_mut())),
        None => None,
    };
    for (index, slot) in packets.iter_mut().enumerate() {
        let (packet, primitive) = (*slot, &depths[usize::from(slot.primitive)]);
        let covered = packet.mask(s);
        let mut stencilled = covered;
        if let Some((test, pixels)) = &stencil_test {
            stencilled = test.passing(covered, packet.load(s, pixels));
        }
        let mut passed = stencilled;
        if let Some((test, pixels)) = &mut depth_test {
            let depth = match (given, image) {
                (Some(given), _) if RARE => given[index],
                (_, Some(image)) => image.words(tile.origin, packet.position(s))[0],
                // Floats that are not negative compare as their bits do.
                _ if RARE && state.float_depth => {
                    (primitive.unrounded(s, packet, range) / DEPTH_MAX as f32).to_bits()
                }
                _ => primitive.of(s, packet, range),
            };
            passed = test.run(packet, stencilled, depth, pixels);
        }
        if let Some(probe) = probe {
            for (fate, lanes) in
                [(Fate::Stencil, covered & !stencilled), (Fate::Depth, stencilled & !passed)]
            {
                probe.settle(s, fate, Packet { lanes: lanes.bits() as u16, ..packet }, tile.origin);
            }
        }
        if let Some((test, pixels)) = &mut stencil_test {
            let outcomes = [covered & !stencilled, stencilled & !passed, passed];
            packet.store(test.update(packet.load(s, pixels), outcomes), pixels);
        }
        slot.lanes = passed.bits() as u16;
    }
}
