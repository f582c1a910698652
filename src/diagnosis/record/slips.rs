//! Slips: calls that OpenGL takes without an error, and that cannot do what they were meant to.

use std::f64::consts::PI;

use glam::DVec3;

use super::calls::Call;

/// In the order that they are told, so that one which leads to others comes before them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Slip {
    ListLeftOpen,
    PrimitiveLeftOpen,
    VertexOutsidePrimitive,
    NoPositionArray,
    UndefinedList,
    ZeroAspect,
    EmptyPerspective,
    NegativeNearPlane,
    AngleInRadians,
    AngleTooWide,
    EyeAtCentre,
    UpAlongSight,
    RotationInRadians,
    ClearColorInBytes,
    InvalidRasterPosition,
    ColorAfterRasterPosition,
    LitText,
    SkewedRows,
}

impl Slip {
    /// What is wrong with the arguments of a call, if anything is.
    pub(super) fn of(call: Call<'_>) -> Option<Self> {
        if !call.is_among("glu glClearColor glRotate") {
            return None;
        }
        match (call.name, &call.numbers()[..]) {
            ("gluPerspective", &[degrees, aspect, near, far]) => {
                Self::of_perspective(degrees, aspect, near, far)
            }
            ("gluLookAt", numbers) => {
                let [eye, centre, up] = [0, 3, 6].map(|first| DVec3::from_slice(&numbers[first..]));
                let is_along = (centre - eye).cross(up) == DVec3::ZERO;
                is_along.then_some(if eye == centre {
                    Self::EyeAtCentre
                } else {
                    Self::UpAlongSight
                })
            }
            ("glClearColor", &[red, green, blue, _]) => {
                is_in_bytes([red, green, blue]).then_some(Self::ClearColorInBytes)
            }
            (_, &[angle, _, _, _]) => is_in_radians(angle.abs()).then_some(Self::RotationInRadians),
            _ => None,
        }
    }

    fn of_perspective(degrees: f64, aspect: f64, near: f64, far: f64) -> Option<Self> {
        if aspect == 0.0 {
            Some(Self::ZeroAspect)
        } else if degrees == 0.0 || near == far {
            Some(Self::EmptyPerspective)
        } else if near < 0.0 {
            Some(Self::NegativeNearPlane)
        } else if degrees >= 180.0 {
            Some(Self::AngleTooWide)
        } else {
            is_in_radians(degrees).then_some(Self::AngleInRadians)
        }
    }
}

/// Whether an angle is a multiple of 15 degrees, up to a half turn, that was given in radians.
fn is_in_radians(angle: f64) -> bool {
    let steps = angle / (PI / 12.0);
    (2.0..=12.0).contains(&steps.round()) && (steps - steps.round()).abs() < 0.007
}

/// Whether a colour was meant to go up to 255, and loses its hue by being clamped to 1. (255, 0, 0)
/// is red either way.
pub(in crate::diagnosis) fn is_in_bytes(color: [f64; 3]) -> bool {
    let over = || color.iter().filter(|&&it| it > 1.0);
    let is_bytes = color.iter().all(|it| it.fract() == 0.0 && (0.0..=255.0).contains(it));
    is_bytes && over().any(|&it| it >= 64.0) && over().any(|&it| it < 200.0)
}

/// Whether `bytes` look more like a picture with rows of `tight` bytes than one with rows `stride`
/// bytes apart: in a picture, each row is much like the one before.
pub(crate) fn has_tight_rows(bytes: &[u8], rows: usize, tight: usize, stride: usize) -> bool {
    /// Enough to judge by, however large the picture is.
    const MOST_ROWS: usize = 256;
    let unlikeness = |step: usize| -> u64 {
        let row = |y: usize| bytes.iter().skip(y * step).take(tight);
        let pairs = (1..rows.min(MOST_ROWS)).flat_map(|y| row(y - 1).zip(row(y)));
        pairs.map(|(above, below)| u64::from(above.abs_diff(*below))).sum()
    };
    2 * unlikeness(tight) < unlikeness(stride)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_rows_without_padding_are_tight() {
        let row: Vec<u8> = (0..15).map(|i| [255, 0, 0][i % 3]).collect();
        let padded = [&row[..], &[0]].concat().repeat(5);
        assert!(has_tight_rows(&row.repeat(6), 5, 15, 16));
        assert!(!has_tight_rows(&padded, 5, 15, 16));
        assert!(!has_tight_rows(&[7; 80], 5, 15, 16));
    }

    #[test]
    fn units_are_judged_by_their_effect() {
        assert!([PI / 4.0, 1.57, PI].into_iter().all(is_in_radians));
        assert!(![0.0, 0.5, 1.0, 1.5, 2.0, 3.0, 45.0].into_iter().any(is_in_radians));
        assert!(is_in_bytes([135.0, 206.0, 235.0]) && is_in_bytes([255.0, 128.0, 0.0]));
        assert!(![[255.0, 0.0, 0.0], [255.0; 3], [1.0, 2.0, 1.5]].into_iter().any(is_in_bytes));
    }
}
