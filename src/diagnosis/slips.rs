//! Slips: calls that OpenGL takes without an error, and that cannot do what they were meant to.

use std::backtrace::Backtrace;
use std::collections::BTreeMap;

use super::record::{Habits, Record};
use super::source::location;

/// In the order that they are told, so that one which leads to others comes before them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Slip {
    ListLeftOpen,
    PrimitiveLeftOpen,
    VertexOutsidePrimitive,
    NoPositionArray,
    ZeroAspect,
    EmptyPerspective,
    NegativeNearPlane,
    AngleInRadians,
    InvalidRasterPosition,
    ColorAfterRasterPosition,
    SkewedRows,
}

impl Slip {
    /// What is wrong with the arguments of `gluPerspective`, if anything is.
    pub fn of_perspective(degrees: f64, aspect: f64, near: f64, far: f64) -> Option<Self> {
        let is_in_radians = |meant: &f64| (degrees - meant.to_radians()).abs() < 0.005;
        if aspect == 0.0 {
            Some(Self::ZeroAspect)
        } else if degrees == 0.0 || near == far {
            Some(Self::EmptyPerspective)
        } else if near < 0.0 {
            Some(Self::NegativeNearPlane)
        } else {
            [30.0, 45.0, 60.0, 75.0, 90.0].iter().any(is_in_radians).then_some(Self::AngleInRadians)
        }
    }

    /// The call that made it, and the rest of the warning.
    fn words(self) -> [&'static str; 2] {
        match self {
            Self::ListLeftOpen => [
                "glNewList",
                "has no glEndList, so every later command went into the list. Call glEndList.",
            ],
            Self::PrimitiveLeftOpen => [
                "the end of the frame",
                "comes after a glBegin with no glEnd, so it and all later calls were ignored. Call \
                 glEnd(), with its brackets.",
            ],
            Self::VertexOutsidePrimitive => {
                ["glVertex", "is outside glBegin and glEnd, where it draws nothing."]
            }
            Self::NoPositionArray => [
                "a draw from arrays",
                "has no positions, and draws nothing. Call glEnableClientState(GL_VERTEX_ARRAY).",
            ],
            Self::ZeroAspect => [
                "gluPerspective",
                "has an aspect ratio of 0, and so does nothing. In integers, 200 / 300 is 0: divide \
                 as (double) width / height.",
            ],
            Self::EmptyPerspective => [
                "gluPerspective",
                "has an angle of 0, or its near and far planes at one distance, and so does nothing.",
            ],
            Self::NegativeNearPlane => [
                "gluPerspective",
                "has a negative near plane. Near and far are distances in front of the eye, and both \
                 must be above 0.",
            ],
            Self::AngleInRadians => {
                ["gluPerspective", "has an angle that looks like radians. It takes degrees."]
            }
            Self::InvalidRasterPosition => [
                "a bitmap or an image",
                "was dropped, since the raster position is outside the view. glRasterPos goes \
                 through the matrices like a vertex; glWindowPos takes pixels.",
            ],
            Self::ColorAfterRasterPosition => [
                "a bitmap",
                "was drawn in the clear colour. It takes the colour that was current at glRasterPos, \
                 so call glColor before that.",
            ],
            Self::SkewedRows => [
                "an image",
                "is skewed: its rows seem to follow each other with no gap, and GL_UNPACK_ALIGNMENT \
                 has them padded. Call glPixelStorei(GL_UNPACK_ALIGNMENT, 1) first.",
            ],
        }
    }
}

/// Each slip of a run, with the place where it was first made.
#[derive(Default)]
pub(crate) struct Slips(BTreeMap<Slip, Backtrace>);

impl Slips {
    pub fn add(&mut self, slip: Slip) {
        self.0.entry(slip).or_insert_with(Backtrace::force_capture);
    }

    /// The program has closed what was open.
    pub fn withdraw(&mut self, slip: Slip) {
        self.0.remove(&slip);
    }

    pub(super) fn has(&self, slip: Slip) -> bool {
        self.0.contains_key(&slip)
    }
}

pub(super) fn explain(record: &Record) -> Vec<String> {
    let is_excused = |slip| match slip {
        Slip::ListLeftOpen => record.interrupted,
        // A label that is out of view is no mistake while others show.
        Slip::InvalidRasterPosition => record.habits.contains(Habits::DRAWS_AT_RASTER_POSITION),
        _ => false,
    };
    let warning = |(slip, caller): (&Slip, &Backtrace)| {
        let [call, fault] = slip.words();
        format!("{call}{} {fault}", location(caller))
    };
    record.slips.0.iter().filter(|(slip, _)| !is_excused(**slip)).map(warning).collect()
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
}
