//! Where in a pixel its samples lie.

/// The samples that a plane keeps for each pixel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Samples {
    #[default]
    One,
    /// Four in a rotated grid, which share the colour of the pixel's centre (§3.2.1).
    Multi,
    /// A square grid with this many a side, each shaded where it lies. One more, at the centre,
    /// comes first: it is all that the program can observe, so the others go unseen.
    Super(u8),
}

impl Samples {
    pub fn count(self) -> usize {
        match self {
            Self::One => 1,
            Self::Multi => 4,
            Self::Super(side) => 1 + usize::from(side).pow(2),
        }
    }

    /// What `GL_SAMPLES` and its kin answer.
    pub fn reported(self) -> u32 {
        if self == Self::Multi { self.count() as u32 } else { 0 }
    }

    /// The samples that make up the picture.
    pub fn shown(self) -> std::ops::Range<usize> {
        usize::from(matches!(self, Self::Super(_)))..self.count()
    }

    /// From the centre of the pixel, in 256ths of it.
    pub fn offset(self, sample: usize) -> [i32; 2] {
        match (self, sample as i32) {
            (Self::Multi, _) => [[-32, -96], [96, -32], [-96, 32], [32, 96]][sample],
            (Self::Super(side), index @ 1..) => {
                let side = i32::from(side);
                [(index - 1) % side, (index - 1) / side]
                    .map(|cell| (2 * cell + 1 - side) * 128 / side)
            }
            _ => [0; 2],
        }
    }
}
