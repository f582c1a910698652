//! Chunks on their way to the framebuffer. Workers turn them into batches while the caller goes on
//! submitting, and a flush then shares out the tiles.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use parking_lot::Mutex;

use super::Target;
use super::tiles::TileScheduler;
use crate::config::Cpu;
use crate::pipeline::geometry::{Chunk, GeometryPass};
use crate::pipeline::raster::Batch;
use crate::pixels::TILE_SIZE;
use crate::simd::Isa;
use crate::workers::{self, Task};

/// The weight of chunks at which the queue is drawn unasked. It bounds memory.
pub(super) const BUDGET: usize = 1 << 18;
/// The count of entries in bins at which the queue is drawn unasked. A large primitive makes hundreds.
const BIN_BUDGET: usize = 1 << 22;

/// What the threads that make batches have in common.
pub(super) struct BatchMaker {
    pub isa: Isa,
    spare_chunks: Mutex<Vec<Chunk>>,
    spare_batches: Mutex<Vec<Batch>>,
    /// The entries in the bins of the batches that have been made since the last flush.
    binned: AtomicUsize,
    /// Whether chunks go to a recorded frame.
    keeps_chunks: AtomicBool,
}

/// A batch and, if the frame is being recorded, the chunk that it was made of.
#[derive(Default)]
pub(super) struct Binned {
    pub batch: Batch,
    kept: Option<Box<Chunk>>,
}

impl BatchMaker {
    pub fn spare_chunk(&self) -> Chunk {
        self.spare_chunks.lock().pop().unwrap_or_default()
    }

    pub fn take_back(&self, empty: Chunk) {
        self.spare_chunks.lock().push(empty);
    }

    /// Turns a chunk into a batch, for a framebuffer `columns` tiles wide, and leaves it empty.
    pub fn make_batch(&self, chunk: &mut Chunk, columns: usize) -> Binned {
        let mut batch = self.spare_batches.lock().pop().unwrap_or_default();
        self.isa.run(GeometryPass { chunk, batch: &mut batch, columns, isa: self.isa });
        self.binned.fetch_add(batch.order.len(), Relaxed);
        let kept = self.keeps_chunks.load(Relaxed).then(|| Box::new(std::mem::take(chunk)));
        chunk.clear();
        Binned { batch, kept }
    }
}

/// A chunk, until someone makes a batch of it.
#[derive(Default)]
struct Work {
    chunk: Option<Chunk>,
    binned: Binned,
}

struct Job {
    work: Mutex<Work>,
    batch_maker: Arc<BatchMaker>,
    /// The width of the framebuffer in tiles.
    columns: usize,
}

impl Job {
    fn finish(&self, work: &mut Work) {
        if let Some(mut chunk) = work.chunk.take() {
            work.binned = self.batch_maker.make_batch(&mut chunk, self.columns);
            self.batch_maker.take_back(chunk);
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
    target: Target,
    pub batch_maker: Arc<BatchMaker>,
    pub threads: usize,
    jobs: Vec<Arc<Job>>,
    /// The sum of the weights of the jobs' chunks.
    pub weight: usize,
    tiles: TileScheduler,
}

impl Queue {
    pub fn new(Cpu { threads, isa }: Cpu) -> Self {
        let (spare_chunks, spare_batches, binned, keeps_chunks) = Default::default();
        let batch_maker =
            Arc::new(BatchMaker { isa, spare_chunks, spare_batches, binned, keeps_chunks });
        let (target, jobs, weight, tiles) = Default::default();
        Self { target, batch_maker, threads, jobs, weight, tiles }
    }

    pub fn target(&self) -> &Target {
        &self.target
    }

    /// The queue must be empty.
    pub fn set_target(&mut self, target: Target) {
        self.batch_maker.keeps_chunks.store(target.recording.is_some(), Relaxed);
        self.target = target;
    }

    /// The width of the framebuffer in tiles.
    pub fn columns(&self) -> usize {
        self.target.size[0].div_ceil(TILE_SIZE)
    }

    fn add_job(&mut self, work: Work) -> Arc<Job> {
        let (batch_maker, columns) = (self.batch_maker.clone(), self.columns());
        let job = Arc::new(Job { work: Mutex::new(work), batch_maker, columns });
        self.jobs.push(job.clone());
        job
    }

    /// Queues a chunk. If it may not be shared, or the workers are behind, it is processed here.
    pub fn submit(&mut self, chunk: Chunk, share: bool) {
        self.weight += chunk.weight().max(Chunk::FULL);
        let job = self.add_job(Work { chunk: Some(chunk), ..Work::default() });
        if !(share && workers::offer(job.clone(), 1, self.threads - 1)) {
            job.help();
        }
        self.flush_if_full();
    }

    /// Queues batches that have been made already, of chunks that had this `weight` in all.
    pub fn submit_batches(&mut self, batches: impl IntoIterator<Item = Binned>, weight: usize) {
        for binned in batches {
            self.add_job(Work { chunk: None, binned });
        }
        self.weight += weight;
        self.flush_if_full();
    }

    fn flush_if_full(&mut self) {
        if self.weight >= BUDGET || self.batch_maker.binned.load(Relaxed) >= BIN_BUDGET {
            self.flush();
        }
    }

    pub fn flush(&mut self) {
        self.weight = 0;
        if self.jobs.is_empty() {
            return;
        }
        self.jobs.iter().rev().for_each(|job| job.help());
        let mut chunks = Vec::new();
        let collect = |job: Arc<Job>| {
            let mut work =
                workers::wait_briefly(|| job.work.try_lock()).unwrap_or_else(|| job.work.lock());
            job.finish(&mut work);
            let Binned { batch, kept } = std::mem::take(&mut work.binned);
            chunks.extend(kept.map(|chunk| *chunk));
            batch
        };
        let mut batches: Vec<_> = self.jobs.drain(..).map(collect).collect();
        if let Some(frame) = &self.target.recording {
            frame.lock().add_draws(&self.target, chunks);
        }
        self.batch_maker.binned.store(0, Relaxed);
        let cpu = Cpu { threads: self.threads, isa: self.batch_maker.isa };
        batches.sort_by_key(|batch| batch.layer);
        for layer in batches.chunk_by(|a, b| a.layer == b.layer) {
            self.tiles.draw(cpu, &self.target, layer);
        }
        batches.iter_mut().for_each(Batch::clear);
        self.batch_maker.spare_batches.lock().extend(batches.into_iter().rev());
    }
}
