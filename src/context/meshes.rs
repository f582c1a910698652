//! The geometry of a display list, as arrays.

use super::{Context, Result};
use crate::pipeline::geometry::{Array, Attribute, Attributes, Draw, Run};

/// Whole primitives, in which every vertex has been given the same attributes.
#[derive(Default)]
pub(super) struct Mesh {
    /// The position, and the attributes that the mesh sets.
    pub layout: Vec<Attribute>,
    pub values: Vec<[f32; 4]>,
    pub runs: Vec<Run>,
    /// The current values as it leaves them, if it changes them.
    pub last: Option<Attributes>,
    /// Whether any of it came of `glRect`.
    pub has_rect: bool,
}

impl Mesh {
    /// A copy of what `draw` reads, if that is anything. Arrays leave the current values undefined
    /// (§2.8), and programs count on Mesa's leaving them alone.
    pub fn of_arrays(draw: &Draw<'_>) -> Option<Self> {
        draw.arrays[Attribute::POSITION.index()]?;
        let layout = Attribute::all().filter(|it| draw.arrays[it.index()].is_some()).collect();
        let (mut values, mut runs, mut count) = (Vec::new(), Vec::new(), 0);
        for Run { primitive, range } in draw.runs {
            for vertex in range.clone().map(|position| draw.vertex(position)) {
                values.extend(draw.values(vertex, 0).map(|(_, value)| value));
            }
            runs.push(Run { primitive: *primitive, range: count..count + range.len() as u32 });
            count += range.len() as u32;
        }
        Some(Self { layout, values, runs, last: None, has_rect: false })
    }

    /// Whether it was made of `glBegin` and `glEnd`, and not of arrays or of `glRect`.
    pub fn was_immediate(&self) -> bool {
        self.last.is_some() && !self.has_rect
    }
}

impl Context {
    pub(super) fn draw_mesh(&mut self, mesh: &Mesh) -> Result {
        let mut arrays = [None; Attribute::COUNT];
        for (slot, attribute) in mesh.layout.iter().enumerate() {
            arrays[attribute.index()] =
                Some(Array::interleaved(&mesh.values, slot, mesh.layout.len()));
        }
        self.run_draw(&Draw { listed: true, ..Draw::new(arrays, None, &mesh.runs) })?;
        if let Some(last) = &mesh.last {
            mesh.layout[1..]
                .iter()
                .for_each(|&attribute| self.current[attribute] = last[attribute]);
        }
        Ok(())
    }
}
