//! Joins the shaders of one stage: their global variables, blocks, functions and layouts.

use std::collections::HashMap;

use super::matching::{self, BlockOf};
use crate::glsl::compiler::log::{Diagnostic, Result, bail, diagnostic, ensure};
use crate::glsl::compiler::shader::{Block, BuiltIn, Shader, StageLayout, Storage, Variable};
use crate::glsl::compiler::tree::{Body, Function};
use crate::glsl::compiler::types::Kinds;
use crate::glsl::limits::MAX_VALUE_SIZE;
use crate::glsl::{Semantic, Stage};

/// The shaders of one stage, as one.
pub struct Unit<'a> {
    pub stage: Stage,
    /// The newest among the shaders'.
    pub version: u16,
    pub shaders: Vec<&'a Shader>,
    pub layout: StageLayout,
    pub globals: Vec<Global<'a>>,
    /// Indexed by shader and variable.
    pub global_of: Vec<Vec<Option<usize>>>,
    /// The blocks that are declared, each by the first shader that has it.
    pub blocks: Vec<BlockOf<'a>>,
    /// Indexed by shader and function: the shader that defines it, and the body there.
    pub definitions: Vec<Vec<Option<(usize, &'a Body)>>>,
    pub main: (usize, &'a Body),
}

#[derive(Clone)]
pub struct Global<'a> {
    /// What all its declarations and uses say together.
    pub variable: Variable,
    pub block: Option<&'a Block>,
    pub active: bool,
}

/// What makes the variables of two shaders one.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Key<'a> {
    /// The block, where that has an instance name. All other global variables share one name space.
    scope: Option<(Storage, &'a str)>,
    name: &'a str,
}

impl<'a> Key<'a> {
    pub fn new(name: &'a str, block: Option<&'a Block>) -> Self {
        Self {
            scope: block
                .filter(|block| block.instance.is_some())
                .map(|block| (block.storage, &*block.name)),
            name,
        }
    }
}

impl Global<'_> {
    pub fn is_written(&self) -> bool {
        self.active && self.variable.usage.written
    }

    pub fn semantic(&self) -> Option<Semantic> {
        if let Some(BuiltIn::Slot(semantic)) = self.variable.built_in {
            Some(semantic)
        } else {
            None
        }
    }

    /// The name that the GL knows it by, without any subscript of its block.
    pub fn api_name(&self) -> String {
        match self
            .block
            .filter(|block| block.instance.is_some() && self.variable.built_in.is_none())
        {
            Some(block) => format!("{}.{}", block.name, self.variable.name),
            None => self.variable.name.clone(),
        }
    }
}

impl<'a> Unit<'a> {
    pub(super) fn new(shaders: Vec<&'a Shader>) -> Result<Self> {
        let stage = shaders[0].stage;
        let bodies = bodies_by_name(&shaders)?;
        let Some(&(shader, _, main)) = bodies.get("main").and_then(|overloads| overloads.first())
        else {
            bail!("the {} shader has no `main`", stage.name())
        };
        let define = |function: &Function| {
            let found = bodies
                .get(&*function.name)?
                .iter()
                .find(|(_, it, _)| it.signature == function.signature)?;
            Some((found.0, found.2))
        };
        let mut unit = Self {
            stage,
            version: shaders.iter().map(|shader| shader.language.version).max().unwrap_or(0),
            layout: StageLayout::default(),
            globals: Vec::new(),
            global_of: Vec::new(),
            blocks: matching::distinct_blocks(
                shaders.iter().flat_map(|shader| BlockOf::all(shader)),
            )?,
            definitions: shaders
                .iter()
                .map(|shader| shader.functions.iter().map(define).collect())
                .collect(),
            main: (shader, main),
            shaders,
        };
        unit.join_layouts()?;
        unit.join_globals()?;
        unit.mark_active();
        Ok(unit)
    }

    pub(super) fn globals_in(
        &self,
        storage: Storage,
    ) -> impl Iterator<Item = (usize, &Global<'a>)> + Clone {
        self.globals
            .iter()
            .enumerate()
            .filter(move |(_, global)| global.variable.storage == storage)
    }

    pub(super) fn built_in(&self, storage: Storage, semantic: Semantic) -> Option<&Global<'a>> {
        self.globals_in(storage)
            .map(|(_, global)| global)
            .find(|global| global.semantic() == Some(semantic))
    }

    fn join_layouts(&mut self) -> Result<()> {
        let stage = self.stage.name();
        for shader in &self.shaders {
            self.layout
                .merge(&shader.layout)
                .map_err(|what| diagnostic!("the {stage} shaders disagree on {what}"))?;
        }
        let uses_plain = |shader: &&Shader| {
            shader.layout.frag_coord.is_none()
                && shader
                    .variables
                    .iter()
                    .any(|it| it.usage.mentions > 0 && it.name == "gl_FragCoord")
        };
        let consistent = self.layout.frag_coord.is_none() || !self.shaders.iter().any(uses_plain);
        ensure!(
            consistent,
            "if one fragment shader redeclares `gl_FragCoord`, all that use it must"
        );
        matching::check_per_vertex(self.shaders.iter().map(|&shader| (shader, Storage::Input)))?;
        matching::check_per_vertex(self.shaders.iter().map(|&shader| (shader, Storage::Output)))
    }

    fn join_globals(&mut self) -> Result<()> {
        let mut known: HashMap<Key, usize> = HashMap::new();
        for shader in self.shaders.clone() {
            let mut global_of = vec![None; shader.variables.len()];
            for (id, variable) in shader.variables.iter().enumerate() {
                // A built-in that is not used matters only as an output that transform feedback may
                // name.
                let idle = variable.built_in.is_some() && variable.usage.mentions == 0;
                if variable.storage == Storage::Local
                    || idle && !matches!(variable.built_in, Some(BuiltIn::Slot(_)))
                {
                    continue;
                }
                let block = variable.block.map(|block| &shader.blocks[block]);
                let index =
                    *known.entry(Key::new(&variable.name, block)).or_insert(self.globals.len());
                match self.globals.get_mut(index) {
                    Some(global) => matching::merge(global, variable, block)?,
                    None => self.globals.push(Global {
                        variable: variable.clone(),
                        block,
                        active: false,
                    }),
                }
                global_of[id] = Some(index);
            }
            self.global_of.push(global_of);
        }
        for Global { variable, .. } in
            self.globals.iter_mut().filter(|global| global.variable.per_vertex)
        {
            if let Some(count) = self.layout.vertex_count(self.stage, variable.storage) {
                variable
                    .set_vertex_count(count)
                    .map_err(|message| Diagnostic::new(None, message))?;
            }
        }
        // A uniform takes the largest size that any stage needs, so it waits for the others.
        size_arrays(
            self.globals
                .iter_mut()
                .filter(|global| global.variable.storage != Storage::Uniform)
                .collect(),
        )
    }

    /// Walks the calls from `main`. Recursion through several shaders shows when they are inlined.
    fn mark_active(&mut self) {
        let mut visited: Vec<_> =
            self.shaders.iter().map(|shader| vec![false; shader.functions.len()]).collect();
        let prologues = self.shaders.iter().map(|shader| &shader.prologue).enumerate();
        let mut pending: Vec<_> = prologues.chain([self.main]).collect();
        while let Some((shader, body)) = pending.pop() {
            for global in body.globals.iter().filter_map(|&id| self.global_of[shader][id]) {
                self.globals[global].active = true;
            }
            for &id in
                body.calls.iter().filter(|&&id| !std::mem::replace(&mut visited[shader][id], true))
            {
                pending.extend(self.definitions[shader][id]);
            }
        }
    }
}

/// A function that has a body, with the index of its shader.
type Definition<'a> = (usize, &'a Function, &'a Body);

fn bodies_by_name<'a>(shaders: &[&'a Shader]) -> Result<HashMap<&'a str, Vec<Definition<'a>>>> {
    let mut bodies: HashMap<&str, Vec<Definition>> = HashMap::new();
    for (index, shader) in shaders.iter().enumerate() {
        for (function, body) in
            shader.functions.iter().filter_map(|function| Some((function, function.body.as_ref()?)))
        {
            let overloads = bodies.entry(&function.name).or_default();
            let repeated = overloads
                .iter()
                .any(|(_, other, _)| other.signature.has_parameters_of(&function.signature));
            ensure!(
                !repeated,
                "`{}` is defined in two {} shaders",
                function.name,
                shader.stage.name()
            );
            overloads.push((index, function, body));
        }
    }
    Ok(bodies)
}

/// Gives the arrays that have no size the one that their subscripts need.
pub(super) fn size_arrays(globals: Vec<&mut Global>) -> Result<()> {
    // The members of an array of blocks share its length.
    let mut block_lengths: HashMap<(Storage, &str), usize> = HashMap::new();
    for global in &globals {
        if let Some(block) = global.block.filter(|block| block.is_array) {
            let length = block_lengths.entry((block.storage, &block.name)).or_default();
            *length = global.variable.usage.extents[0].max(*length);
        }
    }
    let lacking = globals.into_iter().filter(|global| global.variable.ty.contains(Kinds::UNSIZED));
    for Global { variable, block, .. } in lacking {
        let [own, inner] = variable.usage.extents;
        let outer = block
            .and_then(|block| block_lengths.get(&(block.storage, &*block.name)))
            .map_or(own, |&it| it);
        variable.ty = variable.ty.sized(&[outer, inner]);
        ensure!(
            variable.ty.size() <= MAX_VALUE_SIZE,
            "`{}` has more than {MAX_VALUE_SIZE} components",
            variable.name
        );
    }
    Ok(())
}
