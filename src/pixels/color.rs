//! The two commonest texels, and the base formats.
//!
//! A colour of 8-bit fractions is the bytes R, G, B, A from the least significant up, and a colour
//! index is kept as its red. A fixed-point depth is 24 bits, with any stencil in the byte above.

/// The stored value of depth 1.0.
pub(crate) const DEPTH_MAX: u32 = (1 << 24) - 1;

/// The alpha byte of a stored colour.
pub(crate) const ALPHA_BITS: u32 = 0xFF00_0000;

/// Added to a colour scaled to 15 bits before it is truncated. It is nearly 1 so that values such
/// as 0.3, which fall halfway between two bytes, all round up.
pub(crate) const FIXED_ROUNDING: f32 = 0.99;

/// A colour component in the fragment stages' 15-bit fixed point.
#[inline]
pub(crate) fn to_fixed(component: f32) -> i16 {
    (component * 32768.0 + FIXED_ROUNDING).max(0.0) as i16
}

/// The stored form of a colour, rounded just as a fragment of that colour would be.
#[inline]
pub(crate) fn pack_color(color: [f32; 4]) -> u32 {
    u32::from_le_bytes(color.map(|c| ((i32::from(to_fixed(c)) * 255 + 0x4000) >> 15) as u8))
}

/// The stored form of a depth.
pub(crate) fn pack_depth(depth: f64) -> u32 {
    (depth.clamp(0.0, 1.0) * f64::from(DEPTH_MAX) + 0.5) as u32
}

/// The stored form of a colour that has no rounding of its own to match.
pub(crate) fn pack_bytes(color: [f32; 4]) -> u32 {
    u32::from_le_bytes(color.map(|component| (component * 255.0 + 0.5) as u8))
}

pub(crate) fn unpack_color(pixel: u32) -> [f32; 4] {
    pixel.to_le_bytes().map(|byte| f32::from(byte) / 255.0)
}

pub(crate) fn unpack_depth(pixel: u32) -> f64 {
    f64::from(pixel & DEPTH_MAX) / f64::from(DEPTH_MAX)
}

/// The rounded mean of four colours. Every other byte is summed at once, in 16 bits each.
#[inline]
pub(crate) fn mean_of_bytes(colors: [u32; 4]) -> u32 {
    const EVEN_BYTES: u32 = 0x00FF_00FF;
    let [even, odd] = [0, 8].map(|shift| {
        let sum: u32 = colors.iter().map(|color| color >> shift & EVEN_BYTES).sum();
        (sum + 0x0002_0002) >> 2 & EVEN_BYTES
    });
    even | odd << 8
}

/// The components that an image has: its base internal format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Channels {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Red,
    Rg,
    Rgb,
    #[default]
    Rgba,
    Depth,
    DepthStencil,
    Stencil,
}

impl Channels {
    pub fn is_color(self) -> bool {
        !self.has_depth() && !self.has_stencil()
    }

    pub fn has_alpha(self) -> bool {
        matches!(self, Self::Alpha | Self::LuminanceAlpha | Self::Intensity | Self::Rgba)
    }

    pub fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    pub fn has_stencil(self) -> bool {
        matches!(self, Self::Stencil | Self::DepthStencil)
    }

    /// The component of a colour that each stored one takes (table 3.15). One that takes none holds
    /// 0, or 1 if it is alpha.
    #[inline(always)]
    pub fn sources(self) -> [Option<usize>; 4] {
        let [r, g, b, a] = [Some(0), Some(1), Some(2), Some(3)];
        match self {
            Self::Alpha => [None, None, None, a],
            Self::Luminance => [r, r, r, None],
            Self::LuminanceAlpha => [r, r, r, a],
            Self::Intensity => [r; 4],
            Self::Red | Self::Depth | Self::DepthStencil | Self::Stencil => [r, None, None, None],
            Self::Rg => [r, g, None, None],
            Self::Rgb => [r, g, b, None],
            Self::Rgba => [r, g, b, a],
        }
    }

    /// How these channels keep an RGBA colour, which is also how it is sampled (table 3.20): the
    /// byte that each byte comes from, the bits that are then kept, and those that are set.
    #[inline]
    pub fn swizzle(self) -> ([u8; 4], u32, u32) {
        match self {
            Self::Alpha => ([0, 1, 2, 3], ALPHA_BITS, 0),
            Self::Luminance => ([0, 0, 0, 3], !0, ALPHA_BITS),
            Self::LuminanceAlpha => ([0, 0, 0, 3], !0, 0),
            Self::Intensity => ([0; 4], !0, 0),
            Self::Red => ([0, 1, 2, 3], 0xFF, ALPHA_BITS),
            Self::Rg => ([0, 1, 2, 3], 0xFFFF, ALPHA_BITS),
            Self::Rgb => ([0, 1, 2, 3], !0, ALPHA_BITS),
            Self::Depth => ([0, 1, 2, 3], DEPTH_MAX, 0),
            Self::Rgba | Self::DepthStencil | Self::Stencil => ([0, 1, 2, 3], !0, 0),
        }
    }

    #[inline]
    pub fn keep(self, pixel: u32) -> u32 {
        let ((from, kept, set), bytes) = (self.swizzle(), pixel.to_le_bytes());
        u32::from_le_bytes(from.map(|byte| bytes[usize::from(byte)])) & kept | set
    }

    /// Applies `keep` to a row.
    pub fn keep_all(self, row: &mut [u32]) {
        match self {
            Self::Rgba => {}
            Self::Rgb => row.iter_mut().for_each(|pixel| *pixel = Self::Rgb.keep(*pixel)),
            _ => row.iter_mut().for_each(|pixel| *pixel = self.keep(*pixel)),
        }
    }

    /// Whether it is one of those that the core profile has removed.
    pub fn is_legacy(self) -> bool {
        matches!(self, Self::Alpha | Self::Luminance | Self::LuminanceAlpha | Self::Intensity)
    }

    /// The stored components that a program reads back (table 6.1).
    pub fn read_back(self) -> [bool; 4] {
        match self {
            Self::Luminance | Self::Intensity => [true, false, false, false],
            Self::LuminanceAlpha => [true, false, false, true],
            _ => [true; 4],
        }
    }
}
