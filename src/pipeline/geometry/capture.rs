//! Hands clipped and culled primitives to selection or feedback, in place of a batch (§5.2, §5.3).

use super::setup::{Inherited, Setup};
use crate::pipeline::raster::Flags;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Captured {
    Point,
    /// `restart` says that the stipple begins again with it.
    Line {
        restart: bool,
    },
    Polygon,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct WindowVertex {
    pub position: [f32; 4],
    pub color: [f32; 4],
    pub texcoord: [f32; 4],
}

/// It gets the primitives in order, on the thread that drew them.
pub(crate) trait Capture: std::fmt::Debug + Send + Sync {
    fn take(&self, primitive: Captured, vertices: &[WindowVertex]);
}

impl Setup<'_> {
    #[cold]
    pub(super) fn capture(&self, primitive: Captured, vertices: &[u32], inherited: Inherited) {
        let colors =
            &self.batch.colors[0][usize::from(inherited.flags.contains(Flags::BACK_COLORS))];
        let describe = |&vertex: &u32| {
            let [rb, ga] =
                colors[if self.geometry.flat { inherited.provoking } else { vertex } as usize];
            WindowVertex {
                position: self
                    .geometry
                    .to_window(self.clip.positions[vertex as usize].into())
                    .into(),
                color: [rb & 0xFFFF, ga & 0xFFFF, rb >> 16, ga >> 16]
                    .map(|fixed| if fixed == 0x7FFF { 1.0 } else { fixed as f32 / 32768.0 }),
                texcoord: self.batch.varyings[0][vertex as usize],
            }
        };
        if let Some(capture) = &self.geometry.capture {
            capture.take(primitive, &vertices.iter().map(describe).collect::<Vec<_>>());
        }
    }
}
