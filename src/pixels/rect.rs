//! Rectangles of pixels.

/// The pixels with `x0 <= x < x1` and `y0 <= y < y1`. Row 0 is the bottom one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Rect {
    pub x0: i32,
    pub y0: i32,
    pub x1: i32,
    pub y1: i32,
}

impl Rect {
    /// A rectangle from its corner and size, cut short where it would overflow.
    pub fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self { x0: x, y0: y, x1: x.saturating_add(width), y1: y.saturating_add(height) }
    }

    pub fn of_size([width, height]: [usize; 2]) -> Self {
        Self::new(0, 0, width as i32, height as i32)
    }

    pub fn size(self) -> [usize; 2] {
        [self.width(), self.height()]
    }

    /// The numbers of its rows, of which an empty rectangle has none.
    pub fn rows(self) -> std::ops::Range<i32> {
        if self.is_empty() { 0..0 } else { self.y0..self.y1 }
    }

    pub fn intersect(self, other: Self) -> Self {
        Self {
            x0: self.x0.max(other.x0),
            y0: self.y0.max(other.y0),
            x1: self.x1.min(other.x1),
            y1: self.y1.min(other.y1),
        }
    }

    pub fn is_empty(self) -> bool {
        self.x0 >= self.x1 || self.y0 >= self.y1
    }

    pub fn width(self) -> usize {
        self.x1.saturating_sub(self.x0).max(0) as usize
    }

    pub fn height(self) -> usize {
        self.y1.saturating_sub(self.y0).max(0) as usize
    }
}
