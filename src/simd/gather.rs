//! Loads from a different place for each lane.
//!
//! Gathers are plain loads that the compiler joins up. The gather instructions are no faster on
//! AMD's processors, and several times slower on Intel's that have the Downfall microcode.

use std::mem::MaybeUninit;

use fearless_simd::prelude::*;

use super::{Floats, Ints, Lanes, MAX_LANES, WAVE};

impl<S: Lanes> Ints<S> {
    /// The word at each lane's index. An index outside `words` gets the last.
    #[inline(always)]
    pub fn gather(self, words: &[u32]) -> Self {
        let indices = self.0.bitcast::<S::u32s>().min(last_index(words.len(), 1));
        // SAFETY: the indices have been limited to `words`.
        unsafe { singles(&indices, words) }
    }

    /// The four components of the record at each lane's index. An index outside gets the last.
    #[inline(always)]
    pub fn gather_records(self, records: &[[f32; 4]]) -> [Floats<S>; 4] {
        let indices = self.0.bitcast::<S::u32s>().min(last_index(records.len(), 1));
        Floats::from_records(
            self.level(),
            // SAFETY: the indices have been limited to `records`.
            #[inline(always)]
            |lane| unsafe { records.get_unchecked(indices[lane] as usize) },
        )
    }
}

/// The greatest index that leaves `room` elements in a slice of `length`.
#[inline(always)]
fn last_index(length: usize, room: usize) -> u32 {
    let last = length.checked_sub(room).expect("gathered from too short a slice");
    last.min(u32::MAX as usize) as u32
}

/// Gathers that are aimed in one loop and carried out in another. Indices that have waited in
/// memory are cheaper to come by than those that have to be picked out of a register.
pub(crate) struct Gathers<'a, S: Lanes> {
    words: &'a [u32],
    /// From one row of a square to the other, if there is room for a square at each index.
    pitch: Option<usize>,
    /// No index is greater.
    last: u32,
    /// The first `count` are initialised.
    indices: &'a mut [MaybeUninit<S::u32s>; WAVE],
    count: usize,
}

/// Where `Gathers` keeps its indices.
pub(crate) struct GatherRoom<S: Lanes>([MaybeUninit<S::u32s>; WAVE]);

impl<S: Lanes> GatherRoom<S> {
    pub const EMPTY: Self = Self([const { MaybeUninit::uninit() }; WAVE]);

    #[inline(always)]
    pub fn for_words<'a>(&'a mut self, words: &'a [u32]) -> Gathers<'a, S> {
        let last = last_index(words.len(), 1);
        Gathers { words, pitch: None, last, indices: &mut self.0, count: 0 }
    }

    /// For 2x2 squares of words, whose rows are `pitch` apart.
    #[inline(always)]
    pub fn for_squares<'a>(&'a mut self, words: &'a [u32], pitch: usize) -> Gathers<'a, S> {
        let last = last_index(words.len(), pitch.saturating_add(2));
        Gathers { pitch: Some(pitch), last, ..self.for_words(words) }
    }
}

impl<S: Lanes> Gathers<'_, S> {
    /// Adds a gather, if it is `wanted`. What is not inside the words is moved so that it is.
    #[inline(always)]
    pub fn push_if(&mut self, indices: Ints<S>, wanted: bool) {
        self.indices[self.count].write(indices.0.bitcast::<S::u32s>().min(self.last));
        self.count += usize::from(wanted);
    }

    #[inline(always)]
    fn indices(&self, which: usize) -> &S::u32s {
        // SAFETY: `push_if` has written all that it has counted.
        unsafe { self.indices[..self.count][which].assume_init_ref() }
    }

    #[inline(always)]
    pub fn words(&self, which: usize) -> Ints<S> {
        // SAFETY: no index is above `last`, which is inside `words`.
        unsafe { singles(self.indices(which), self.words) }
    }

    /// Left and right of the first row, then of the second.
    #[inline(always)]
    pub fn squares(&self, which: usize) -> [Ints<S>; 4] {
        let (indices, words) = (self.indices(which), self.words.as_ptr());
        let pitch = self.pitch.expect("these are gathers of squares");
        // SAFETY: `last` leaves `pitch + 2` words from each index, so two in either row.
        let ([a, b], [c, d]) = unsafe { (pairs(indices, words), pairs(indices, words.add(pitch))) };
        [a, b, c, d]
    }
}

/// # Safety
///
/// Each index must be inside `words`.
#[inline(always)]
unsafe fn singles<S: Lanes>(indices: &S::u32s, words: &[u32]) -> Ints<S> {
    let mut found = [0; MAX_LANES];
    for (word, &index) in found.iter_mut().zip(indices.as_slice()) {
        // SAFETY: the caller vouches for the index.
        *word = unsafe { *words.get_unchecked(index as usize) };
    }
    Ints::load_words(indices.token(), &found)
}

/// # Safety
///
/// Two words must be readable at each index from `words`.
#[inline(always)]
unsafe fn pairs<S: Lanes>(indices: &S::u32s, words: *const u32) -> [Ints<S>; 2] {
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
    [Ints(left.bitcast()), Ints(right.bitcast())]
}
