//! The two ends of the pipeline, whose variables have locations: vertex attributes and fragment
//! outputs.

use super::slots::{Sampling, Slots};
use super::unit::{Global, Unit};
use crate::glsl::compiler::log::{Result, bail, ensure};
use crate::glsl::compiler::shader::Storage;
use crate::glsl::compiler::types::Leaf;
use crate::glsl::limits::{MAX_DRAW_BUFFERS, MAX_DUAL_SOURCE_DRAW_BUFFERS, MAX_VERTEX_ATTRIBS};
use crate::glsl::program::{Attribute, FragmentOutput};
use crate::glsl::{Binding, Numeric, Semantic, ValueType};

/// A variable that needs locations.
struct Claim {
    global: usize,
    leaf: Leaf,
    ty: Numeric,
    /// The number of locations: one for each column of each element.
    width: usize,
    location: Option<usize>,
    index: usize,
}

fn claims(global: usize, Global { variable, .. }: &Global, bindings: &[Binding]) -> Option<Claim> {
    let leaf = variable.ty.leaves(&variable.name).into_iter().next()?;
    let ValueType::Numeric(ty) = leaf.ty else { return None };
    let bound = bindings
        .iter()
        .rfind(|binding| binding.name == leaf.name || binding.name == leaf.listed_name());
    let (location, index) = match (variable.qualifiers.location, bound) {
        (None, Some(bound)) => (Some(bound.location), bound.index),
        (location, _) => (location, variable.qualifiers.index.unwrap_or(0)),
    };
    Some(Claim {
        global,
        leaf,
        ty,
        width: variable.ty.size() / usize::from(ty.rows),
        location,
        index,
    })
}

/// Gives a location to each claim that lacks one, the widest first. `taken` has a flag for each
/// location.
fn assign_rest(claims: &mut [Claim], taken: &mut [bool], what: &str) -> Result<()> {
    let mut rest: Vec<_> = claims.iter_mut().filter(|claim| claim.location.is_none()).collect();
    rest.sort_by_key(|claim| std::cmp::Reverse(claim.width));
    for claim in rest {
        let Some(first) = taken.windows(claim.width).position(|run| !run.contains(&true)) else {
            bail!(
                "there is no room for the {what} `{}`: there are {} locations",
                claim.leaf.name,
                taken.len()
            )
        };
        taken[first..first + claim.width].fill(true);
        claim.location = Some(first);
    }
    Ok(())
}

pub fn assign_inputs(
    unit: &Unit,
    bindings: &[Binding],
    slots: &mut Slots,
) -> Result<Vec<Attribute>> {
    let active = unit.globals_in(Storage::Input).filter(|(_, global)| global.active);
    let claims = active.filter_map(|(index, global)| claims(index, global, bindings));
    let (built_ins, mut claims): (Vec<_>, Vec<_>) =
        claims.partition(|claim| unit.globals[claim.global].semantic().is_some());
    let mut taken = [false; MAX_VERTEX_ATTRIBS];
    // Attribute 0 is `gl_Vertex` by another name. Two attributes may be bound to one location.
    taken[0] = unit.built_in(Storage::Input, Semantic::Vertex).is_some_and(|vertex| vertex.active);
    for (claim, first) in claims.iter().filter_map(|claim| Some((claim, claim.location?))) {
        let Some(run) = taken.get_mut(first..first + claim.width) else {
            bail!(
                "the attribute `{}` does not fit at location {first}: there are \
                 {MAX_VERTEX_ATTRIBS}",
                claim.leaf.name
            )
        };
        run.fill(true);
    }
    assign_rest(&mut claims, &mut taken, "attribute")?;
    for claim in &claims {
        let (first, rows) =
            (Semantic::Attribute(claim.location.unwrap_or(0) as u8), usize::from(claim.ty.rows));
        let components = slots.append(first, claim.width * rows, rows, false, Sampling::SMOOTH);
        slots.place(claim.global, components);
    }
    let attribute = |claim: Claim, location| Attribute {
        is_array: claim.leaf.length.is_some(),
        size: claim.leaf.elements(),
        name: claim.leaf.name,
        ty: claim.ty,
        location,
    };
    let own = claims.into_iter().map(|claim| (claim.location, claim));
    Ok(own
        .chain(built_ins.into_iter().map(|claim| (None, claim)))
        .map(|(location, claim)| attribute(claim, location))
        .collect())
}

pub fn assign_outputs(
    unit: &Unit,
    bindings: &[Binding],
    slots: &mut Slots,
) -> Result<Vec<FragmentOutput>> {
    let mut own = Vec::new();
    for (index, global) in unit.globals_in(Storage::Output).filter(|(_, global)| global.active) {
        match global.semantic() {
            Some(semantic) if global.is_written() => slots.add_built_in(index, global, semantic),
            Some(_) => {}
            None => own.extend(claims(index, global, bindings)),
        }
    }
    let mut taken = [vec![false; MAX_DRAW_BUFFERS], vec![false; MAX_DUAL_SOURCE_DRAW_BUFFERS]];
    for (claim, first) in own.iter().filter_map(|claim| Some((claim, claim.location?))) {
        let name = &claim.leaf.name;
        let Some(run) =
            taken.get_mut(claim.index).and_then(|taken| taken.get_mut(first..first + claim.width))
        else {
            bail!("the output `{name}` does not fit at location {first} and index {}", claim.index)
        };
        ensure!(!run.contains(&true), "the output `{name}` shares a location with another");
        run.fill(true);
    }
    assign_rest(&mut own, &mut taken[0], "output")?;
    let output = |claim: Claim| {
        let (location, index, rows) =
            (claim.location.unwrap_or(0), claim.index, usize::from(claim.ty.rows));
        let first = Semantic::FragData { location: location as u8, index: index as u8 };
        let components = slots.append(first, claim.width * rows, rows, false, Sampling::SMOOTH);
        slots.place(claim.global, components);
        FragmentOutput {
            name: claim.leaf.listed_name(),
            size: claim.leaf.elements(),
            location,
            index,
        }
    };
    Ok(own.into_iter().map(output).collect())
}
