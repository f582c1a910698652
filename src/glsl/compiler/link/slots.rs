//! Builds the inputs or the outputs of a stage, slot by slot.

use super::unit::{Global, Unit};
use crate::glsl::compiler::lower::Backing;
use crate::glsl::compiler::shader::Storage;
use crate::glsl::{Interface, Interpolation, Semantic, Slot, Stage};
use crate::shader::ir::Space;

#[derive(Default)]
pub struct Slots {
    interface: Interface,
    /// Each global that has a home here, and the components that it has within its list of slots.
    placed: Vec<(usize, Vec<usize>)>,
}

/// How the fragments of a primitive get a varying. A slot has one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Sampling {
    pub interpolation: Interpolation,
    pub centroid: bool,
}

impl Sampling {
    pub const SMOOTH: Self = Self { interpolation: Interpolation::Smooth, centroid: false };

    pub fn of(global: &Global) -> Self {
        let default = match global.semantic() {
            Some(Semantic::Color | Semantic::SecondaryColor) => Interpolation::ShadeModel,
            Some(Semantic::PrimitiveId | Semantic::Layer | Semantic::FrontFacing) => {
                Interpolation::Flat
            }
            _ => Interpolation::Smooth,
        };
        let qualifiers = global.variable.qualifiers;
        Self {
            interpolation: qualifiers.interpolation.unwrap_or(default),
            centroid: qualifiers.centroid,
        }
    }
}

impl Semantic {
    /// The meaning of the slot that is `n` after this one, in an array.
    pub(super) fn nth(self, n: usize) -> Self {
        let n = n as u8;
        match self {
            Self::Attribute(first) => Self::Attribute(first + n),
            Self::TexCoord(first) => Self::TexCoord(first + n),
            Self::Varying(first) => Self::Varying(first + n),
            Self::Patch(first) => Self::Patch(first + n),
            Self::ClipDistances(first) => Self::ClipDistances(first + n),
            Self::FragData { location, index } => Self::FragData { location: location + n, index },
            single => single,
        }
    }
}

impl Slots {
    /// Appends slots for `scalars` components, `width` to a slot. Returns where each component is.
    pub fn append(
        &mut self,
        first: Semantic,
        scalars: usize,
        width: usize,
        per_vertex: bool,
        sampling: Sampling,
    ) -> Vec<usize> {
        let list =
            if per_vertex { &mut self.interface.per_vertex } else { &mut self.interface.slots };
        let (start, Sampling { interpolation, centroid }) = (list.len(), sampling);
        let components = |n: usize| (scalars - n * width).min(width) as u8;
        list.extend((0..scalars.div_ceil(width)).map(|n| Slot {
            semantic: first.nth(n),
            components: components(n),
            interpolation,
            centroid,
        }));
        (0..scalars).map(|scalar| 4 * (start + scalar / width) + scalar % width).collect()
    }

    pub fn place(&mut self, global: usize, components: Vec<usize>) {
        self.placed.push((global, components));
    }

    pub fn add_built_in(&mut self, index: usize, global: &Global, semantic: Semantic) {
        let variable = &global.variable;
        let scalars = match semantic {
            Semantic::FragData { .. } => 4 * variable.elements_used(),
            _ => variable.vertex_type().size(),
        };
        // Two names may stand for one input.
        let components = match self.interface.column(semantic).filter(|_| !variable.per_vertex) {
            Some(first) => (first..first + scalars).collect(),
            None => self.append(semantic, scalars, 4, variable.per_vertex, Sampling::of(global)),
        };
        self.place(index, components);
    }

    pub fn add_built_in_inputs(&mut self, unit: &Unit) {
        for (index, global) in unit.globals_in(Storage::Input).filter(|(_, global)| global.active) {
            if let Some(semantic) = global.semantic() {
                self.add_built_in(index, global, semantic);
            }
        }
    }

    /// Gives the globals their homes, now that the number of slots, and so each vertex's columns,
    /// are known.
    pub fn finish(
        &mut self,
        unit: &Unit,
        storage: Storage,
        vertices: Option<usize>,
        homes: &mut [Option<Backing>],
    ) -> Interface {
        let space = if storage == Storage::Input { Space::Input } else { Space::Output };
        let has_arrays = !matches!(unit.stage, Stage::Vertex | Stage::Fragment);
        let interface = Interface {
            vertices: vertices.filter(|_| has_arrays).unwrap_or(0),
            ..std::mem::take(&mut self.interface)
        };
        for (global, components) in self.placed.drain(..) {
            let firsts = match unit.globals[global].variable.per_vertex {
                true => (0..interface.vertices)
                    .map(|vertex| interface.vertex_column(vertex, 0))
                    .collect(),
                false => vec![0],
            };
            let numbers = firsts.into_iter().flat_map(|first| {
                components.iter().map(move |component| (first + component) as u32)
            });
            homes[global] = Some(Backing::Table { space, numbers: numbers.collect() });
        }
        interface
    }
}
