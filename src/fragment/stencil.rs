//! The stencil test (§4.1.5).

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

impl StencilTest {
    #[inline(always)]
    pub(super) fn passes<S: Lanes>(&self, stored: Ints<S>) -> Mask<S> {
        if self.function == CompareFunc::Always {
            return stored.eq(stored);
        }
        let mask = self.value_mask as i32;
        stored.like(self.reference.clamp(0, 255) & mask).compare(self.function, stored & mask)
    }

    /// `outcomes` has the lanes that each of the operations applies to.
    #[inline(always)]
    pub(super) fn update<S: Lanes>(&self, stored: Ints<S>, outcomes: [Mask<S>; 3]) -> Ints<S> {
        let mut new = stored;
        for (operation, lanes) in self.operations.into_iter().zip(outcomes) {
            let value = match operation {
                StencilOp::Keep => continue,
                StencilOp::Zero => stored.like(0),
                StencilOp::Replace => stored.like(self.reference.clamp(0, 255)),
                StencilOp::Increment => (stored + 1).min(stored.like(255)),
                StencilOp::Decrement => (stored - 1).max(stored.like(0)),
                StencilOp::Invert => !stored,
                StencilOp::IncrementWrap => stored + 1,
                StencilOp::DecrementWrap => stored - 1,
            };
            new = new.or_where(lanes, value);
        }
        stored ^ (stored ^ new) & (self.write_mask & 0xFF) as i32
    }
}
