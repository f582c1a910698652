//! A [`Color`] in other models and spaces. Its own components are taken to be sRGB's.

use glam::{Mat3, Vec3};

use super::Color;
use crate::pixels::{linear_to_srgb, srgb_to_linear};

/// From linear sRGB to CIE XYZ, with the white of D65 (IEC 61966-2-1). A column is a primary.
const TO_XYZ: Mat3 = Mat3::from_cols_array(&[
    0.4124, 0.2126, 0.0193, 0.3576, 0.7152, 0.1192, 0.1805, 0.0722, 0.9505,
]);

impl Color {
    fn to_rgb(self) -> [f32; 3] {
        let [red, green, blue, _] = self.0;
        [red, green, blue]
    }

    /// An opaque colour from its hue in degrees, and its saturation and value from 0 to 1.
    pub fn from_hsv([hue, saturation, value]: [f32; 3]) -> Self {
        let component = |own_hue: f32| {
            let degrees_away = ((hue - own_hue + 180.0).rem_euclid(360.0) - 180.0).abs();
            value * (1.0 - saturation * (degrees_away / 60.0 - 1.0).clamp(0.0, 1.0))
        };
        [0.0, 120.0, 240.0].map(component).into()
    }

    /// Hue in degrees from 0 to 360, saturation and value. A gray has a hue of 0.
    pub fn to_hsv(self) -> [f32; 3] {
        let [red, green, blue] = self.to_rgb();
        let value = red.max(green).max(blue);
        let chroma = value - red.min(green).min(blue);
        if chroma == 0.0 {
            return [0.0, 0.0, value];
        }
        let sixths = match value {
            _ if value == red => (green - blue) / chroma,
            _ if value == green => (blue - red) / chroma + 2.0,
            _ => (red - green) / chroma + 4.0,
        };
        [(60.0 * sixths + 360.0) % 360.0, chroma / value, value]
    }

    /// An opaque colour from its amounts of cyan, magenta and yellow ink.
    pub fn from_cmy(inks: [f32; 3]) -> Self {
        inks.map(|ink| 1.0 - ink).into()
    }

    /// The amounts of cyan, magenta and yellow ink.
    pub fn to_cmy(self) -> [f32; 3] {
        self.to_rgb().map(|light| 1.0 - light)
    }

    /// An opaque colour from red, green and blue that are proportional to light.
    pub fn from_linear(light: [f32; 3]) -> Self {
        light.map(linear_to_srgb).into()
    }

    /// Red, green and blue in proportion to light, as sums and blends need them.
    pub fn to_linear(self) -> [f32; 3] {
        self.to_rgb().map(srgb_to_linear)
    }

    /// An opaque colour from CIE 1931 X, Y and Z. One that sRGB cannot show has a component
    /// below 0 or above 1.
    pub fn from_xyz(xyz: [f32; 3]) -> Self {
        Self::from_linear((TO_XYZ.inverse() * Vec3::from(xyz)).into())
    }

    /// CIE 1931 X, Y and Z. White has a Y of 1.
    pub fn to_xyz(self) -> [f32; 3] {
        (TO_XYZ * Vec3::from(self.to_linear())).into()
    }

    /// An opaque colour from its place x, y in the CIE chromaticity diagram, and its luminance Y.
    pub fn from_xyy([x, y, luminance]: [f32; 3]) -> Self {
        let sum = if y == 0.0 { 0.0 } else { luminance / y };
        Self::from_xyz([x, y, 1.0 - x - y].map(|share| share * sum))
    }

    /// The place x, y in the CIE chromaticity diagram, and the luminance Y. Black lies at white's place.
    pub fn to_xyy(self) -> [f32; 3] {
        let xyz = Vec3::from(self.to_xyz());
        let tint = if xyz.element_sum() == 0.0 { TO_XYZ * Vec3::ONE } else { xyz };
        [tint.x / tint.element_sum(), tint.y / tint.element_sum(), xyz.y]
    }
}
