//! Gives each tile that some batches touch to one thread.

use super::Target;
use crate::config::Cpu;
use crate::gl::room_for_deferred;
use crate::pipeline::fragment::TileBuffers;
use crate::pipeline::raster::{Batch, TileJob, TilePass};
use crate::pixels::{Samples, TILE_SIZE};
use crate::workers;

/// A flush with fewer tiles than this is not worth waking a worker for.
const FEW_TILES: usize = 4;

#[derive(Default)]
pub(super) struct TileScheduler {
    /// For each tile, its first place among the jobs of the flush under way.
    places: Vec<Option<usize>>,
    /// Kept from flush to flush, for their storage. Those past the ones in use are empty.
    jobs: Vec<TileJob>,
}

impl TileScheduler {
    /// Draws batches that are all for one layer of `target`.
    pub fn draw(&mut self, Cpu { threads, isa }: Cpu, target: &Target, batches: &[Batch]) {
        let Some(layer) = target.layers.get(batches[0].layer) else { return };
        let count = self.make_jobs(target, batches);
        let (jobs, mut planes) = (&mut self.jobs[..count], layer.lock());
        if !room_for_deferred(jobs.iter().map(|job| planes.missing_bytes(job)).sum()) {
            return;
        }
        jobs.iter_mut().for_each(|job| planes.exchange(job));
        let threads =
            if count < FEW_TILES && target.samples != Samples::Multi { 1 } else { threads };
        let mut in_rows: Vec<_> = jobs.iter_mut().collect();
        in_rows.sort_unstable_by_key(|job| [job.place[1], job.place[0]]);
        workers::for_each(threads, in_rows.into_iter(), |job| isa.run(TilePass { batches, job }));
        jobs.iter_mut().for_each(|job| planes.exchange(job));
    }

    /// Fills the first jobs, and says how many. The samples of a multisampled tile are one job, and
    /// those of a supersampled tile one each.
    fn make_jobs(&mut self, target: &Target, batches: &[Batch]) -> usize {
        let ([columns, rows], samples) =
            (target.size.map(|side| side.div_ceil(TILE_SIZE)), target.samples);
        let together = if samples == Samples::Multi { samples.count() } else { 1 };
        let (per_tile, mut count) = (samples.count() / together, 0);
        self.places.resize(columns * rows, None);
        for (index, batch) in batches.iter().enumerate() {
            for bin in &batch.bins {
                let first = *self.places[bin.tile].get_or_insert_with(|| {
                    count += per_tile;
                    self.jobs.resize_with(count.max(self.jobs.len()), TileJob::default);
                    for (job, first) in self.jobs[count - per_tile..count].iter_mut().zip(0..) {
                        job.place = [bin.tile % columns, bin.tile / columns];
                        job.bins.clear();
                        job.samples.resize_with(together, TileBuffers::default);
                        for (buffers, sample) in job.samples.iter_mut().zip(first..) {
                            buffers.origin = job.place.map(|index| (index * TILE_SIZE) as i32);
                            (buffers.samples, buffers.sample) = (samples, sample);
                        }
                    }
                    count - per_tile
                });
                for job in &mut self.jobs[first..][..per_tile] {
                    job.bins.push((index, bin.primitives.clone()));
                }
            }
        }
        for job in &self.jobs[..count] {
            self.places[job.place[1] * columns + job.place[0]] = None;
        }
        count
    }
}
