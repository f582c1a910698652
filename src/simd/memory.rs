//! Moving data between lanes and memory that is not laid out in lanes.
//!
//! Gathers are plain loads that the compiler joins up. The gather instructions are no faster on
//! AMD's processors, and several times slower on Intel's that have the Downfall microcode.

use fearless_simd::prelude::*;

use super::{Floats, Ints, Lanes, MAX_LANES};

impl<S: Lanes> Floats<S> {
    /// Loads every `stride`th record, one to a lane, and returns their four components.
    #[inline(always)]
    pub fn load_records(s: S, records: &[[f32; 4]], stride: usize) -> [Self; 4] {
        assert!(stride < 256 && records.len() > (S::N - 1) * stride);
        let mut rows = [Self::splat(s, 0.0); 4];
        for (i, row) in rows.iter_mut().enumerate() {
            let mut groups = [[0.0; 4]; MAX_LANES / 4];
            for (group, record) in groups.iter_mut().enumerate().take(S::N / 4) {
                // SAFETY: `group * 4 + i` is below `S::N`, and the assertion covers that lane.
                *record = unsafe { *records.get_unchecked((group * 4 + i) * stride) };
            }
            *row = Self::load(s, groups.as_flattened());
        }
        transpose(rows)
    }

    /// Stores each lane of four components as one record.
    #[inline(always)]
    pub fn store_records(components: [Self; 4], records: &mut [[f32; 4]]) {
        Self::store_records_apart(components, records, 1);
    }

    /// Likewise, to every `stride`th record.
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

    /// The word at each lane's index. An index outside `words` gets the last.
    #[inline(always)]
    pub fn gather(self, words: &[u32]) -> Self {
        let indices = self.limited(words.len(), 1);
        let mut found = [0; MAX_LANES];
        for (word, &index) in found.iter_mut().zip(indices.as_slice()) {
            // SAFETY: `limited` keeps the index inside `words`.
            *word = unsafe { *words.get_unchecked(index as usize) };
        }
        Self::load_words(self.level(), &found)
    }

    /// The four components of the record at each lane's index. An index outside gets the last.
    #[inline(always)]
    pub fn gather_records(self, records: &[[f32; 4]]) -> [Floats<S>; 4] {
        let indices = self.limited(records.len(), 1);
        let mut found = [[0.0; 4]; MAX_LANES];
        for (record, &index) in found.iter_mut().zip(indices.as_slice()) {
            // SAFETY: `limited` keeps the index inside `records`.
            *record = unsafe { *records.get_unchecked(index as usize) };
        }
        Floats::load_records(self.level(), &found, 1)
    }

    /// The 2x2 square of words at each lane's index, in rows `pitch` apart: left and right of the
    /// first row, then of the second. A square that is not inside `words` is moved so that it is.
    #[inline(always)]
    pub fn gather_squares(self, words: &[u32], pitch: usize) -> [Self; 4] {
        let indices = self.limited(words.len(), pitch.saturating_add(2));
        // SAFETY: `limited` leaves `pitch + 2` words from each index, so two in either row.
        let ([a, b], [c, d]) = unsafe {
            (Self::pairs(indices, words.as_ptr()), Self::pairs(indices, words.as_ptr().add(pitch)))
        };
        [a, b, c, d]
    }

    /// The lanes as indices that each leave `room` elements in a slice of `length`.
    #[inline(always)]
    fn limited(self, length: usize, room: usize) -> S::u32s {
        let last = length.checked_sub(room).expect("gathered from too short a slice");
        self.0.bitcast::<S::u32s>().min(last.min(u32::MAX as usize) as u32)
    }

    /// # Safety
    ///
    /// Two words must be readable at each index from `words`.
    #[inline(always)]
    unsafe fn pairs(indices: S::u32s, words: *const u32) -> [Self; 2] {
        let s = indices.token();
        // The first two lanes of each group of four load into one vector and the others into a
        // second, so that separating the pairs moves nothing between groups.
        let mut halves = [[0_u64; MAX_LANES / 2]; 2];
        for (lane, &index) in indices.as_slice().iter().enumerate() {
            // SAFETY: the caller vouches for the two words.
            let pair = unsafe { words.add(index as usize).cast::<u64>().read_unaligned() };
            halves[lane % 4 / 2][lane / 4 * 2 + lane % 2] = pair;
        }
        let first = S::u64s::from_slice(s, &halves[0][..S::N / 2]).bitcast();
        let second = S::u64s::from_slice(s, &halves[1][..S::N / 2]).bitcast();
        let [even, odd] = s.zip_fours(first, second);
        let [left, right] = s.zip_fours(even, odd);
        [Self(left.bitcast()), Self(right.bitcast())]
    }
}

/// Stores four floats in one instruction. Stored one by one, they would stall a load of all four
/// that follows soon after, as `glVertex` follows `glNormal`.
#[inline(always)]
pub(crate) fn store_whole(to: &mut [f32; 4], [x, y, z, w]: [f32; 4]) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 has SSE, `to` has room for the four, and the instruction needs no alignment.
    unsafe {
        let whole = std::arch::x86_64::_mm_setr_ps(x, y, z, w);
        std::arch::asm!("movups [{}], {}", in(reg) to, in(xmm_reg) whole, options(nostack, preserves_flags));
    }
    #[cfg(not(target_arch = "x86_64"))]
    to.copy_from_slice(&[x, y, z, w]);
}

/// Starts to bring an element into the cache. It need not exist, and nothing else comes of it.
#[inline(always)]
pub(crate) fn prefetch<T>(values: &[T], index: usize) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 has SSE, and a prefetch of any address is harmless.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(values.as_ptr().wrapping_add(index).cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = (values, index);
}
