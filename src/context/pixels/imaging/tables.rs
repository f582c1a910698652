//! The three colour tables.

use super::{TableFormat, place_of};
use crate::context::{Context, Dirty, Error, Pixels, Result, Value, clamp_color};
use crate::gl::constants::*;
use crate::gl::{check, size};
use crate::pixels::{Color, Format, Image, Layout, Table};

/// In the order in which colours meet them.
pub(super) const TARGETS: [u32; 3] =
    [GL_COLOR_TABLE, GL_POST_CONVOLUTION_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE];
const PROXIES: [u32; 3] = [
    GL_PROXY_COLOR_TABLE,
    GL_PROXY_POST_CONVOLUTION_COLOR_TABLE,
    GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE,
];

/// The most entries in a colour table or a histogram.
pub(super) const MAX_WIDTH: usize = 1 << 16;

#[derive(Default)]
pub(super) struct ColorTable {
    pub table: Table,
    format: TableFormat,
    proxy: Proxy,
}

/// What a proxy was last asked about.
#[derive(Clone, Copy)]
pub(super) struct Proxy {
    /// `None` if there was no room.
    pub format: Option<TableFormat>,
    pub width: usize,
}

impl Default for Proxy {
    fn default() -> Self {
        Self::new(TableFormat::default(), 0)
    }
}

impl Proxy {
    pub fn new(format: TableFormat, width: usize) -> Self {
        let fits = width <= MAX_WIDTH;
        Self { format: fits.then_some(format), width: if fits { width } else { 0 } }
    }
}

pub(super) fn table_width(width: i32) -> Result<usize> {
    check(width.count_ones() <= 1, "the width must be a power of two").and(size(width))
}

impl Context {
    /// Scales, biases and clamps the entries for a table.
    fn prepare_entries(&self, place: usize, mut colors: Vec<Color>) -> Vec<Color> {
        self.pixels.imaging.modes.tables[place].apply(&mut colors);
        colors.into_iter().map(clamp_color).collect()
    }

    /// `colors` gives the entries, once the rest has been found to be in order.
    fn set_color_table(
        &mut self,
        target: u32,
        internal: u32,
        width: i32,
        colors: impl FnOnce(&mut Self) -> Result<Vec<Color>>,
    ) -> Result {
        let (place, format) = (place_of(target, TARGETS)?, self.table_format(internal)?);
        let width = Some(table_width(width)?).filter(|&width| width <= MAX_WIDTH);
        let size = [width.ok_or(Error::TableTooLarge)?, 1];
        let colors = colors(self).map(|colors| self.prepare_entries(place, colors))?;
        let table = &mut self.pixels.imaging.tables[place];
        (table.table, table.format) = (Table::new(format.channels, size, &colors), format);
        Ok(())
    }

    pub fn color_table(&mut self, target: u32, internal: u32, pixels: Pixels<'_>) -> Result {
        let width = pixels.layout.size[0] as i32;
        if let Ok(place) = place_of(target, PROXIES) {
            self.outside_primitive()?;
            let proxy = Proxy::new(self.table_format(internal)?, table_width(width)?);
            self.pixels.imaging.tables[place].proxy = proxy;
            return Ok(());
        }
        self.with_pixels(pixels, move |gl, pixels| {
            gl.set_color_table(target, internal, width, |gl| gl.supplied_colors(pixels))
        })
    }

    pub fn copy_color_table(
        &mut self,
        target: u32,
        internal: u32,
        [x, y, width]: [i32; 3],
    ) -> Result {
        self.command(Dirty::empty(), move |gl| {
            gl.set_color_table(target, internal, width, |gl| gl.copied_colors([x, y, width, 1]))
        })
    }

    fn edit_color_table(
        &mut self,
        target: u32,
        [start, count]: [i32; 2],
        colors: impl FnOnce(&mut Self) -> Result<Vec<Color>>,
    ) -> Result {
        let (place, start) = (place_of(target, TARGETS)?, size(start)?);
        let width = self.pixels.imaging.tables[place].table.size[0];
        check(start + size(count)? <= width, "the entries must lie within the table")?;
        let colors = colors(self).map(|colors| self.prepare_entries(place, colors))?;
        self.pixels.imaging.tables[place].table.write(start, &colors);
        Ok(())
    }

    pub fn color_sub_table(&mut self, target: u32, start: i32, pixels: Pixels<'_>) -> Result {
        self.with_pixels(pixels, move |gl, pixels| {
            let count = pixels.layout.size[0] as i32;
            gl.edit_color_table(target, [start, count], |gl| gl.supplied_colors(pixels))
        })
    }

    pub fn copy_color_sub_table(
        &mut self,
        target: u32,
        start: i32,
        [x, y, width]: [i32; 3],
    ) -> Result {
        self.command(Dirty::empty(), move |gl| {
            gl.edit_color_table(target, [start, width], |gl| gl.copied_colors([x, y, width, 1]))
        })
    }

    pub fn color_table_parameter(&mut self, target: u32, name: u32, value: Color) -> Result {
        self.command(Dirty::empty(), move |gl| {
            let step = &mut gl.pixels.imaging.modes.tables[place_of(target, TARGETS)?];
            match name {
                GL_COLOR_TABLE_SCALE => step.scale = value,
                GL_COLOR_TABLE_BIAS => step.bias = value,
                _ => return Err(Error::InvalidEnum(name)),
            }
            Ok(())
        })
    }

    pub fn get_color_table(&self, target: u32, layout: [u32; 2]) -> Result<(Layout, Image)> {
        let table = &self.pixels.imaging.tables[place_of(target, TARGETS)?].table;
        let stored = Format { channels: table.channels, ..Format::RGBA32F };
        self.readable(stored, table.size, table.entries(), layout)
    }

    pub fn get_color_table_parameter(&self, target: u32, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        let (imaging, real) = (&self.pixels.imaging, place_of(target, TARGETS));
        let Proxy { format, width } = match real.map(|place| &imaging.tables[place]) {
            Ok(table) => Proxy::new(table.format, table.table.size[0]),
            Err(_) => imaging.tables[place_of(target, PROXIES)?].proxy,
        };
        let bits = format.filter(|_| width > 0).map_or([0; 6], TableFormat::bits);
        Ok(match name {
            GL_COLOR_TABLE_SCALE => Value::numbers(&imaging.modes.tables[real?].scale),
            GL_COLOR_TABLE_BIAS => Value::numbers(&imaging.modes.tables[real?].bias),
            GL_COLOR_TABLE_FORMAT => Value::of(format.map_or(0, |format| format.name)),
            GL_COLOR_TABLE_WIDTH => Value::count(width),
            GL_COLOR_TABLE_RED_SIZE..=GL_COLOR_TABLE_INTENSITY_SIZE => {
                Value::of(bits[(name - GL_COLOR_TABLE_RED_SIZE) as usize])
            }
            _ => return Err(Error::InvalidEnum(name)),
        })
    }
}
