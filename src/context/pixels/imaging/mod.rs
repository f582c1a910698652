//! `GL_ARB_imaging`: the stages of pixel transfer that follow the pixel maps (§3.7.3, §3.7.5).
//!
//! While any stage is on, a command's colours are made an image of floats, pass through the stages,
//! and go on as if the program had supplied those floats. So the usual paths pay only for one test.

mod filters;
mod statistics;
mod tables;

use glam::{Mat4, Vec4};

use super::Pixels;
use crate::context::textures::ComponentBits;
use crate::context::{Context, Error, Result};
use crate::gl::constants::*;
use crate::gl::{accept, size};
use crate::pixels::*;
use filters::{Filter, FilterModes};
use statistics::Statistics;

/// A multiplication and an addition for each component.
#[derive(Clone, Copy, PartialEq)]
struct ScaleAndBias {
    scale: Color,
    bias: Color,
}

impl Default for ScaleAndBias {
    fn default() -> Self {
        Self { scale: [1.0; 4], bias: [0.0; 4] }
    }
}

impl ScaleAndBias {
    fn apply(&self, colors: &mut [Color]) {
        for color in colors {
            *color = std::array::from_fn(|i| color[i] * self.scale[i] + self.bias[i]);
        }
    }
}

/// The part of the state that `GL_PIXEL_MODE_BIT` saves.
#[derive(Clone, Copy, Default)]
pub(in crate::context) struct ImagingModes {
    /// What is done to the entries of each colour table as it is specified.
    tables: [ScaleAndBias; 3],
    filters: [FilterModes; 3],
    after_convolution: ScaleAndBias,
    after_matrix: ScaleAndBias,
}

impl ImagingModes {
    /// A scale or a bias of `glPixelTransfer`.
    pub(super) fn field(&mut self, name: u32) -> Option<&mut f32> {
        let (step, index) = match name {
            GL_POST_CONVOLUTION_RED_SCALE..=GL_POST_CONVOLUTION_ALPHA_BIAS => {
                (&mut self.after_convolution, name - GL_POST_CONVOLUTION_RED_SCALE)
            }
            GL_POST_COLOR_MATRIX_RED_SCALE..=GL_POST_COLOR_MATRIX_ALPHA_BIAS => {
                (&mut self.after_matrix, name - GL_POST_COLOR_MATRIX_RED_SCALE)
            }
            _ => return None,
        };
        step.scale.iter_mut().chain(&mut step.bias).nth(index as usize)
    }
}

#[derive(Default)]
pub(in crate::context) struct Imaging {
    pub modes: ImagingModes,
    /// In the order of `tables::TARGETS`.
    tables: [tables::ColorTable; 3],
    /// In the order of `filters::TARGETS`.
    filters: [Filter; 3],
    statistics: Statistics,
}

/// The internal format of a table, a filter or a statistic. Its components are floats regardless.
#[derive(Clone, Copy)]
struct TableFormat {
    name: u32,
    channels: Channels,
}

impl Default for TableFormat {
    fn default() -> Self {
        Self { name: GL_RGBA, channels: Channels::Rgba }
    }
}

impl TableFormat {
    /// The bits of red, green, blue, alpha, luminance and intensity.
    fn bits(self) -> [u32; 6] {
        let bits = ComponentBits::of(Format { channels: self.channels, ..Format::RGBA32F });
        let [red, green, blue, alpha] = bits.color;
        [red, green, blue, alpha, bits.luminance, bits.intensity]
    }
}

impl Context {
    fn table_format(&self, name: u32) -> Result<TableFormat> {
        let is_plain = |format: &Format| format.class == Class::Unorm && !format.srgb;
        let format = self.renderable_format(name)?.stored;
        accept(is_plain(&format) && format.channels.is_color(), name)?;
        Ok(TableFormat { name, channels: format.channels })
    }

    /// Whether any stage would change colours, or wants to see them.
    fn is_imaging(&self) -> bool {
        let ImagingModes { after_convolution, after_matrix, .. } = self.pixels.imaging.modes;
        let mut stages =
            tables::TARGETS.iter().chain(&filters::TARGETS).chain(&[GL_HISTOGRAM, GL_MINMAX]);
        stages.any(|&stage| self.enabled.has(stage))
            || [after_convolution, after_matrix] != [ScaleAndBias::default(); 2]
            || self.matrices.color.top != Mat4::IDENTITY
    }

    /// Whether pixels that are read from a buffer of this format pass through the stages.
    pub(in crate::context) fn undergoes_imaging(&self, format: Format) -> bool {
        format.channels.is_color() && !format.class.is_integer() && self.is_imaging()
    }

    /// Passes an image of floats through the stages. `dimensions` chooses the convolution. `None`
    /// if the histogram or the minmax consumes it.
    pub(super) fn run_imaging(
        &mut self,
        mut image: Image,
        dimensions: usize,
    ) -> Result<Option<Image>> {
        let look_up = |gl: &Self, stage: usize, colors: &mut [Color]| {
            if gl.enabled.has(tables::TARGETS[stage]) {
                gl.pixels.imaging.tables[stage].table.look_up(colors);
            }
        };
        image.rows_mut().for_each(|(_, row)| look_up(self, 0, as_colors_mut(row)));
        if let Some((filter, modes)) = self.convolution(dimensions) {
            image = filter.convolve(
                &image,
                modes.border,
                modes.border_color,
                self.config.cpu.threads,
            )?;
        }
        let (modes, matrix) = (self.pixels.imaging.modes, self.matrices.color.top);
        let mut goes_on = true;
        for (_, row) in image.rows_mut() {
            let colors = as_colors_mut(row);
            modes.after_convolution.apply(colors);
            look_up(self, 1, colors);
            colors.iter_mut().for_each(|color| *color = (matrix * Vec4::from(*color)).into());
            modes.after_matrix.apply(colors);
            look_up(self, 2, colors);
            goes_on = self.gather_statistics(colors);
        }
        Ok(goes_on.then_some(image))
    }

    /// A program's colours as floats.
    fn unpack_floats(&self, layout: &Layout, bytes: &[u8], transfer: &Transfer) -> Result<Image> {
        let (format, cpu) = (Format::RGBA32F, self.config.cpu);
        PixelPath { layout, format, transfer, isa: cpu.isa }.unpack(bytes, cpu.threads)
    }

    /// Hands `body` a program's pixels and the transfer that they have yet to undergo, unless
    /// imaging consumes them. `dimensions` are those of the command.
    pub(in crate::context) fn transfer_pixels(
        &mut self,
        pixels @ Pixels { layout, bytes }: Pixels<'_>,
        dimensions: usize,
        transfer: &Transfer,
        body: impl FnOnce(&mut Self, Pixels<'_>, &Transfer) -> Result,
    ) -> Result {
        let are_colors = match layout.format.contents() {
            Contents::Index => !transfer.indexed,
            contents => contents == Contents::Color && !layout.integer,
        };
        let Some(bytes) = bytes.filter(|_| are_colors && self.is_imaging()) else {
            return body(self, pixels, transfer);
        };
        let image = self.unpack_floats(&layout, bytes, transfer)?;
        let Some(image) = self.run_imaging(image, dimensions)? else { return Ok(()) };
        let store = PixelStore { row_length: image.pitch() as u32, ..PixelStore::TIGHT };
        let layout = Layout::new(&image.size().map(|side| side as i32), GL_RGBA, GL_FLOAT, store)?;
        body(
            self,
            Pixels { layout, bytes: Some(bytemuck::cast_slice(image.words())) },
            &Transfer::NONE,
        )
    }

    /// The entries that a program supplies for a table or a filter. They undergo no transfer.
    fn supplied_colors(&self, Pixels { layout, bytes }: Pixels<'_>) -> Result<Vec<Color>> {
        accept_colors(&layout)?;
        let Some(bytes) = bytes else { return Ok(vec![[0.0; 4]; layout.size[0] * layout.size[1]]) };
        let image = self.unpack_floats(&layout, bytes, &Transfer::NONE)?;
        Ok(image.rows().flat_map(|(_, row)| as_colors(row)).copied().collect())
    }

    /// The entries that a rectangle of the framebuffer supplies. Those outside it are 0.
    fn copied_colors(&mut self, [x, y, width, height]: [i32; 4]) -> Result<Vec<Color>> {
        let mut colors = vec![[0.0; 4]; size(width)? * size(height)?];
        let reader = self.reader(Contents::Color)?;
        if reader.format().class.is_integer() {
            return Err(Error::InvalidOperation("a table cannot be copied from integers"));
        }
        let found = Rect::new(x, y, width, height).intersect(reader.bounds());
        for line in found.rows() {
            let start = ((line - y) * width + (found.x0 - x)) as usize;
            let row = bytemuck::cast_slice_mut(&mut colors[start..][..found.width()]);
            reader.read_row_as(Format::RGBA32F, [found.x0, line], row);
        }
        Ok(colors)
    }

    /// Entries as a query gives them (table 6.1), and the layout that they are to be packed with.
    fn readable(
        &self,
        stored: Format,
        [width, height]: [usize; 2],
        entries: &[Color],
        [format, kind]: [u32; 2],
    ) -> Result<(Layout, Image)> {
        self.outside_primitive()?;
        let layout = self.pack_layout(&[width as i32, height as i32], format, kind)?;
        accept_colors(&layout)?;
        let mut image = Image::with_format([width, height, 1], stored)?;
        for ((_, row), colors) in image.rows_mut().zip(entries.chunks(width.max(1))) {
            stored.store_row(self.config.cpu.isa, colors, row);
            stored.keep_components(layout.components_read(stored.channels), row);
        }
        Ok((layout, image))
    }
}

fn accept_colors(layout: &Layout) -> Result {
    accept(layout.format.contents() == Contents::Color && !layout.integer, layout.format as u32)
}

/// The place of a target among those of its kind.
fn place_of(target: u32, targets: [u32; 3]) -> Result<usize> {
    targets.iter().position(|&known| known == target).ok_or(Error::InvalidEnum(target))
}
