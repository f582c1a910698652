//! The histogram and the minmax.

use super::TableFormat;
use super::tables::{MAX_WIDTH, Proxy, table_width};
use crate::context::{Context, Dirty, Error, Result, Value};
use crate::gl::accept;
use crate::gl::constants::*;
use crate::pixels::*;

/// The least and the greatest of no colours at all.
const EMPTY_RANGE: [Color; 2] = [[f32::MAX; 4], [f32::MIN; 4]];

#[derive(Clone, Copy, Default)]
struct Collector {
    format: TableFormat,
    /// Whether colours go no further.
    is_sink: bool,
}

/// All four components are always gathered. A query gives those that the format has.
pub(super) struct Statistics {
    histogram: Collector,
    bins: Vec<[u32; 4]>,
    proxy: Proxy,
    minmax: Collector,
    range: [Color; 2],
}

impl Default for Statistics {
    fn default() -> Self {
        let (histogram, bins, proxy, minmax) = Default::default();
        Self { histogram, bins, proxy, minmax, range: EMPTY_RANGE }
    }
}

impl Context {
    /// Returns whether the colours go on.
    pub(super) fn gather_statistics(&mut self, colors: &[Color]) -> bool {
        let statistics = &mut self.pixels.imaging.statistics;
        if self.enabled.has(GL_HISTOGRAM) && !statistics.bins.is_empty() {
            count_colors(&mut statistics.bins, colors);
            if statistics.histogram.is_sink {
                return false;
            }
        }
        let has_minmax = self.enabled.has(GL_MINMAX);
        if has_minmax {
            widen_range(&mut statistics.range, colors);
        }
        !(has_minmax && statistics.minmax.is_sink)
    }

    fn collector(&self, internal: u32, is_sink: bool) -> Result<Collector> {
        let format = self.table_format(internal)?;
        accept(format.channels != Channels::Intensity, internal)
            .map(|()| Collector { format, is_sink })
    }

    pub fn histogram(&mut self, target: u32, width: i32, internal: u32, sink: bool) -> Result {
        accept(matches!(target, GL_HISTOGRAM | GL_PROXY_HISTOGRAM), target)?;
        let (histogram, width) = (self.collector(internal, sink)?, table_width(width)?);
        if target == GL_PROXY_HISTOGRAM {
            self.outside_primitive()?;
            self.pixels.imaging.statistics.proxy = Proxy::new(histogram.format, width);
            return Ok(());
        } else if width > MAX_WIDTH {
            return Err(Error::TableTooLarge);
        }
        self.store(Dirty::empty(), move |gl| {
            let statistics = &mut gl.pixels.imaging.statistics;
            (statistics.histogram, statistics.bins) = (histogram, vec![[0; 4]; width]);
        })
    }

    pub fn minmax(&mut self, target: u32, internal: u32, sink: bool) -> Result {
        accept(target == GL_MINMAX, target)?;
        let minmax = self.collector(internal, sink)?;
        self.store(Dirty::empty(), move |gl| {
            let statistics = &mut gl.pixels.imaging.statistics;
            (statistics.minmax, statistics.range) = (minmax, EMPTY_RANGE);
        })
    }

    pub fn reset_histogram(&mut self, target: u32) -> Result {
        accept(target == GL_HISTOGRAM, target)?;
        self.store(Dirty::empty(), |gl| gl.pixels.imaging.statistics.bins.fill([0; 4]))
    }

    pub fn reset_minmax(&mut self, target: u32) -> Result {
        accept(target == GL_MINMAX, target)?;
        self.store(Dirty::empty(), |gl| gl.pixels.imaging.statistics.range = EMPTY_RANGE)
    }

    /// Counts are packed as the numbers that they are, and not as fractions.
    pub fn get_histogram(&self, target: u32, [format, kind]: [u32; 2]) -> Result<(Layout, Image)> {
        accept(target == GL_HISTOGRAM, target)?;
        let Statistics { histogram, bins, .. } = &self.pixels.imaging.statistics;
        let integer = !self.pack_layout(&[], format, kind)?.encoding.is_float();
        let number = |count: u32| if integer { f32::from_bits(count) } else { count as f32 };
        let entries: Vec<_> = bins.iter().map(|bin| bin.map(number)).collect();
        let class = if integer { Class::Uint } else { Class::Float };
        let stored = Format::new(Packing::Rgba32, class, histogram.format.channels);
        let (layout, image) = self.readable(stored, [bins.len(), 1], &entries, [format, kind])?;
        Ok((Layout { integer, ..layout }, image))
    }

    pub fn get_minmax(&self, target: u32, layout: [u32; 2]) -> Result<(Layout, Image)> {
        accept(target == GL_MINMAX, target)?;
        let Statistics { minmax, range, .. } = &self.pixels.imaging.statistics;
        self.readable(
            Format { channels: minmax.format.channels, ..Format::RGBA32F },
            [2, 1],
            range,
            layout,
        )
    }

    /// Forgets the components of the histogram or the minmax that a query in this format has
    /// returned.
    pub fn reset_returned(&mut self, target: u32, layout: &Layout) {
        let statistics = &mut self.pixels.imaging.statistics;
        for i in layout.format.components().iter().flat_map(Clone::clone) {
            if target == GL_HISTOGRAM {
                statistics.bins.iter_mut().for_each(|bin| bin[i] = 0);
            } else {
                (0..2).for_each(|end| statistics.range[end][i] = EMPTY_RANGE[end][i]);
            }
        }
    }

    pub fn get_histogram_parameter(&self, target: u32, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        let Statistics { histogram, bins, proxy, .. } = &self.pixels.imaging.statistics;
        let Proxy { format, width } = match target {
            GL_HISTOGRAM => Proxy::new(histogram.format, bins.len()),
            GL_PROXY_HISTOGRAM => *proxy,
            _ => return Err(Error::InvalidEnum(target)),
        };
        let bits = format.filter(|_| width > 0).map_or([0; 6], TableFormat::bits);
        Ok(match name {
            GL_HISTOGRAM_WIDTH => Value::count(width),
            GL_HISTOGRAM_FORMAT => Value::of(format.map_or(0, |format| format.name)),
            GL_HISTOGRAM_RED_SIZE..=GL_HISTOGRAM_LUMINANCE_SIZE => {
                Value::of(bits[(name - GL_HISTOGRAM_RED_SIZE) as usize])
            }
            GL_HISTOGRAM_SINK => Value::of(histogram.is_sink),
            _ => return Err(Error::InvalidEnum(name)),
        })
    }

    pub fn get_minmax_parameter(&self, target: u32, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        accept(target == GL_MINMAX, target)?;
        let minmax = self.pixels.imaging.statistics.minmax;
        match name {
            GL_MINMAX_FORMAT => Ok(Value::of(minmax.format.name)),
            GL_MINMAX_SINK => Ok(Value::of(minmax.is_sink)),
            _ => Err(Error::InvalidEnum(name)),
        }
    }
}
