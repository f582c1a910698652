//! How colours and depths are stored.
//!
//! Every pixel and texel is a `u32`. A colour is the bytes R, G, B, A from the least significant
//! up. A depth is 24 bits.

/// The stored value of depth 1.0.
pub(crate) const DEPTH_MAX: u32 = (1 << 24) - 1;

/// The alpha byte of a stored colour.
pub(crate) const ALPHA_BITS: u32 = 0xFF00_0000;

/// Added to a colour scaled to 15 bits before it is truncated. It is nearly 1 so that values such
/// as 0.3, which fall halfway between two bytes, all round up.
pub(crate) const FIXED_ROUNDING: f32 = 0.99;

/// A colour component in the fragment stages' 15-bit fixed point.
pub(crate) fn to_fixed(component: f32) -> i16 {
    (component * 32768.0 + FIXED_ROUNDING).max(0.0) as i16
}

/// The stored form of a colour, rounded just as a fragment of that colour would be.
pub(crate) fn pack_color(color: [f32; 4]) -> u32 {
    u32::from_le_bytes(color.map(|c| ((i32::from(to_fixed(c)) * 255 + 0x4000) >> 15) as u8))
}

/// The stored form of a depth.
pub(crate) fn pack_depth(depth: f64) -> u32 {
    (depth.clamp(0.0, 1.0) * f64::from(DEPTH_MAX) + 0.5) as u32
}

/// The components that an image has: its base internal format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Channels {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Rgb,
    Rgba,
}

impl Channels {
    /// An RGBA colour as an image with these channels stores it, which is also how it is sampled
    /// (table 3.20): luminance and intensity come from red, and an absent alpha is 1.
    pub fn keep(self, pixel: u32) -> u32 {
        let grey = (pixel & 0xFF) * 0x0001_0101;
        match self {
            Self::Alpha => pixel & ALPHA_BITS,
            Self::Luminance => grey | ALPHA_BITS,
            Self::LuminanceAlpha => grey | pixel & ALPHA_BITS,
            Self::Intensity => grey | pixel << 24,
            Self::Rgb => pixel | ALPHA_BITS,
            Self::Rgba => pixel,
        }
    }
}
