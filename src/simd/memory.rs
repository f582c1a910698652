//! Moving data between lanes and memory that is not laid out in lanes.

use fearless_simd::prelude::*;

use super::{Floats, Ints, Lanes, MAX_LANES};

impl<S: Lanes> Floats<S> {
    /// Loads every `stride`th record, one to a lane, and returns their four components.
    #[inline(always)]
    pub fn load_records(s: S, records: &[[f32; 4]], stride: usize) -> [Self; 4] {
        assert!(stride < 256 && records.len() > (S::N - 1) * stride);
        // SAFETY: the assertion covers every lane.
        Self::from_records(
            s,
            #[inline(always)]
            |lane| unsafe { records.get_unchecked(lane * stride) },
        )
    }

    /// The four components of the records that `record` gives for the lanes below `S::N`.
    #[inline(always)]
    pub fn from_records<'a>(s: S, record: impl Fn(usize) -> &'a [f32; 4]) -> [Self; 4] {
        let mut rows = [Self::splat(s, 0.0); 4];
        for (i, row) in rows.iter_mut().enumerate() {
            *row = Self::from_quads(
                s,
                #[inline(always)]
                |quad| record(quad * 4 + i),
            );
        }
        transpose(rows)
    }

    /// The four components of one record, each in every lane.
    #[inline(always)]
    pub fn splat_record(s: S, &[x, y, z, w]: &[f32; 4]) -> [Self; 4] {
        [Self::splat(s, x), Self::splat(s, y), Self::splat(s, z), Self::splat(s, w)]
    }

    /// Each lane of four components as one record.
    #[inline(always)]
    pub fn to_records(components: [Self; 4]) -> [[f32; 4]; MAX_LANES] {
        let mut records = [[0.0; 4]; MAX_LANES];
        Self::store_records(components, &mut records);
        records
    }

    /// Stores each lane of four components as one record.
    #[inline(always)]
    pub fn store_records(components: [Self; 4], records: &mut [[f32; 4]]) {
        Self::store_records_apart(components, records, 1);
    }

    /// Stores each lane of four components as every `stride`th record.
    #[inline(always)]
    pub fn store_records_apart(components: [Self; 4], records: &mut [[f32; 4]], stride: usize) {
        let records = &mut records[..(S::N - 1) * stride + 1];
        for (i, row) in transpose(components).iter().enumerate() {
            for (group, record) in row.lanes().as_chunks().0.iter().enumerate() {
                records[(group * 4 + i) * stride] = *record;
            }
        }
    }
}

/// Transposes each group of four lanes of four vectors.
#[inline(always)]
fn transpose<S: Lanes>([a, b, c, d]: [Floats<S>; 4]) -> [Floats<S>; 4] {
    let s = a.level();
    let ([ac_low, ac_high], [bd_low, bd_high]) = (s.zip_fours(a.0, c.0), s.zip_fours(b.0, d.0));
    let ([x, y], [z, w]) = (s.zip_fours(ac_low, bd_low), s.zip_fours(ac_high, bd_high));
    [Floats(x), Floats(y), Floats(z), Floats(w)]
}

impl<S: Lanes> Ints<S> {
    /// Loads the first `S::N` words.
    #[inline(always)]
    pub fn load_words(s: S, words: &[u32]) -> Self {
        Self::load(s, bytemuck::cast_slice(words))
    }

    /// Stores to the first `S::N` words.
    #[inline(always)]
    pub fn store_words(self, words: &mut [u32]) {
        self.0.store_slice(&mut bytemuck::cast_slice_mut(words)[..S::N]);
    }

    /// Stores each lane of two vectors as one pair.
    #[inline(always)]
    pub fn store_pairs(self, second: Self, pairs: &mut [[u32; 2]]) {
        let (low, high) = pairs[..S::N].as_flattened_mut().split_at_mut(S::N);
        Self(self.0.zip_low(second.0)).store_words(low);
        Self(self.0.zip_high(second.0)).store_words(high);
    }
}

/// Stores four floats in one instruction. Stored one by one, they would stall a load of all four
/// that follows soon after, as `glVertex` follows `glNormal`.
#[inline(always)]
pub(crate) fn store_whole(to: &mut [f32; 4], [x, y, z, w]: [f32; 4]) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 has SSE, `to` has room for the four, and the instruction needs no
    // alignment.
    unsafe {
        let whole = std::arch::x86_64::_mm_setr_ps(x, y, z, w);
        std::arch::asm!("movups [{}], {}", in(reg) to, in(xmm_reg) whole, options(nostack, preserves_flags));
    }
    #[cfg(target_arch = "aarch64")]
    // SAFETY: every AArch64 has NEON, `to` has room for the four, and the instruction needs no
    // alignment.
    unsafe {
        let whole = std::arch::aarch64::vld1q_f32([x, y, z, w].as_ptr());
        std::arch::asm!("str {:q}, [{}]", in(vreg) whole, in(reg) to, options(nostack, preserves_flags));
    }
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    to.copy_from_slice(&[x, y, z, w]);
}
