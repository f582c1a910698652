//! The stencil test (§4.1.5).

use super::{Depth, Packet};
use crate::gl::{CompareFunc, gl_enum};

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

/// A test in a form that leaves a loop few choices to make.
pub(super) struct Stencil<S: Lanes> {
    mask: Ints<S>,
    /// Every function passes, or else fails, one range of values: the least, the greatest, and
    /// all bits if it passes. `None` if every value passes.
    range: Option<[Ints<S>; 3]>,
    /// For each outcome.
    changes: [Option<Change<S>>; 3],
}

impl<S: Lanes> Stencil<S> {
    #[inline(always)]
    pub fn passing(&self, covered: Mask<S>, stored: Ints<S>) -> Mask<S> {
        let Some([least, greatest, passes]) = self.range else { return covered };
        let value = stored & self.mask;
        covered & (((value - least) | (greatest - value)) ^ passes).is_negative()
    }

    /// `outcomes` has the lanes that each of the operations applies to.
    #[inline(always)]
    pub fn update(&self, stored: Ints<S>, outcomes: [Mask<S>; 3]) -> Ints<S> {
        let mut new = stored;
        for (change, lanes) in self.changes.iter().zip(outcomes) {
            if let Some(Change { kept, flipped, added, limits: [least, greatest], written }) =
                *change
            {
                let value = ((stored & kept ^ flipped) + added).max(least).min(greatest);
                new = new.or_where(lanes, stored ^ (stored ^ value) & written);
            }
        }
        new
    }
}

/// Every operation in one form.
#[derive(Clone, Copy)]
struct Change<S: Lanes> {
    kept: Ints<S>,
    flipped: Ints<S>,
    added: Ints<S>,
    limits: [Ints<S>; 2],
    written: Ints<S>,
}

impl StencilTest {
    #[inline(always)]
    pub(super) fn prepare<S: Lanes>(&self, s: S) -> Stencil<S> {
        let mask = Ints::splat(s, (self.value_mask & 0xFF) as i32);
        let (reference, zero, most) =
            (mask & self.reference.clamp(0, 255), mask.like(0), mask.like(255));
        let range = match self.function {
            CompareFunc::Always => None,
            CompareFunc::Never => Some([zero, most, zero]),
            CompareFunc::Equal => Some([reference, reference, !zero]),
            CompareFunc::NotEqual => Some([reference, reference, zero]),
            CompareFunc::LessEqual => Some([reference, most, !zero]),
            CompareFunc::Greater => Some([reference, most, zero]),
            CompareFunc::GreaterEqual => Some([zero, reference, !zero]),
            CompareFunc::Less => Some([zero, reference, zero]),
        };
        let [failed, hidden, shown] = self.operations;
        let changes = [self.change(s, failed), self.change(s, hidden), self.change(s, shown)];
        Stencil { mask, range, changes }
    }

    #[inline(always)]
    fn change<S: Lanes>(&self, s: S, operation: StencilOp) -> Option<Change<S>> {
        let (kept, flipped, added, wraps) = match operation {
            StencilOp::Keep => return None,
            StencilOp::Zero => (0, 0, 0, true),
            StencilOp::Replace => (0, self.reference.clamp(0, 255), 0, true),
            StencilOp::Increment => (!0, 0, 1, false),
            StencilOp::Decrement => (!0, 0, -1, false),
            StencilOp::Invert => (!0, 0xFF, 0, true),
            StencilOp::IncrementWrap => (!0, 0, 1, true),
            StencilOp::DecrementWrap => (!0, 0, -1, true),
        };
        let [least, greatest] = if wraps { [-1, 256] } else { [0, 255] };
        Some(Change {
            kept: Ints::splat(s, kept),
            flipped: Ints::splat(s, flipped),
            added: Ints::splat(s, added),
            limits: [Ints::splat(s, least), Ints::splat(s, greatest)],
            written: Ints::splat(s, (self.write_mask & 0xFF) as i32),
        })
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
