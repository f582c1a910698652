//! Chunks on their way to the framebuffer. Workers turn them into batches while the caller goes on
//! submitting, and a flush then shares out the tiles.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use parking_lot::Mutex;

use super::Target;
use crate::gl::room_for_deferred;
use crate::pipeline::fragment::TileBuffers;
use crate::pipeline::geometry::{Attributes, Chunk, CurrentState, Draw, GeometryPass, Run};
use crate::pipeline::raster::{Batch, TileJob, TilePass};
use crate::pixels::TILE_SIZE;
use crate::simd::Isa;
use crate::workers::{self, Task};

/// The weight of chunks at which the queue is drawn unasked. It bounds memory.
const BUDGET: usize = 1 << 18;
/// Likewise for the entries in bins, of which a large primitive makes hundreds.
const BIN_BUDGET: usize = 1 << 22;
/// A flush with fewer tiles than this is not worth waking a worker for.
const FEW_TILES: usize = 4;

/// A chunk, until someone makes a batch of it.
struct Job {
    work: Mutex<(Option<Chunk>, Batch)>,
    isa: Isa,
    columns: usize,
    spare_chunks: Arc<Mutex<Vec<Chunk>>>,
    binned: Arc<AtomicUsize>,
}

impl Job {
    fn finish(&self, (chunk, batch): &mut (Option<Chunk>, Batch)) {
        if let Some(mut chunk) = chunk.take() {
            self.isa.run(GeometryPass { chunk: &mut chunk, batch, columns: self.columns });
            self.spare_chunks.lock().push(chunk);
            self.binned.fetch_add(batch.order.len(), Relaxed);
        }
    }
}

impl Task for Job {
    fn help(&self) {
        if let Some(mut work) = self.work.try_lock() {
            self.finish(&mut work);
        }
    }
}

pub(super) struct Queue {
    pub target: Target,
    threads: usize,
    isa: Isa,
    jobs: Vec<Arc<Job>>,
    weight: usize,
    /// The entries in the bins of the jobs that are done.
    binned: Arc<AtomicUsize>,
    spare_chunks: Arc<Mutex<Vec<Chunk>>>,
    spare_batches: Vec<Batch>,
    /// For each tile, its place among the jobs of the flush under way.
    places: Vec<Option<usize>>,
}

impl Queue {
    pub fn new(threads: usize, isa: Isa) -> Self {
        let (target, jobs, weight, binned, spare_chunks, spare_batches, places) =
            Default::default();
        Self { target, threads, isa, jobs, weight, binned, spare_chunks, spare_batches, places }
    }

    pub fn spare_chunk(&self) -> Chunk {
        self.spare_chunks.lock().pop().unwrap_or_default()
    }

    fn columns(&self) -> usize {
        self.target.size[0].div_ceil(TILE_SIZE)
    }

    fn add_job(&mut self, chunk: Option<Chunk>) -> Arc<Job> {
        let work = Mutex::new((chunk, self.spare_batches.pop().unwrap_or_default()));
        let job = Arc::new(Job {
            work,
            isa: self.isa,
            columns: self.columns(),
            spare_chunks: self.spare_chunks.clone(),
            binned: self.binned.clone(),
        });
        self.jobs.push(job.clone());
        job
    }

    /// Queues a chunk. If it may not be shared, or the workers are behind, it is processed here.
    pub fn submit(&mut self, chunk: Chunk, share: bool) {
        self.weight += chunk.weight().max(Chunk::FULL);
        let job = self.add_job(Some(chunk));
        if !(share && workers::offer(job.clone(), 1, self.threads - 1)) {
            job.help();
        }
        self.flush_if_full();
    }

    fn flush_if_full(&mut self) {
        if self.weight >= BUDGET || self.binned.load(Relaxed) >= BIN_BUDGET {
            self.flush();
        }
    }

    /// Has all threads process a long run straight from the caller's arrays.
    pub fn draw_in_pieces(
        &mut self,
        draw: &Draw<'_>,
        run: &Run,
        snapshot: &CurrentState,
        current: &Attributes,
    ) {
        let (length, overlap) = (Chunk::LONGEST_RUN, run.primitive.overlap());
        let weight = length as usize / if draw.indices.is_some() { 3 } else { 1 };
        let mut starts = run.range.clone().step_by(length as usize).peekable();
        while starts.peek().is_some() {
            let room = (BUDGET - self.weight).div_ceil(weight);
            let pieces: Vec<_> =
                starts.by_ref().take(room).map(|start| (start, self.add_job(None))).collect();
            self.weight += pieces.len() * weight;
            let threads = if snapshot.state.captures() { 1 } else { self.threads };
            workers::for_each(threads, pieces.into_iter(), |(start, job)| {
                let mut chunk = self.spare_chunk();
                chunk.start_segment(snapshot);
                chunk.append(
                    draw,
                    run.primitive,
                    start..run.range.end.min(start.saturating_add(length + overlap)),
                    current,
                );
                let mut work = job.work.lock();
                work.0 = Some(chunk);
                job.finish(&mut work);
            });
            self.flush_if_full();
        }
    }

    pub fn flush(&mut self) {
        if self.jobs.is_empty() {
            return;
        }
        self.weight = 0;
        self.jobs.iter().rev().for_each(|job| job.help());
        let collect = |job: Arc<Job>| {
            let mut work =
                workers::wait_briefly(|| job.work.try_lock()).unwrap_or_else(|| job.work.lock());
            job.finish(&mut work);
            std::mem::take(&mut work.1)
        };
        let mut batches: Vec<_> = self.jobs.drain(..).map(collect).collect();
        self.binned.store(0, Relaxed);
        self.draw_tiles(&batches);
        batches.iter_mut().for_each(Batch::clear);
        self.spare_batches.extend(batches.into_iter().rev());
    }

    fn draw_tiles(&mut self, batches: &[Batch]) {
        let (columns, samples) = (self.columns(), self.target.samples);
        self.places.resize(columns * self.target.size[1].div_ceil(TILE_SIZE), None);

        let mut tiles = Vec::new();
        for (index, batch) in batches.iter().enumerate() {
            for bin in &batch.bins {
                let first = *self.places[bin.tile].get_or_insert_with(|| {
                    let place = [bin.tile % columns, bin.tile / columns];
                    let origin = place.map(|index| (index * TILE_SIZE) as i32);
                    tiles.extend((0..samples.count()).map(|sample| TileJob {
                        place,
                        buffers: TileBuffers { origin, samples, sample, ..Default::default() },
                        bins: Vec::new(),
                    }));
                    tiles.len() - samples.count()
                });
                for job in &mut tiles[first..][..samples.count()] {
                    job.bins.push((index, bin.primitives.clone()));
                }
            }
        }
        let mut planes = self.target.first().lock();
        tiles.iter().for_each(|job| self.places[job.place[1] * columns + job.place[0]] = None);
        if !room_for_deferred(tiles.iter().map(|job| planes.missing_bytes(job)).sum()) {
            return;
        }
        tiles.iter_mut().for_each(|job| planes.exchange(job));
        let (threads, isa) = (if tiles.len() < FEW_TILES { 1 } else { self.threads }, self.isa);
        let mut in_rows: Vec<_> = tiles.iter_mut().collect();
        in_rows.sort_unstable_by_key(|job| job.place[1] * columns + job.place[0]);
        workers::for_each(threads, in_rows.into_iter(), |job| isa.run(TilePass { batches, job }));
        tiles.iter_mut().for_each(|job| planes.exchange(job));
    }
}
