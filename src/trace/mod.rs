//! Whitted's ray tracer, for a frame that a program drew with the fixed pipeline.
//!
//! The recorded frame is drawn a second time, in buffers that the program cannot read. Its vertices
//! make a scene in eye coordinates. The rasterizer finds the first hits, and asks the tracer what
//! shadows, reflections and refractions do to each fragment. Tracing the eye's rays too was the
//! alternative: it would be slower, and would have to imitate lines, text, blending and stencil masks.
//!
//! | Module | Its job |
//! |---|---|
//! | `rules`, `enclosures` | What is in the scene, and what casts shadows |
//! | `scene`, `bvh` | Its triangles, and the hierarchy that finds them |
//! | `first_hits`, `tracer` | From fragments to rays, and from rays to colours |
//! | `points`, `shadows`, `appearance`, `optics` | What happens at a hit |

mod appearance;
mod bvh;
mod camera;
mod costs;
mod enclosures;
mod first_hits;
mod log;
mod optics;
mod points;
mod rays;
mod rules;
mod samples;
mod scene;
mod shadows;
mod tracer;

use std::sync::{Arc, OnceLock};

use first_hits::ChunkTracer;
use log::RayLog;
use rules::Roles;
use scene::Scene;

use crate::config::{Cpu, RayOptions};
use crate::pipeline::fragment::RayTracer;
use crate::pipeline::render::{Batches, RecordedFrame};
use crate::pixels::{Rect, SharedPlane};
use crate::simd::StandardFloatMode;

/// Makes the scene of a frame, and the batches whose fragments are traced in it. If one pixel is
/// `watched`, they have only that pixel, and the scene has a log.
fn prepare(
    frame: &mut RecordedFrame,
    cpu: Cpu,
    options: RayOptions,
    watched: Option<Rect>,
) -> (Arc<OnceLock<Scene>>, Batches) {
    let _mode = StandardFloatMode::enter();
    let (roles, shared) = (Roles::of(frame, options), Arc::new(OnceLock::new()));
    let batches = frame.make_batches(cpu, |chunk, state| {
        let state = roles.revised(state);
        if !state.fragment().keeps_surfaces && watched.is_none() {
            return state.clone();
        }
        Arc::new(state.revised(|state| {
            let tracer: Arc<dyn RayTracer> = Arc::new(ChunkTracer { scene: shared.clone(), chunk });
            state.fragment.tracer = state.fragment.keeps_surfaces.then_some(tracer);
            let bounds = &mut state.geometry.bounds;
            *bounds = watched.map_or(*bounds, |pixel| bounds.intersect(pixel));
        }))
    });
    let log = watched.map(|_| RayLog::default());
    shared.get_or_init(|| Scene { log, ..Scene::new(frame, &batches, roles, cpu, options) });
    (shared, batches)
}

/// The colours of a frame, with rays traced. `None` if it has no draws.
pub(crate) fn picture(
    frame: &mut RecordedFrame,
    cpu: Cpu,
    options: RayOptions,
) -> Option<SharedPlane> {
    let (_, batches) = prepare(frame, cpu, options, None);
    frame.draw(cpu, &batches)
}

/// A picture of what the ray through each pixel of a frame costs. `None` if it has no draws.
pub(crate) fn costs(
    frame: &mut RecordedFrame,
    cpu: Cpu,
    options: RayOptions,
) -> Option<SharedPlane> {
    let (scene, _) = prepare(frame, cpu, options, None);
    let picture = frame.start()?.first().colors.first()?.clone();
    costs::paint(scene.get()?, &mut picture.lock());
    Some(picture)
}

/// The tree of the rays of a pixel, which is counted from the bottom left, as indented lines.
pub(crate) fn rays_at(
    frame: &mut RecordedFrame,
    cpu: Cpu,
    options: RayOptions,
    [x, y]: [i32; 2],
) -> String {
    let (scene, batches) = prepare(frame, cpu, options, Some(Rect::new(x, y, 1, 1)));
    frame.draw(cpu, &batches);
    let log = scene.get().and_then(|scene| scene.log.as_ref());
    log.map(|RayLog(text)| text.lock().clone()).unwrap_or_default()
}
