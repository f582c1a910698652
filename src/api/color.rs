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
    /// Black with an alpha of 0.
    pub const TRANSPARENT: Self = Self([0.0; 4]);

    /// An opaque colour.
    pub const fn rgb(red: f32, green: f32, blue: f32) -> Self {
        Self([red, green, blue, 1.0])
    }

    /// An opaque gray.
    pub const fn gray(level: f32) -> Self {
        Self::rgb(level, level, level)
    }

    /// Its red, green and blue times its alpha, for [`Blend::PREMULTIPLIED`](crate::Blend::PREMULTIPLIED).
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
