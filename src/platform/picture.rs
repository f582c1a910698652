//! Finished pictures, and how a window's is put together from its subwindows and menus.

use super::Point;
use crate::context::Surface;
use crate::gl::room_for_deferred;
use crate::pipeline::render::Canvas;
use crate::pixels::{Alpha, Plane, Rect};

/// Pixels as `0xRRGGBB`, in rows from the top. Its rectangles are measured from the top too.
#[derive(Clone, Default)]
pub(crate) struct Picture {
    pub size: [usize; 2],
    pub pixels: Vec<u32>,
    /// Whether the top bytes hold transparency: 255 less a straight alpha. Otherwise they are 0.
    pub has_alpha: bool,
}

/// The rectangle with this corner and size.
pub(crate) fn area([x, y]: Point, [width, height]: [usize; 2]) -> Rect {
    Rect::new(x, y, width as i32, height as i32)
}

pub(crate) fn contains(rect: Rect, [x, y]: Point) -> bool {
    (rect.x0..rect.x1).contains(&x) && (rect.y0..rect.y1).contains(&y)
}

impl Picture {
    pub fn new(size: [usize; 2], color: u32) -> Self {
        Self { size, pixels: vec![color; size[0] * size[1]], has_alpha: false }
    }

    /// The opaque picture of a plane.
    pub fn of(plane: &Plane, threads: usize) -> Self {
        Self::convert(plane, threads, |pixel| pixel.swap_bytes() >> 8)
    }

    /// The picture of a plane, with its alpha if `alpha` says what that holds.
    pub fn keeping(plane: &Plane, threads: usize, alpha: Option<Alpha>) -> Self {
        let Some(alpha) = alpha else { return Self::of(plane, threads) };
        let convert = |pixel| alpha.straighten(pixel).swap_bytes().rotate_right(8) ^ 0xFF00_0000;
        Self { has_alpha: true, ..Self::convert(plane, threads, convert) }
    }

    fn convert(plane: &Plane, threads: usize, convert: impl Fn(u32) -> u32 + Sync) -> Self {
        let mut picture = Self::new([plane.width(), plane.height()], 0);
        if !picture.pixels.is_empty() {
            let bytes = bytemuck::cast_slice_mut(&mut picture.pixels);
            let canvas = Canvas { bytes, stride: 4 * plane.width(), top_down: true };
            canvas.copy_from(plane, threads, |pixel| convert(pixel).to_ne_bytes());
        }
        picture
    }

    /// The parts of the rows that lie in `rect`, each with its first pixel's place.
    fn rows(&mut self, rect: Rect) -> impl Iterator<Item = (Point, &mut [u32])> {
        let rect = rect.intersect(area([0, 0], self.size));
        let rows = self.pixels.chunks_mut(self.size[0].max(1)).zip(0..);
        rows.filter(move |(_, y)| !rect.is_empty() && (rect.y0..rect.y1).contains(y))
            .map(move |(row, y)| ([rect.x0, y], &mut row[rect.x0 as usize..rect.x1 as usize]))
    }

    pub fn fill(&mut self, rect: Rect, color: u32) {
        self.rows(rect).for_each(|(_, row)| row.fill(color));
    }

    fn paste(&mut self, other: &Self, corner: Point, clip: Rect) {
        for ([x, y], row) in self.rows(clip.intersect(area(corner, other.size))) {
            let start = (y - corner[1]) as usize * other.size[0] + (x - corner[0]) as usize;
            row.copy_from_slice(&other.pixels[start..][..row.len()]);
        }
    }
}

#[derive(Clone)]
pub(crate) enum Source {
    /// Whatever its front buffer holds when the scene is composed.
    Surface(Surface),
    Picture(Picture),
}

impl Source {
    fn capture(self, threads: usize, alpha: Option<Alpha>) -> Picture {
        match self {
            Self::Surface(surface) => {
                surface.with_front(|plane| Picture::keeping(plane, threads, alpha))
            }
            Self::Picture(picture) => picture,
        }
    }
}

/// A subwindow or a menu, and the part of the picture that it may cover.
#[derive(Clone)]
pub(crate) struct Layer {
    pub source: Source,
    pub corner: Point,
    pub clip: Rect,
}

/// The recipe for a picture. It costs next to nothing until it is composed, by any thread.
#[derive(Clone)]
pub(crate) struct Scene {
    pub base: Source,
    /// From the lowest up.
    pub layers: Vec<Layer>,
    /// What the alpha of its surfaces holds, if the picture is to keep it.
    pub alpha: Option<Alpha>,
}

impl Scene {
    pub fn of(base: Source, alpha: Option<Alpha>) -> Self {
        Self { base, layers: Vec::new(), alpha }
    }

    pub fn opaque(self) -> Self {
        Self { alpha: None, ..self }
    }

    /// Whether drawing can change it before the next swap, as it has a single-buffered surface.
    pub fn is_volatile(&self) -> bool {
        let mut sources = self.layers.iter().map(|layer| &layer.source).chain([&self.base]);
        sources.any(|source| matches!(source, Source::Surface(it) if !it.visual().double))
    }

    /// The picture as it is now. With no memory for it and a copy, it is empty and counts as lost.
    pub fn compose(self, threads: usize) -> Picture {
        let [width, height] = match &self.base {
            Source::Surface(surface) => surface.size(),
            Source::Picture(picture) => picture.size,
        };
        if !room_for_deferred(2 * width * height * size_of::<u32>()) {
            return Picture::default();
        }
        let mut picture = self.base.capture(threads, self.alpha);
        for layer in self.layers {
            picture.paste(&layer.source.capture(threads, self.alpha), layer.corner, layer.clip);
        }
        picture
    }
}
