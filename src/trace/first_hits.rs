//! Turns the rasterizer's fragments into the hits of the eye's rays.

use std::any::Any;
use std::cell::RefCell;
use std::fmt;
use std::sync::{Arc, OnceLock};

use super::rays::{Hit, each_lane};
use super::samples::seed;
use super::scene::Scene;
use super::tracer::{Tracer, Work};
use crate::pipeline::fragment::{Corners, Inputs, Packet, RayTracer, TileBuffers, Traced, Varying};
use crate::pixels::{BLOCK_AREA, Samples, TilePixels};
use crate::simd::{Kernel, Lanes};

/// The most first hits whose rays are followed together. It bounds their lists.
const TOGETHER: usize = 1024;

/// Traces the fragments of one chunk of the frame.
pub(super) struct ChunkTracer {
    /// It is made from the chunks' batches, and so comes later than their states.
    pub scene: Arc<OnceLock<Scene>>,
    pub chunk: usize,
}

impl fmt::Debug for ChunkTracer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("ChunkTracer").field("chunk", &self.chunk).finish_non_exhaustive()
    }
}

/// A packet whose fragments are to be traced.
#[derive(Clone, Copy)]
struct Chosen {
    packet: Packet,
    /// Its `Hit::side`, and then its block of the tile. So a vector's rays lie close together, however
    /// small the triangles are.
    order: u64,
    patch: u32,
    first_fragment: u32,
}

/// A thread's storage.
#[derive(Default)]
struct Scratch {
    chosen: Vec<Chosen>,
    hits: Vec<Hit>,
    seeds: Vec<u32>,
    /// A `Tracer` for the level that the thread last traced at.
    tracer: Option<Box<dyn Any>>,
}

thread_local! {
    static SCRATCH: RefCell<Scratch> = RefCell::default();
}

impl RayTracer for ChunkTracer {
    fn trace(
        &self,
        packets: &[Packet],
        inputs: Inputs<'_>,
        tile: &TileBuffers,
        results: &mut [Traced],
    ) {
        let scene = self.scene.get().expect("the scene is made before the frame is drawn");
        // Of a supersampled pixel, one sample is never shown, and one is enough for the log.
        let shown = tile.samples.shown();
        let is_wanted =
            tile.sample == shown.start || shown.contains(&tile.sample) && scene.log.is_none();
        if !is_wanted && tile.samples != Samples::Multi {
            return;
        }
        let mut scratch = SCRATCH.try_with(RefCell::take).unwrap_or_default();
        let vertices = [Varying::Position, Varying::Normal].map(|varying| {
            let place = inputs.layout.iter().position(|&it| it == varying);
            &inputs.vertices[place.expect("a traced state keeps its surfaces")][..]
        });
        self.choose(scene, packets, inputs.corners, vertices[0], &mut scratch.chosen);
        let Scratch { chosen, hits, seeds, tracer } = &mut scratch;
        hits.clear();
        seeds.resize(results.len(), 0);
        for Chosen { packet, order, patch, first_fragment } in chosen.iter().copied() {
            let corners = &inputs.corners[usize::from(packet.primitive)];
            for (lane, ray) in each_lane(packet.lanes.into()).zip(first_fragment..) {
                let [x, y] =
                    TilePixels::place(usize::from(packet.offset) + lane).map(|it| it as i32);
                seeds[ray as usize] = seed([tile.origin[0] + x, tile.origin[1] + y], tile.sample);
                hits.push(Hit {
                    ray,
                    side: (order >> 32) as u32,
                    patch,
                    ..first_hit(corners, [x, y])
                });
            }
        }
        let view_of = |hit: &Hit| scene.roles.surfaces[hit.side as usize / 2].view;
        for hits in hits
            .chunk_by(|a, b| a.side == b.side || view_of(a) == view_of(b))
            .flat_map(|it| it.chunks(TOGETHER))
        {
            let work = Work { scene, view: view_of(&hits[0]), vertices, seeds };
            scene.cpu.isa.run(Trace { work, hits, results, tracer });
        }
        // A thread that is exiting has nowhere to keep the storage, and drops it.
        SCRATCH.try_with(|slot| slot.replace(scratch)).ok();
    }
}

impl ChunkTracer {
    /// Lists the packets of polygons that rays can change, in the order to trace them in.
    fn choose(
        &self,
        Scene { roles, .. }: &Scene,
        packets: &[Packet],
        all: &[Corners],
        positions: &[[f32; 4]],
        chosen: &mut Vec<Chosen>,
    ) {
        let (spans, mut first_fragment) = (&roles.chunks[self.chunk], 0);
        let role = |corners: &Corners| {
            // The corners of a point or a line are not three places.
            let [a, b, c] = corners.vertices.map(|vertex| positions[vertex as usize]);
            let (_, patch) = spans[spans.partition_point(|span| span.0 <= corners.provoking) - 1];
            let is_traced =
                |&patch: &u32| roles.is_solid(patch) && roles.surface_of(patch).needs_rays();
            let patch = patch.filter(|_| a != b && b != c && c != a).filter(is_traced)?;
            Some((patch, roles.side(patch, corners.side == 1)))
        };
        chosen.clear();
        for packets in packets.chunk_by(|a, b| a.primitive == b.primitive) {
            let role = role(&all[usize::from(packets[0].primitive)]);
            for &packet in packets {
                if let Some((patch, side)) = role {
                    let order =
                        u64::from(side) << 32 | (u64::from(packet.offset) / BLOCK_AREA as u64);
                    chosen.push(Chosen { packet, order, patch, first_fragment });
                }
                first_fragment += packet.lanes.count_ones();
            }
        }
        chosen.sort_unstable_by_key(|it| it.order);
    }
}

/// Where the ray through a pixel of the tile meets a primitive. It knows nothing yet of its surface.
#[inline]
fn first_hit(corners: &Corners, [x, y]: [i32; 2]) -> Hit {
    let (x, y) = (x as f32 - corners.first[0], y as f32 - corners.first[1]);
    let [b, c] = [0, 1].map(|i| x * corners.dx[i] + y * corners.dy[i]);
    // The centre of a multisampled pixel may lie outside the triangle.
    let [a, b, c] = [(1.0 - b - c, 0), (b, 1), (c, 2)]
        .map(|(weight, i)| if weight > 0.0 { weight * corners.inverse_w[i] } else { 0.0 });
    let (scale, [first, second, third]) = ((a + b + c).recip(), corners.vertices);
    // On the screen the vertices run counter-clockwise, whichever side shows.
    let (vertices, weights) = match corners.side {
        0 => ([first, second, third], [b * scale, c * scale]),
        _ => ([first, third, second], [c * scale, b * scale]),
    };
    Hit { corners: vertices, weights, ..bytemuck::Zeroable::zeroed() }
}

struct Trace<'a> {
    work: Work<'a>,
    hits: &'a [Hit],
    results: &'a mut [Traced],
    tracer: &'a mut Option<Box<dyn Any>>,
}

impl Kernel for Trace<'_> {
    #[inline(always)]
    fn run<S: Lanes>(self, s: S) {
        let mut tracer: Box<Tracer<S>> = match self.tracer.take().map(|kept| kept.downcast()) {
            Some(Ok(tracer)) => tracer,
            _ => Box::new(Tracer::new(s)),
        };
        tracer.trace(&self.work, self.hits, self.results);
        *self.tracer = Some(tracer);
    }
}
