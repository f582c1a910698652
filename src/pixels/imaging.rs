//! The stages of `GL_ARB_imaging` that have tables: colour lookup, convolution, histogram and
//! minmax (§3.7.5). They work on whole images of floats, since a convolution needs a pixel's
//! neighbours.

use super::{Channels, Format, Image, Region};
use crate::gl::{Result, gl_enum};

pub(crate) type Color = [f32; 4];

/// Rows of colours: a colour table or a convolution filter. A component that its channels lack
/// passes through it unchanged.
#[derive(Clone, Default)]
pub(crate) struct Table {
    pub channels: Channels,
    pub size: [usize; 2],
    /// As `Channels::sources` spreads them.
    entries: Vec<Color>,
}

impl Table {
    pub fn new(channels: Channels, size: [usize; 2], colors: &[Color]) -> Self {
        let mut table = Self { channels, size, entries: vec![[0.0; 4]; colors.len()] };
        table.write(0, colors);
        table
    }

    /// The filter that has the effect of a row filter and a column filter.
    pub fn outer_product(row: &Self, column: &Self) -> Self {
        let product = |a: &Color, b: &Color| std::array::from_fn(|i| a[i] * b[i]);
        let rows =
            column.entries.iter().flat_map(|y| row.entries.iter().map(move |x| product(x, y)));
        Self {
            channels: row.channels,
            size: [row.size[0], column.size[0]],
            entries: rows.collect(),
        }
    }

    /// Replaces the entries from `start` on.
    pub fn write(&mut self, start: usize, colors: &[Color]) {
        let sources = self.channels.sources();
        for (entry, color) in self.entries[start..].iter_mut().zip(colors) {
            *entry = sources.map(|source| source.map_or(0.0, |component| color[component]));
        }
    }

    pub fn entries(&self) -> &[Color] {
        &self.entries
    }

    pub fn look_up(&self, colors: &mut [Color]) {
        let (has, last) = (self.channels.sources(), self.entries.len().saturating_sub(1) as f32);
        for i in (0..4).filter(|&i| has[i].is_some() && !self.entries.is_empty()) {
            for color in &mut *colors {
                color[i] = self.entries[(color[i].clamp(0.0, 1.0) * last + 0.5) as usize][i];
            }
        }
    }

    /// The size of what convolving an image of this size gives.
    pub fn convolved_size(&self, [width, height, depth]: [usize; 3], border: Border) -> [usize; 3] {
        let [across, up] =
            self.size.map(|side| if border == Border::Reduce { side - 1 } else { 0 });
        [width.saturating_sub(across), height.saturating_sub(up), depth]
    }

    /// Convolves an image of floats with this filter, which is not empty. `outside` is the colour
    /// of a constant border.
    pub fn convolve(
        &self,
        image: &Image,
        border: Border,
        outside: Color,
        threads: usize,
    ) -> Result<Image> {
        let (size, [width, height, _]) = (self.convolved_size(image.size(), border), image.size());
        let (centre, has) = (self.size.map(|side| side / 2), self.channels.sources());
        let [left, bottom] = if border == Border::Reduce { [0; 2] } else { centre };
        // `x` and `y` count from the corner of the border.
        let source = |x: usize, y: usize| {
            let inside = [x.clamp(left, left + width - 1), y.clamp(bottom, bottom + height - 1)];
            match border {
                Border::Constant if inside != [x, y] => outside,
                _ => as_colors(image.row(inside[1] - bottom, 0))[inside[0] - left],
            }
        };
        let mut result = Image::with_format(size, Format::RGBA32F)?;
        result.for_rows(Region::whole(size), threads, |[y, _], row| {
            for (x, out) in as_colors_mut(row).iter_mut().enumerate() {
                let mut sums = [0.0; 4];
                for (up, weights) in self.entries.chunks(self.size[0]).enumerate() {
                    for (across, weight) in weights.iter().enumerate() {
                        let color = source(x + across, y + up);
                        (0..4).for_each(|i| sums[i] += color[i] * weight[i]);
                    }
                }
                let own = source(x + centre[0], y + centre[1]);
                *out = std::array::from_fn(|i| if has[i].is_some() { sums[i] } else { own[i] });
            }
        });
        Ok(result)
    }
}

gl_enum! {
    /// What a convolution does where its filter overhangs the image.
    pub(crate) enum Border {
        Reduce = GL_REDUCE,
        Constant = GL_CONSTANT_BORDER,
        Replicate = GL_REPLICATE_BORDER,
    }
}

/// A row of an image whose format is `Format::RGBA32F`.
pub(crate) fn as_colors(row: &[u32]) -> &[Color] {
    bytemuck::cast_slice(row)
}

pub(crate) fn as_colors_mut(row: &mut [u32]) -> &mut [Color] {
    bytemuck::cast_slice_mut(row)
}

/// Counts each component of each colour in the bin for its value.
pub(crate) fn count_colors(bins: &mut [[u32; 4]], colors: &[Color]) {
    let Some(last) = bins.len().checked_sub(1) else { return };
    for color in colors {
        for (i, component) in color.iter().enumerate() {
            let count = &mut bins[(component.clamp(0.0, 1.0) * last as f32 + 0.5) as usize][i];
            *count = count.saturating_add(1);
        }
    }
}

/// Widens the least and the greatest of each component to take in these colours.
pub(crate) fn widen_range([least, greatest]: &mut [Color; 2], colors: &[Color]) {
    for color in colors {
        for (i, &component) in color.iter().enumerate() {
            (least[i], greatest[i]) = (least[i].min(component), greatest[i].max(component));
        }
    }
}
