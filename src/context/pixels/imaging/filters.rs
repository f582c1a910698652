//! The three convolution filters.

use std::borrow::Cow;

use super::{ScaleAndBias, TableFormat, place_of};
use crate::context::{Context, Dirty, Error, Pixels, Result, Value, clamp_color};
use crate::gl::constants::*;
use crate::gl::{accept, check};
use crate::pixels::{Border, Color, Format, Image, Layout, Table};

pub(super) const TARGETS: [u32; 3] = [GL_CONVOLUTION_1D, GL_CONVOLUTION_2D, GL_SEPARABLE_2D];
const SEPARABLE: usize = 2;

/// The longest side of a filter.
const MAX_SIDE: usize = 33;

#[derive(Default)]
pub(super) struct Filter {
    format: TableFormat,
    /// All of it or, if it is separable, its row.
    weights: Table,
    /// The column of a separable filter.
    column: Table,
}

#[derive(Clone, Copy)]
pub(super) struct FilterModes {
    pub border: Border,
    pub border_color: Color,
    /// What is done to the weights as they are specified.
    weights: ScaleAndBias,
}

impl Default for FilterModes {
    fn default() -> Self {
        Self { border: Border::Reduce, border_color: [0.0; 4], weights: ScaleAndBias::default() }
    }
}

fn check_sides(sides: [i32; 2]) -> Result<[usize; 2]> {
    let fit = sides.iter().all(|side| (0..=MAX_SIDE as i32).contains(side));
    check(fit, "each side must be within GL_MAX_CONVOLUTION_WIDTH")?;
    Ok(sides.map(|side| side as usize))
}

fn sides_of(pixels: &Pixels<'_>) -> [i32; 2] {
    [0, 1].map(|axis| pixels.layout.size[axis] as i32)
}

impl Context {
    /// The filter that a command of so many dimensions applies, if there is one.
    pub(super) fn convolution(&self, dimensions: usize) -> Option<(Cow<'_, Table>, FilterModes)> {
        let mut places = match dimensions {
            1 => 0..1,
            2 => 1..3,
            _ => return None,
        };
        let place = places.find(|&place| self.enabled.has(TARGETS[place]))?;
        let Filter { weights, column, .. } = &self.pixels.imaging.filters[place];
        let table = match place {
            SEPARABLE => Cow::Owned(Table::outer_product(weights, column)),
            _ => Cow::Borrowed(weights),
        };
        (!table.entries().is_empty()).then(|| (table, self.pixels.imaging.modes.filters[place]))
    }

    /// The size that a rectangle of colours has after transfer.
    pub(in crate::context) fn convolved_size(
        &self,
        size: [usize; 3],
        dimensions: usize,
    ) -> [usize; 3] {
        let filter = self.convolution(dimensions);
        filter.map_or(size, |(filter, modes)| filter.convolved_size(size, modes.border))
    }

    fn weights(
        &self,
        place: usize,
        format: TableFormat,
        size: [usize; 2],
        mut colors: Vec<Color>,
    ) -> Table {
        self.pixels.imaging.modes.filters[place].weights.apply(&mut colors);
        Table::new(format.channels, size, &colors)
    }

    /// `colors` gives the weights, once the rest has been found to be in order.
    fn set_filter(
        &mut self,
        (target, dimensions): (u32, usize),
        internal: u32,
        sides: [i32; 2],
        colors: impl FnOnce(&mut Self) -> Result<Vec<Color>>,
    ) -> Result {
        let place = dimensions - 1;
        accept(target == TARGETS[place], target)?;
        let (format, size) = (self.table_format(internal)?, check_sides(sides)?);
        let weights = colors(self).map(|colors| self.weights(place, format, size, colors))?;
        self.pixels.imaging.filters[place] = Filter { format, weights, column: Table::default() };
        Ok(())
    }

    /// `target` comes with the dimensions of the command.
    pub fn convolution_filter(
        &mut self,
        target: (u32, usize),
        internal: u32,
        pixels: Pixels<'_>,
    ) -> Result {
        self.with_pixels(pixels, move |gl, pixels| {
            gl.set_filter(target, internal, sides_of(&pixels), |gl| gl.supplied_colors(pixels))
        })
    }

    /// `target` comes with the dimensions of the command, and `source` is x, y, width and height.
    pub fn copy_convolution_filter(
        &mut self,
        target: (u32, usize),
        internal: u32,
        source: [i32; 4],
    ) -> Result {
        self.command(Dirty::empty(), move |gl| {
            gl.set_filter(target, internal, [source[2], source[3]], |gl| gl.copied_colors(source))
        })
    }

    pub fn separable_filter(
        &mut self,
        target: u32,
        internal: u32,
        [row, column]: [Pixels<'_>; 2],
    ) -> Result {
        accept(target == GL_SEPARABLE_2D, target)?;
        let format = self.table_format(internal)?;
        let [width, height] = check_sides([sides_of(&row)[0], sides_of(&column)[0]])?;
        let (row, column) = (self.supplied_colors(row)?, self.supplied_colors(column)?);
        self.store(Dirty::empty(), move |gl| {
            let weights = gl.weights(SEPARABLE, format, [width, 1], row.clone());
            let column = gl.weights(SEPARABLE, format, [height, 1], column.clone());
            gl.pixels.imaging.filters[SEPARABLE] = Filter { format, weights, column };
        })
    }

    pub fn convolution_parameter(&mut self, target: u32, name: u32, value: Color) -> Result {
        self.command(Dirty::empty(), move |gl| {
            let modes = &mut gl.pixels.imaging.modes.filters[place_of(target, TARGETS)?];
            match name {
                GL_CONVOLUTION_BORDER_MODE => modes.border = (value[0] as u32).try_into()?,
                GL_CONVOLUTION_BORDER_COLOR => modes.border_color = clamp_color(value),
                GL_CONVOLUTION_FILTER_SCALE => modes.weights.scale = value,
                GL_CONVOLUTION_FILTER_BIAS => modes.weights.bias = value,
                _ => return Err(Error::InvalidEnum(name)),
            }
            Ok(())
        })
    }

    fn readable_weights(&self, table: &Table, layout: [u32; 2]) -> Result<(Layout, Image)> {
        let stored = Format { channels: table.channels, ..Format::RGBA32F };
        self.readable(stored, table.size, table.entries(), layout)
    }

    pub fn get_convolution_filter(&self, target: u32, layout: [u32; 2]) -> Result<(Layout, Image)> {
        accept(target != GL_SEPARABLE_2D, target)?;
        self.readable_weights(
            &self.pixels.imaging.filters[place_of(target, TARGETS)?].weights,
            layout,
        )
    }

    /// The row and the column.
    pub fn get_separable_filter(
        &self,
        target: u32,
        layout: [u32; 2],
    ) -> Result<[(Layout, Image); 2]> {
        accept(target == GL_SEPARABLE_2D, target)?;
        let Filter { weights, column, .. } = &self.pixels.imaging.filters[SEPARABLE];
        Ok([self.readable_weights(weights, layout)?, self.readable_weights(column, layout)?])
    }

    pub fn get_convolution_parameter(&self, target: u32, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        let place = place_of(target, TARGETS)?;
        let (filter, modes) =
            (&self.pixels.imaging.filters[place], &self.pixels.imaging.modes.filters[place]);
        Ok(match name {
            GL_CONVOLUTION_BORDER_MODE => Value::of(modes.border as u32),
            GL_CONVOLUTION_BORDER_COLOR => Value::fractions(&modes.border_color),
            GL_CONVOLUTION_FILTER_SCALE => Value::numbers(&modes.weights.scale),
            GL_CONVOLUTION_FILTER_BIAS => Value::numbers(&modes.weights.bias),
            GL_CONVOLUTION_FORMAT => Value::of(filter.format.name),
            GL_CONVOLUTION_WIDTH => Value::count(filter.weights.size[0]),
            GL_CONVOLUTION_HEIGHT if place == SEPARABLE => Value::count(filter.column.size[0]),
            GL_CONVOLUTION_HEIGHT => Value::count(filter.weights.size[1]),
            GL_MAX_CONVOLUTION_WIDTH | GL_MAX_CONVOLUTION_HEIGHT => Value::count(MAX_SIDE),
            _ => return Err(Error::InvalidEnum(name)),
        })
    }
}
