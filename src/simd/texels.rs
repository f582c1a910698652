//! Loads the texels of a wave, each lane's from its own place in its own mipmap level.
//!
//! One loop limits the indices and another loads, so that an index comes from memory, which is
//! cheaper than picking it out of a register. Neighbouring words are one load for each lane, and
//! are then sorted into a column each.

use std::marker::PhantomData;
use std::ops::BitAnd;

use fearless_simd::prelude::*;

use super::{Column, Floats, Ints, Lanes, MAX_LANES, WAVE_LANES, outlined};

/// The most levels in a chain of mipmaps.
pub(crate) const MAX_LEVELS: usize = 16;

/// Some of the vectors of a wave. Iteration gives the first lane of each.
#[derive(Clone, Copy)]
pub(crate) struct Vectors<S: Lanes>(u32, PhantomData<S>);

impl<S: Lanes> Vectors<S> {
    pub const NONE: Self = Self(0, PhantomData);

    /// The vectors that hold the first `lanes` lanes.
    #[inline(always)]
    pub fn covering(lanes: usize) -> Self {
        const { assert!(WAVE_LANES / S::N <= u32::BITS as usize) };
        Self(((1_u64 << lanes.min(WAVE_LANES).div_ceil(S::N)) - 1) as u32, PhantomData)
    }

    /// Adds the vector that starts at `lane`, if it is `wanted`.
    #[inline(always)]
    pub fn insert_if(&mut self, lane: usize, wanted: bool) {
        self.0 |= u32::from(wanted) << (lane / S::N);
    }

    #[inline(always)]
    pub fn contains(self, lane: usize) -> bool {
        self.0 >> (lane / S::N) & 1 != 0
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }
}

impl<S: Lanes> BitAnd for Vectors<S> {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0, PhantomData)
    }
}

impl<S: Lanes> IntoIterator for Vectors<S> {
    type Item = usize;
    type IntoIter = FirstLanes<S>;

    #[inline(always)]
    fn into_iter(self) -> FirstLanes<S> {
        FirstLanes(self)
    }
}

/// The first lane of each vector that is left in a set.
pub(crate) struct FirstLanes<S: Lanes>(Vectors<S>);

impl<S: Lanes> Iterator for FirstLanes<S> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let bits = self.0.0;
        self.0.0 &= bits.wrapping_sub(1);
        if bits == 0 { None } else { Some(bits.trailing_zeros() as usize * S::N % WAVE_LANES) }
    }
}

impl<S: Lanes> Ints<S> {
    /// The entry of `table` that each lane names, modulo `MAX_LEVELS`.
    #[inline(always)]
    pub fn look_up_level(self, table: &[i32; MAX_LEVELS]) -> Self {
        let (s, level) = (self.level(), self & (MAX_LEVELS as i32 - 1));
        let mut found = Self::load(s, table).permute(level);
        for part in 1..MAX_LEVELS / S::N {
            let entries = Self::load(s, &table[part * S::N..]).permute(level);
            found = found.or_where(self.like((part * S::N) as i32 - 1).lt(level), entries);
        }
        found
    }
}

/// The words of each mipmap level.
pub(crate) struct MipChain<'a> {
    starts: [*const u32; MAX_LEVELS],
    /// At least this many words follow each start.
    lengths: [i32; MAX_LEVELS],
    /// No length is less.
    shortest: usize,
    words: PhantomData<&'a [u32]>,
}

impl<'a> MipChain<'a> {
    /// A chain with a few zeros for each level.
    #[inline(always)]
    pub fn blank() -> Self {
        static ZEROS: [u32; 4] = [0; 4];
        Self {
            starts: [ZEROS.as_ptr(); MAX_LEVELS],
            lengths: [ZEROS.len() as i32; MAX_LEVELS],
            shortest: ZEROS.len(),
            words: PhantomData,
        }
    }

    #[inline(always)]
    pub fn set(&mut self, level: usize, words: &'a [u32]) {
        self.starts[level] = words.as_ptr();
        self.lengths[level] = words.len().min(i32::MAX as usize) as i32;
        self.shortest = self.shortest.min(words.len());
    }
}

/// Which words each lane of a wave loads from.
#[derive(Clone, Copy)]
pub(crate) enum TexelSource<'a> {
    /// The same for all lanes.
    Shared(&'a [u32]),
    /// The level that the lane names.
    ByLane(&'a MipChain<'a>, &'a Column),
}

impl TexelSource<'_> {
    /// Fills 1, 2 or 4 columns with the words from each lane's index on. An index that would reach
    /// outside its level is first changed so that it does not.
    #[inline(never)]
    pub fn gather<S: Lanes>(
        self,
        s: S,
        vectors: Vectors<S>,
        indices: &mut Column,
        words: &mut [Column],
    ) {
        match words.len() {
            1 => outlined!(s, self.gather_runs::<S, 1>(s, vectors, indices, words)),
            2 => outlined!(s, self.gather_runs::<S, 2>(s, vectors, indices, words)),
            _ => outlined!(s, self.gather_runs::<S, 4>(s, vectors, indices, words)),
        }
    }

    #[inline(always)]
    fn gather_runs<S: Lanes, const RUN: usize>(
        self,
        s: S,
        vectors: Vectors<S>,
        indices: &mut Column,
        words: &mut [Column],
    ) {
        let words = <&mut [Column; RUN]>::try_from(words).expect("a run is 1, 2 or 4 words");
        self.limit(s, vectors, indices, RUN);
        // SAFETY: in each arm, `limit` has left `RUN` words from each index in the level that the
        // closure names.
        unsafe {
            match self {
                Self::Shared(all) => load_runs(
                    s,
                    vectors,
                    indices,
                    words,
                    #[inline(always)]
                    |_| all.as_ptr(),
                ),
                Self::ByLane(chain, levels) => load_runs(
                    s,
                    vectors,
                    indices,
                    words,
                    #[inline(always)]
                    |lane| chain.starts[levels[lane] as usize % MAX_LEVELS],
                ),
            }
        }
    }

    /// Makes each index leave `run` words in its lane's level.
    #[inline(always)]
    fn limit<S: Lanes>(self, s: S, vectors: Vectors<S>, indices: &mut Column, run: usize) {
        const TOO_SHORT: &str = "gathered from too short a level";
        match self {
            Self::Shared(words) => {
                let last = words.len().checked_sub(run).expect(TOO_SHORT).min(i32::MAX as usize);
                for lane in vectors {
                    let limited = indices.ints(s, lane).min_unsigned(Ints::splat(s, last as i32));
                    indices.set_ints(lane, limited);
                }
            }
            Self::ByLane(chain, levels) => {
                assert!(run <= chain.shortest, "{TOO_SHORT}");
                for lane in vectors {
                    let last = levels.ints(s, lane).look_up_level(&chain.lengths) - run as i32;
                    indices.set_ints(lane, indices.ints(s, lane).min_unsigned(last));
                }
            }
        }
    }
}

/// `start` gives the words of a lane.
///
/// # Safety
///
/// For each lane of `vectors`, `RUN` words must be readable at its index from its `start`.
#[inline(always)]
unsafe fn load_runs<S: Lanes, const RUN: usize>(
    s: S,
    vectors: Vectors<S>,
    indices: &Column,
    words: &mut [Column; RUN],
    start: impl Fn(usize) -> *const u32,
) {
    for first in vectors {
        let place = |lane: usize| start(first + lane).wrapping_add(indices[first + lane] as usize);
        // SAFETY: the caller vouches for `RUN` words at each place.
        let loaded = unsafe { load_places::<S, RUN>(s, place) };
        for word in 0..RUN {
            words[word].set_floats(first, loaded[word]);
        }
    }
}

/// The first `RUN` results hold the words at each lane's place.
///
/// # Safety
///
/// `RUN` words must be readable at the place of each lane below `S::N`.
#[inline(always)]
unsafe fn load_places<S: Lanes, const RUN: usize>(
    s: S,
    place: impl Fn(usize) -> *const u32,
) -> [Floats<S>; 4] {
    if RUN == 4 {
        return Floats::from_records(
            s,
            // SAFETY: the caller vouches for the four words, and any bits are a float.
            #[inline(always)]
            |lane| unsafe { &*place(lane).cast() },
        );
    }
    if RUN == 1 {
        let mut singles = [0; MAX_LANES];
        for (lane, single) in singles[..S::N].iter_mut().enumerate() {
            // SAFETY: the caller vouches for the word.
            *single = unsafe { place(lane).read() };
        }
        return [Ints::load_words(s, &singles).as_floats(); 4];
    }
    // The first two lanes of each quad load into one vector and the others into a second, so that
    // separating the pairs moves nothing between quads.
    let mut halves = [[0_u64; MAX_LANES / 2]; 2];
    for lane in 0..S::N {
        // SAFETY: the caller vouches for the two words.
        let pair = unsafe { place(lane).cast::<u64>().read_unaligned() };
        halves[lane % 4 / 2][lane / 4 * 2 + lane % 2] = pair;
    }
    let first = S::u64s::from_slice(s, &halves[0][..S::N / 2]).bitcast();
    let second = S::u64s::from_slice(s, &halves[1][..S::N / 2]).bitcast();
    let [even, odd] = s.zip_fours(first, second);
    let [left, right] = s.zip_fours(even, odd);
    [Floats(left), Floats(right), Floats(left), Floats(right)]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::simd::SCALAR;

    #[test]
    fn each_lane_loads_from_its_own_level_and_never_past_its_end() {
        let (long, short): (Vec<u32>, Vec<u32>) = ((0..100).collect(), (500..506).collect());
        let mut chain = MipChain::blank();
        chain.set(0, &long);
        chain.set(9, &short);
        let levels = Column(std::array::from_fn(|lane| [0, 9, 9, 0][lane % 4]));
        for run in [1, 2, 4] {
            let mut indices = Column(std::array::from_fn(|lane| [7, 1, 50, !0][lane % 4]));
            let mut words = vec![Column::ZERO; run];
            let source = TexelSource::ByLane(&chain, &levels);
            source.gather(SCALAR, Vectors::covering(8), &mut indices, &mut words);
            for (word, column) in (0..).zip(&words) {
                let firsts = [7, 501, 506 - run as u32, 100 - run as u32];
                assert_eq!(column[4..8], firsts.map(|first| first + word));
                assert_eq!(column[8], 0);
            }
        }
    }
}
