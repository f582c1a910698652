//! The stencil test (§4.1.5).

use super::{Depth, Packet};
use crate::gl::{CompareFunc, gl_enum};
use crate::pixels::TilePixels;
use crate::simd::{Ints, Lanes, Mask};

gl_enum! {
    /// What becomes of a pixel's stencil value.
    pub enum StencilOp {
        Keep = GL_KEEP,
        Zero = GL_ZERO,
        Replace = GL_REPLACE,
        Increment = GL_INCR,
        Decrement = GL_DECR,
        Invert = GL_INVERT,
        IncrementWrap = GL_INCR_WRAP,
        DecrementWrap = GL_DECR_WRAP,
    }
}

/// The test for one face.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StencilTest {
    pub function: CompareFunc,
    pub reference: i32,
    pub value_mask: u32,
    pub write_mask: u32,
    /// For when it fails, when it passes and the depth test fails, and when both pass.
    pub operations: [StencilOp; 3],
}

impl Default for StencilTest {
    fn default() -> Self {
        let operations = [StencilOp::Keep; 3];
        Self {
            function: CompareFunc::Always,
            reference: 0,
            value_mask: !0,
            write_mask: !0,
            operations,
        }
    }
}

impl StencilTest {
    #[inline(always)]
    pub(super) fn passes<S: Lanes>(&self, stored: Ints<S>) -> Mask<S> {
        // Every function passes, or else fails, one range of values. So no loop has to choose.
        let mask = (self.value_mask & 0xFF) as i32;
        let (reference, value) = (self.reference.clamp(0, 255) & mask, stored & mask);
        let (least, greatest, inverted) = match self.function {
            CompareFunc::Always => (0, 255, 0),
            CompareFunc::Never => (0, 255, !0),
            CompareFunc::Equal => (reference, reference, 0),
            CompareFunc::NotEqual => (reference, reference, !0),
            CompareFunc::LessEqual => (reference, 255, 0),
            CompareFunc::Greater => (reference, 255, !0),
            CompareFunc::GreaterEqual => (0, reference, 0),
            CompareFunc::Less => (0, reference, !0),
        };
        (((value - least) | (value.like(greatest) - value)) ^ !inverted).is_negative()
    }

    /// `outcomes` has the lanes that each of the operations applies to.
    #[inline(always)]
    pub(super) fn update<S: Lanes>(&self, stored: Ints<S>, outcomes: [Mask<S>; 3]) -> Ints<S> {
        let mut new = stored;
        for (operation, lanes) in self.operations.into_iter().zip(outcomes) {
            if operation != StencilOp::Keep {
                new = new.or_where(lanes, self.change(operation).apply(stored));
            }
        }
        new
    }

    /// Whether it always passes, and writes for only one outcome of the depth test.
    pub(super) fn only_marks(&self) -> bool {
        self.function == CompareFunc::Always && self.operations[1..].contains(&StencilOp::Keep)
    }

    pub(super) fn only_reads(&self) -> bool {
        self.operations == [StencilOp::Keep; 3] || self.write_mask & 0xFF == 0
    }

    #[inline(always)]
    fn change(&self, operation: StencilOp) -> Change {
        let (kept, flipped, added, wraps) = match operation {
            StencilOp::Keep => (!0, 0, 0, true),
            StencilOp::Zero => (0, 0, 0, true),
            StencilOp::Replace => (0, self.reference.clamp(0, 255), 0, true),
            StencilOp::Increment => (!0, 0, 1, false),
            StencilOp::Decrement => (!0, 0, -1, false),
            StencilOp::Invert => (!0, 0xFF, 0, true),
            StencilOp::IncrementWrap => (!0, 0, 1, true),
            StencilOp::DecrementWrap => (!0, 0, -1, true),
        };
        Change {
            kept,
            flipped,
            added,
            limits: if wraps { [-1, 256] } else { [0, 255] },
            written: (self.write_mask & 0xFF) as i32,
        }
    }
}

/// Every operation in one form, so that a loop need not choose between them.
#[derive(Clone, Copy)]
struct Change {
    kept: i32,
    flipped: i32,
    added: i32,
    limits: [i32; 2],
    written: i32,
}

impl Change {
    #[inline(always)]
    fn apply<S: Lanes>(&self, stored: Ints<S>) -> Ints<S> {
        let value = (stored & self.kept ^ self.flipped) + self.added;
        stored
            ^ (stored ^ value.max(stored.like(self.limits[0])).min(stored.like(self.limits[1])))
                & self.written
    }
}

/// Cuts packets into runs that have the same test.
#[inline(always)]
pub(super) fn by_face<'a>(
    faces: &'a [StencilTest; 2],
    depths: &'a [Depth],
    mut packets: &'a mut [Packet],
) -> impl Iterator<Item = (StencilTest, &'a mut [Packet])> {
    let side = |packet: &Packet| depths[usize::from(packet.primitive)].side();
    std::iter::from_fn(move || {
        let first = side(packets.first()?);
        let length = match faces[0] == faces[1] {
            true => packets.len(),
            false => packets.iter().take_while(|packet| side(packet) == first).count(),
        };
        Some((faces[first], packets.split_off_mut(..length)?))
    })
}

impl StencilTest {
    /// Clears the lanes that fail, if the test writes nothing.
    #[inline(always)]
    pub(super) fn filter<S: Lanes>(self, s: S, packets: &mut [Packet], tile: &TilePixels) {
        for packet in packets {
            packet.lanes &= self.passes(packet.load(s, tile)).bits() as u16;
        }
    }

    /// Carries out a test that only marks, on packets that had the lanes `covered` before their
    /// depth test.
    #[inline(always)]
    pub(super) fn mark<S: Lanes>(
        self,
        s: S,
        covered: &[u16],
        packets: &[Packet],
        tile: &mut TilePixels,
    ) {
        let [_, hidden, shown] = self.operations;
        let (operation, failed) = if shown == StencilOp::Keep { (hidden, !0) } else { (shown, 0) };
        let change = self.change(operation);
        for (packet, &covered) in packets.iter().zip(covered) {
            let lanes = Mask::from_bits(s, (packet.lanes ^ covered & failed).into());
            let values = packet.load(s, tile);
            packet.store(values.or_where(lanes, change.apply(values)), tile);
        }
    }
}
