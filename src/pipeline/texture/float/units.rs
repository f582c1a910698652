//! The textures that a program's samplers name, as a running shader sees them.

use std::cell::RefCell;
use std::sync::Arc;

use super::{Plan, Workspace};
use crate::pipeline::texture::Texture;
use crate::shader::ir::Lookup;
use crate::shader::{TextureRequest, Textures};
use crate::simd::{Column, Isa, Kernel, Lanes};

/// The texture of each sampler of a program.
#[derive(Clone, Debug)]
pub(crate) struct Units {
    isa: Isa,
    /// `None` where the texture is not complete.
    units: Vec<Option<Unit>>,
}

#[derive(Clone, Debug)]
struct Unit {
    texture: Arc<Texture>,
    plan: Plan,
}

impl Units {
    /// `textures` go by the sampler's index in the program. One that is not complete is `None`.
    pub fn new(isa: Isa, textures: impl IntoIterator<Item = Option<Arc<Texture>>>) -> Self {
        let unit = |texture: Arc<Texture>| Unit { plan: Plan::new(&texture), texture };
        Self { isa, units: textures.into_iter().map(|texture| texture.map(unit)).collect() }
    }

    /// These textures, for the thread that owns `workspace` to sample.
    pub fn with<'a>(&'a self, workspace: &'a mut Workspace) -> impl Textures + 'a {
        OnThread { units: self, workspace: RefCell::new(workspace) }
    }
}

struct OnThread<'a> {
    units: &'a Units,
    workspace: RefCell<&'a mut Workspace>,
}

impl Textures for OnThread<'_> {
    fn sample(&self, request: &TextureRequest<'_>, results: &mut [Column; 4]) {
        if let Some(Some(unit)) = self.units.units.get(request.sampler) {
            let workspace = &mut self.workspace.borrow_mut();
            self.units.isa.run(Sample { unit, workspace, request, results });
            return;
        }
        // §3.9.2: a texture that is not complete is opaque black.
        let alpha = if request.lookup == Lookup::Size { 0.0 } else { 1.0_f32 };
        *results = [Column::ZERO, Column::ZERO, Column::ZERO, Column::splat(alpha.to_bits())];
    }
}

struct Sample<'a> {
    unit: &'a Unit,
    workspace: &'a mut Workspace,
    request: &'a TextureRequest<'a>,
    results: &'a mut [Column; 4],
}

impl Kernel for Sample<'_> {
    #[inline(always)]
    fn run<S: Lanes>(self, s: S) {
        let Unit { texture, plan } = self.unit;
        self.workspace.sample(s, texture, plan, self.request, self.results);
    }
}
