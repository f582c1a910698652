//! A looping GIF that plays at the speed of the run.

use std::fs::File;
use std::io::{BufWriter, Seek};
use std::path::Path;
use std::time::Duration;

use image::RgbImage;
use image::imageops::{FilterType, resize};

use super::files::{Result, copy_whole, scratch_file};
use crate::platform::Picture;

/// Shares out time in a GIF's hundredths of a second, so that rounding adds up to no drift.
struct Timeline {
    start: Duration,
    /// The sum of the delays so far.
    played: u128,
}

impl Timeline {
    /// Browsers take any shorter delay for a tenth of a second.
    const SHORTEST_DELAY: u16 = 2;

    /// The delay of the frame that lasts until `time`. It is `None` if the frames before have used
    /// up its time, as they do for one in six at sixty a second.
    fn delay_until(&mut self, time: Duration) -> Option<u16> {
        let due = (time.saturating_sub(self.start).as_micros() + 5_000) / 10_000;
        let left = due.checked_sub(self.played).filter(|&left| left > 0 || self.played == 0)?;
        self.played += left.max(Self::SHORTEST_DELAY.into());
        Some(u16::try_from(left).unwrap_or(u16::MAX).max(Self::SHORTEST_DELAY))
    }
}

/// It has the size of its first frame, and is encoded as it grows.
pub(super) struct Animation {
    encoder: gif::Encoder<BufWriter<File>>,
    timeline: Timeline,
    /// The newest frame. How long it lasts is known when the next one comes.
    held: RgbImage,
    /// The delay of the last frame that was written, which the final one gets too.
    delay: u16,
}

impl Animation {
    pub fn begin(path: &Path, first: &Picture, time: Duration) -> Result<Self> {
        let file = BufWriter::new(scratch_file(path)?);
        let mut encoder = gif::Encoder::new(file, first.size[0] as u16, first.size[1] as u16, &[])?;
        encoder.set_repeat(gif::Repeat::Infinite)?;
        let timeline = Timeline { start: time, played: 0 };
        Ok(Self { encoder, timeline, held: first.to_image(), delay: Timeline::SHORTEST_DELAY })
    }

    pub fn add(&mut self, picture: &Picture, time: Duration) -> Result {
        if let Some(delay) = self.timeline.delay_until(time) {
            self.delay = delay;
            self.write_held()?;
        }
        let (width, height) = self.held.dimensions();
        self.held = resize(&picture.to_image(), width, height, FilterType::Triangle);
        Ok(())
    }

    pub fn finish(mut self, path: &Path) -> Result {
        self.write_held()?;
        let mut file = self.encoder.into_inner()?.into_inner()?;
        file.rewind()?;
        Ok(copy_whole(path, file)?)
    }

    fn write_held(&mut self) -> Result {
        /// The quantizer learns from one pixel in this many. Up to 256 colours are kept exactly.
        const SAMPLING: i32 = 10;
        let (width, height) = (self.held.width() as u16, self.held.height() as u16);
        let frame = gif::Frame::from_rgb_speed(width, height, &self.held, SAMPLING);
        Ok(self.encoder.write_frame(&gif::Frame { delay: self.delay, ..frame })?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn delays_add_up_to_the_time_at_any_rate() {
        for rate in [1, 24, 30, 50, 60, 1000] {
            let mut timeline = Timeline { start: Duration::ZERO, played: 0 };
            let times = (1..=10 * rate).map(|frame| Duration::from_secs(frame) / rate as u32);
            let delays: Vec<_> = times.filter_map(|time| timeline.delay_until(time)).collect();
            assert!((1000..=1001).contains(&delays.iter().sum::<u16>()), "{rate} a second");
            assert_eq!(delays.len() as u64, 10 * rate.min(50), "{rate} a second");
        }
    }
}
