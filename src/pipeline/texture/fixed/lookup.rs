//! What the stages of fixed function's sampler hand to one another.

use crate::pixels::Colors;
use crate::simd::{Fixed, Floats, Ints, Lanes, Mask, WAVE};

/// The homogeneous texture coordinates of a vector of fragments.
#[derive(Clone, Copy)]
pub(crate) struct Coordinates<'a, S: Lanes> {
    pub at: [Floats<S>; 4],
    /// How they change from one pixel to the next, in x and in y.
    pub slopes: [&'a [f32; 4]; 2],
    pub lanes: Mask<S>,
}

/// The packets of a wave, as a texture unit sees them.
pub(crate) trait Fragments<S: Lanes>: Copy {
    type Packet;

    /// There are at most `WAVE`.
    fn packets(&self) -> &[Self::Packet];

    fn coordinates(&self, packet: &Self::Packet) -> Coordinates<'_, S>;

    /// The number of the packet's primitive and its q, if q is the same all over it.
    fn constant_q(&self, packet: &Self::Packet) -> Option<(u16, f32)>;

    /// What the coordinates have been multiplied by, to be linear on the screen. It is asked for
    /// only if `Texture::compares_with_q`.
    fn inverse_w(&self, packet: &Self::Packet) -> Floats<S>;
}

/// One vector of round footprints that lie anywhere on a texture, as those of rays do.
#[derive(Clone, Copy)]
pub(crate) struct Spots<S: Lanes> {
    pub coordinates: [Floats<S>; 4],
    /// How wide each is, in the measure of the coordinates. It must be above 0.
    pub width: Floats<S>,
    pub lanes: Mask<S>,
}

/// Lanes must share their slopes, so each lane's coordinates are scaled until its slopes are 1.
impl<S: Lanes> Fragments<S> for &Spots<S> {
    type Packet = ();

    #[inline(always)]
    fn packets(&self) -> &[()] {
        &[()]
    }

    #[inline(always)]
    fn coordinates(&self, packet: &()) -> Coordinates<'_, S> {
        let ([s, t, r, q], scale) = (self.coordinates, self.inverse_w(packet));
        Coordinates {
            at: [s * scale, t * scale, r * scale, q * scale],
            slopes: [&[1.0, 0.0, 0.0, 0.0], &[0.0, 1.0, 0.0, 0.0]],
            lanes: self.lanes,
        }
    }

    #[inline(always)]
    fn constant_q(&self, _: &()) -> Option<(u16, f32)> {
        None
    }

    #[inline(always)]
    fn inverse_w(&self, _: &()) -> Floats<S> {
        self.width.recip()
    }
}

/// A pixel as it falls on a texture.
pub(crate) struct Footprint<S: Lanes> {
    /// Its centre, where the texture reaches from 0 to 1. On a cube, the third is the face.
    pub at: [Floats<S>; 3],
    /// Its sides along x and y, in the same measure.
    pub sides: [[Floats<S>; 3]; 2],
}

/// Where a vector of fragments samples a texture.
#[derive(Clone, Copy)]
pub(super) struct Lookup<S: Lanes> {
    /// s and t, with the part of wrapping done that is the same at every level.
    pub at: [Floats<S>; 2],
    /// The square of the scale factor ρ.
    pub rho_squared: Floats<S>,
    /// The level of detail λ.
    pub lod: Floats<S>,
    /// A bit for the lane's level: bit 0 where it is magnified, bit 1 for the base level, and so
    /// on. Lanes without a fragment have none.
    pub level: Ints<S>,
    /// The share of the next level.
    pub weight: Fixed<S>,
    /// In the level being read, the shares of the next column and of the next row.
    pub shares: [Fixed<S>; 2],
    /// The r coordinate, which a volume is read at and a depth is compared with.
    pub r: Floats<S>,
    /// The face of a cube.
    pub face: Ints<S>,
}

impl<S: Lanes> Lookup<S> {
    #[inline(always)]
    pub fn zero(s: S) -> Self {
        let (zero, weight) = (Floats::splat(s, 0.0), Fixed::splat(s, 0));
        Self {
            at: [zero; 2],
            rho_squared: zero,
            lod: zero,
            level: zero.to_bits(),
            weight,
            shares: [weight; 2],
            r: zero,
            face: zero.to_bits(),
        }
    }

    /// Marks the lanes that hold a fragment, as magnified until their levels are chosen.
    #[inline(always)]
    pub fn set_lanes(&mut self, lanes: Mask<S>) {
        self.level = self.level.like(0).or_where(lanes, self.level.like(1));
    }
}

/// Some of the packets of a wave.
pub(super) struct Selection {
    places: [u8; WAVE],
    count: usize,
}

impl Selection {
    pub const EMPTY: Self = Self { places: [0; WAVE], count: 0 };

    /// The first `count` packets.
    #[inline(always)]
    pub fn first(count: usize) -> Self {
        const IN_ORDER: [u8; WAVE] = {
            let (mut places, mut place) = ([0; WAVE], 0);
            while place < WAVE {
                places[place] = place as u8;
                place += 1;
            }
            places
        };
        Self { places: IN_ORDER, count }
    }

    #[inline(always)]
    pub fn push_if(&mut self, place: usize, wanted: bool) {
        self.places[self.count % WAVE] = place as u8;
        self.count += usize::from(wanted);
    }

    #[inline(always)]
    pub fn places(&self) -> impl Iterator<Item = usize> {
        self.places[..self.count].iter().map(|&place| usize::from(place) % WAVE)
    }
}

/// The reading of one image, for the lanes of a wave that are at one level.
pub(super) struct LevelPass<'a, S: Lanes> {
    pub lookups: &'a mut [Lookup<S>; WAVE],
    pub colors: &'a mut [Colors<S>; WAVE],
    /// The bit of that level.
    pub level: Ints<S>,
    /// Whether the image is the second of the two that the lanes blend.
    pub is_second: bool,
}

impl<S: Lanes> LevelPass<'_, S> {
    /// The lanes of the packet at a place of the wave that are at this level.
    #[inline(always)]
    pub fn lanes(&self, place: usize) -> Mask<S> {
        self.lookups[place].level.eq(self.level)
    }

    /// Takes the filtered texels of the packet at a place of the wave.
    #[inline(always)]
    pub fn store(&mut self, place: usize, mut texels: Colors<S>) {
        let color = self.colors[place];
        if self.is_second {
            texels = color.lerp(texels, self.lookups[place].weight);
        }
        self.colors[place] = color.or_where(self.lanes(place), texels);
    }
}
