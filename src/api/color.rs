//! Colours.

use glam::{Vec3, Vec4};

/// Red, green, blue and alpha, each usually from 0 to 1.
///
/// Whatever takes a colour also takes three or four floats, a vector, or a pixel of `image`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Color(pub [f32; 4]);

impl Color {
    /// Opaque black.
    pub const BLACK: Self = Self::gray(0.0);
    /// Opaque white.
    pub const WHITE: Self = Self::gray(1.0);
    /// Opaque gray, halfway to white.
    pub const GRAY: Self = Self::gray(0.5);
    /// Opaque red.
    pub const RED: Self = Self::rgb(1.0, 0.0, 0.0);
    /// Opaque green.
    pub const GREEN: Self = Self::rgb(0.0, 1.0, 0.0);
    /// Opaque blue.
    pub const BLUE: Self = Self::rgb(0.0, 0.0, 1.0);
    /// Opaque cyan.
    pub const CYAN: Self = Self::rgb(0.0, 1.0, 1.0);
    /// Opaque magenta.
    pub const MAGENTA: Self = Self::rgb(1.0, 0.0, 1.0);
    /// Opaque yellow.
    pub const YELLOW: Self = Self::rgb(1.0, 1.0, 0.0);
    /// Opaque orange.
    pub const ORANGE: Self = Self::rgb(1.0, 0.5, 0.0);
    /// Opaque purple.
    pub const PURPLE: Self = Self::rgb(0.5, 0.0, 0.5);
    /// Black with an alpha of 0.
    pub const TRANSPARENT: Self = Self([0.0; 4]);

    /// An opaque colour.
    pub const fn rgb(red: f32, green: f32, blue: f32) -> Self {
        Self([red, green, blue, 1.0])
    }

    /// A colour with an alpha.
    pub const fn rgba(red: f32, green: f32, blue: f32, alpha: f32) -> Self {
        Self([red, green, blue, alpha])
    }

    /// An opaque colour, from levels of 0 to 255.
    pub const fn rgb8(red: u8, green: u8, blue: u8) -> Self {
        Self::rgba8(red, green, blue, 255)
    }

    /// A colour with an alpha, from levels of 0 to 255.
    pub const fn rgba8(red: u8, green: u8, blue: u8, alpha: u8) -> Self {
        Self([red as f32 / 255.0, green as f32 / 255.0, blue as f32 / 255.0, alpha as f32 / 255.0])
    }

    /// An opaque colour as CSS writes it, `0xRRGGBB`. Any higher bits are ignored.
    pub const fn hex(rgb: u32) -> Self {
        let [_, red, green, blue] = rgb.to_be_bytes();
        Self::rgb8(red, green, blue)
    }

    /// An opaque gray.
    pub const fn gray(level: f32) -> Self {
        Self::rgb(level, level, level)
    }

    /// The same red, green and blue, with another alpha.
    #[must_use]
    pub const fn with_alpha(self, alpha: f32) -> Self {
        let [red, green, blue, _] = self.0;
        Self([red, green, blue, alpha])
    }

    /// The nearest levels of 0 to 255, as a pixel of an image has them.
    pub fn to_rgba8(self) -> [u8; 4] {
        self.0.map(|component| (component * 255.0 + 0.5) as u8)
    }

    /// Red, green and blue times the alpha, for [`Blend::PREMULTIPLIED`](crate::Blend::PREMULTIPLIED).
    #[must_use]
    pub const fn premultiplied(self) -> Self {
        let [red, green, blue, alpha] = self.0;
        Self([red * alpha, green * alpha, blue * alpha, alpha])
    }
}

macro_rules! conversions {
    ($($type:ty: |$value:pat_param| $color:expr;)+) => {$(
        impl From<$type> for Color {
            #[inline]
            fn from($value: $type) -> Self {
                $color
            }
        }
    )+};
}

conversions! {
    [f32; 3]: |[red, green, blue]| Self::rgb(red, green, blue);
    [f32; 4]: |components| Self(components);
    Vec3: |vector| vector.to_array().into();
    Vec4: |vector| vector.to_array().into();
    image::Rgb<u8>: |pixel| pixel.0.map(|byte| f32::from(byte) / 255.0).into();
    image::Rgba<u8>: |pixel| pixel.0.map(|byte| f32::from(byte) / 255.0).into();
}
