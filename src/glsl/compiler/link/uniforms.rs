//! Lays out the uniforms that all stages share: the default block with its locations, samplers, and
//! uniform blocks.

use std::collections::HashMap;

use super::matching::{self, BlockOf};
use super::std140;
use super::unit::{Global, Key, Unit};
use crate::glsl::compiler::log::{Result, ensure};
use crate::glsl::compiler::lower::Backing;
use crate::glsl::compiler::shader::{BuiltIn, Initializer, Packing, Storage, Variable};
use crate::glsl::compiler::types::{Kinds, Leaf};
use crate::glsl::limits::*;
use crate::glsl::program::*;
use crate::glsl::{Stage, ValueType};
use crate::shader::ir::Space;

/// A uniform, as all stages declare it.
struct Shared<'a> {
    global: Global<'a>,
    /// Those in which it is active.
    stages: Vec<Stage>,
    home: Option<Backing>,
}

/// Fills the program's tables. Returns the home of each global of each unit, which only uniforms
/// have so far.
pub fn lay_out(units: &mut [Unit], program: &mut Program) -> Result<Vec<Vec<Option<Backing>>>> {
    let blocks = units
        .iter()
        .flat_map(|unit| &unit.blocks)
        .filter(|it| it.block.storage == Storage::Uniform);
    let blocks = matching::distinct_blocks(blocks.copied())?;
    let (mut shared, mut known) = (Vec::<Shared>::new(), HashMap::new());
    let mut members = Vec::new();
    for (number, unit) in units.iter().enumerate() {
        for (index, global) in unit.globals_in(Storage::Uniform) {
            let place =
                *known.entry(Key::new(&global.variable.name, global.block)).or_insert(shared.len());
            match shared.get_mut(place) {
                Some(earlier) => {
                    matching::merge(&mut earlier.global, &global.variable, global.block)?
                }
                None => {
                    shared.push(Shared { global: global.clone(), stages: Vec::new(), home: None })
                }
            }
            // As on Mesa, an initializer makes the whole of a uniform active.
            let initialized = global.variable.initializer != Initializer::None;
            shared[place].global.variable.usage.mentions += usize::from(initialized);
            shared[place].stages.extend((global.active || initialized).then_some(unit.stage));
            members.push((number, index, place));
        }
    }
    super::unit::size_arrays(shared.iter_mut().map(|uniform| &mut uniform.global).collect())?;

    units.iter().try_for_each(|unit| check_limits(unit.stage, &shared))?;
    default_block(&mut shared, program)?;
    for block in blocks {
        let members: Vec<_> = block
            .members()
            .map(|member| known[&Key::new(&member.name, Some(block.block))])
            .collect();
        uniform_block(block, &members, &mut shared, units, program)?;
    }
    for unit in units.iter() {
        let blocks =
            program.blocks.iter().filter(|block| block.stages.contains(&unit.stage)).count();
        ensure!(
            blocks <= MAX_UNIFORM_BLOCKS,
            "the {} shader has more than {MAX_UNIFORM_BLOCKS} uniform blocks",
            unit.stage.name()
        );
    }
    let mut homes: Vec<_> = units.iter().map(|unit| vec![None; unit.globals.len()]).collect();
    for (number, index, place) in members {
        homes[number][index] = shared[place].home.clone();
        units[number].globals[index].variable.ty = shared[place].global.variable.ty.clone();
    }
    Ok(homes)
}

fn check_limits(stage: Stage, shared: &[Shared]) -> Result<()> {
    let active = shared.iter().filter(|it| it.stages.contains(&stage) && it.global.block.is_none());
    let (mut components, mut samplers, stage) = (0, 0, stage.name());
    for variable in active.map(|uniform| &uniform.global.variable) {
        let own = if variable.ty.contains(Kinds::SAMPLER) {
            variable.ty.scalars().iter().filter(|it| it.is_none()).count()
        } else {
            0
        };
        samplers += own;
        components += if variable.built_in.is_none() { variable.ty.size() - own } else { 0 };
        ensure!(
            samplers <= MAX_TEXTURE_IMAGE_UNITS,
            "the {stage} shader has more than {MAX_TEXTURE_IMAGE_UNITS} samplers"
        );
        ensure!(
            components <= MAX_UNIFORM_COMPONENTS,
            "the {stage} shader's uniforms have more than {MAX_UNIFORM_COMPONENTS} components"
        );
    }
    Ok(())
}

fn default_block(shared: &mut [Shared], program: &mut Program) -> Result<()> {
    // Explicit locations are taken first, also by uniforms that are not active.
    for variable in shared.iter().map(|uniform| &uniform.global.variable) {
        let Some(first) = variable.qualifiers.location else { continue };
        let end = first + variable.ty.leaves("").iter().map(Leaf::elements).sum::<usize>();
        ensure!(
            end <= MAX_UNIFORM_LOCATIONS,
            "the uniform `{}` does not fit at location {first}",
            variable.name
        );
        program.locations.resize(end.max(program.locations.len()), Location::Unassigned);
        let run = &mut program.locations[first..end];
        ensure!(
            run.iter().all(|&it| it == Location::Unassigned),
            "the uniform `{}` shares a location with another",
            variable.name
        );
        run.fill(Location::Inactive);
    }
    let mut first_free = 0;
    for uniform in shared.iter_mut().filter(|it| it.global.block.is_none() && !it.stages.is_empty())
    {
        let (variable, first) = (&uniform.global.variable, program.initial_words.len());
        uniform.home = Some(Backing::Run { space: Space::Uniform, first: first as u32 });
        if let Some(BuiltIn::State(state)) = variable.built_in {
            add_state(variable, state, program);
            continue;
        }
        match &variable.initializer {
            Initializer::Constant(values) => {
                program.initial_words.extend(values.iter().filter_map(|value| value.constant()))
            }
            _ => program.initial_words.resize(first + variable.ty.size(), 0),
        }
        let mut explicit = variable.qualifiers.location;
        let leaves = if explicit.is_some() {
            variable.ty.leaves(&variable.name)
        } else {
            active_leaves(variable)
        };
        for leaf in leaves {
            let location = explicit.unwrap_or_else(|| {
                free_locations(&program.locations, &mut first_free, leaf.elements())
            });
            explicit = explicit.map(|location| location + leaf.elements());
            add_leaf(&leaf, first, location, variable.qualifiers.binding, program);
        }
    }
    ensure!(
        program.locations.len() <= MAX_UNIFORM_LOCATIONS,
        "the uniforms need more than {MAX_UNIFORM_LOCATIONS} locations"
    );
    Ok(())
}

/// An array is listed only as far as the last element that can be reached.
fn active_leaves(variable: &Variable) -> Vec<Leaf> {
    let reached = variable
        .ty
        .as_array()
        .map(|array| array.element.clone().array(Some(variable.elements_used())));
    reached.as_ref().unwrap_or(&variable.ty).leaves(&variable.name)
}

/// The first of `count` free locations in a row. The search goes on from `next`, and never back.
fn free_locations(locations: &[Location], next: &mut usize, count: usize) -> usize {
    let mut first = *next;
    while *next < first + count {
        if locations.get(*next).is_some_and(|&location| location != Location::Unassigned) {
            first = *next + 1;
        }
        *next += 1;
    }
    first
}

/// Lists a leaf of the variable that begins at the word `first`.
fn add_leaf(
    leaf: &Leaf,
    first: usize,
    location: usize,
    binding: Option<usize>,
    program: &mut Program,
) {
    let (uniform, size, offset) = (program.uniforms.len(), leaf.elements(), first + leaf.offset);
    let storage = UniformStorage::Words { offset, location };
    program.uniforms.push(Uniform { name: leaf.listed_name(), ty: leaf.ty, size, storage });
    program.locations.resize(program.locations.len().max(location + size), Location::Unassigned);
    for element in 0..size {
        let offset = offset + element * leaf.ty.words();
        program.locations[location + element] = Location::Element { uniform, element, offset };
        if let ValueType::Sampler(ty) = leaf.ty {
            program.samplers.push(Sampler { ty, word: offset });
            program.initial_words[offset] = binding.map_or(0, |unit| unit + element) as u32;
        }
    }
}

/// Only the elements that can be reached get words, since the context fills them before every draw.
fn add_state(variable: &Variable, state: State, program: &mut Program) {
    let (first, elements, words) =
        (program.initial_words.len(), variable.elements_used(), variable.ty.without_array().size());
    program.initial_words.resize(first + elements * words, 0);
    program.state_uniforms.extend((0..elements).map(|index| StateUniform {
        state,
        index,
        offset: first + index * words,
    }));
    for leaf in active_leaves(variable) {
        let size = leaf.elements();
        program.uniforms.push(Uniform {
            name: leaf.listed_name(),
            ty: leaf.ty,
            size,
            storage: UniformStorage::State,
        });
    }
}

/// Lists a block, or each element of an array of them. `members` are indices of `shared`.
fn uniform_block(
    declared: BlockOf,
    members: &[usize],
    shared: &mut [Shared],
    units: &[Unit],
    program: &mut Program,
) -> Result<()> {
    let (block, name) = (declared.block, &declared.block.name);
    let uses = |stage: &Stage| members.iter().any(|&member| shared[member].stages.contains(stage));
    let stages: Vec<_> = Stage::ALL.into_iter().filter(uses).collect();
    if stages.is_empty() && block.packing == Packing::Packed {
        return Ok(());
    }
    let (first_block, first_uniform) = (program.blocks.len(), program.uniforms.len());
    let (mut end, mut instances) = (0, 1);
    for &member in members {
        let Shared { global, home, .. } = &mut shared[member];
        let (mut ty, row_major, mut words) =
            (&global.variable.ty, global.variable.qualifiers.row_major, Vec::new());
        if let Some(array) = ty.as_array().filter(|_| block.is_array) {
            (ty, instances) = (&array.element, array.length.unwrap_or(1));
        }
        std140::place(ty, row_major, &mut end, &mut words);
        ensure!(
            4 * end as usize <= MAX_UNIFORM_BLOCK_SIZE,
            "the uniform block `{name}` is over {MAX_UNIFORM_BLOCK_SIZE} bytes"
        );
        program.uniforms.extend(ty.leaves(&global.api_name()).iter().filter_map(|leaf| {
            let ValueType::Numeric(numeric) = leaf.ty else { return None };
            let bytes_if = |wanted: bool, words: u32| if wanted { 4 * words as usize } else { 0 };
            let member = BlockMember {
                block: first_block,
                offset: 4 * words[leaf.offset] as usize,
                array_stride: bytes_if(
                    leaf.length.is_some(),
                    std140::element_stride(numeric, row_major),
                ),
                matrix_stride: bytes_if(numeric.is_matrix(), std140::ROW),
                row_major: row_major && numeric.is_matrix(),
            };
            Some(Uniform {
                name: leaf.listed_name(),
                ty: leaf.ty,
                size: leaf.elements(),
                storage: UniformStorage::Block(member),
            })
        }));
        *home = Some(Backing::Blocks { first: first_block as u32, words: words.into() });
    }
    ensure!(
        first_block + instances <= MAX_COMBINED_UNIFORM_BLOCKS,
        "there are more than {MAX_COMBINED_UNIFORM_BLOCKS} uniform blocks"
    );
    let declarations =
        units.iter().flat_map(|unit| &unit.shaders).flat_map(|shader| &shader.blocks);
    let binding = declarations.filter(|other| other.name == *name).find_map(|other| other.binding);
    program.blocks.extend((0..instances).map(|instance| UniformBlock {
        name: if block.is_array { format!("{name}[{instance}]") } else { name.clone() },
        size: 4 * end.next_multiple_of(std140::ROW) as usize,
        binding: binding.map_or(0, |first| first + instance),
        members: (first_uniform..program.uniforms.len()).collect(),
        stages: stages.clone(),
    }));
    Ok(())
}
