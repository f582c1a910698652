//! References to parts of variables, and the loads and stores through them.
//!
//! A reference counts in the scalars of its variable's type. Its [`Backing`] then says where each
//! scalar really is, so packed varyings, `std140` blocks and local arrays are all indexed by the
//! same code. A subscript out of range loads zero and stores nothing.

use std::sync::Arc;

use super::{Lowering, ir_types, zeros};
use crate::glsl::Scalar;
use crate::glsl::compiler::log::{Result, ensure};
use crate::glsl::compiler::types::{Kinds, Type};
use crate::glsl::limits::MAX_ARRAY_STORAGE;
use crate::shader::ir::{self, Place, Space, Value};

/// Up to this many values, a choice among them costs less than a table.
const MAX_SELECTED: usize = 4;

#[derive(Clone, Debug)]
pub enum Backing {
    /// Values that never change.
    Values(Arc<[Value]>),
    /// Consecutive numbers of a space.
    Run { space: Space, first: u32 },
    /// The number of each scalar. The elements of any one array must be evenly spaced. The last
    /// elements of the outermost may be left off, and are then out of range.
    Table { space: Space, numbers: Arc<[u32]> },
    /// A member of an array of uniform blocks, which has these words in each block from the first.
    Blocks { first: u32, words: Arc<[u32]> },
}

#[derive(Clone, Debug)]
pub struct Reference {
    backing: Backing,
    pub(super) ty: Type,
    /// The first scalar, if every subscript is 0.
    offset: usize,
    subscripts: Vec<Subscript>,
    /// The components that are chosen, counted from `offset`.
    swizzle: Option<Vec<u8>>,
}

/// An index that is not known while compiling, or is out of range.
#[derive(Clone, Copy, Debug)]
struct Subscript {
    index: Value,
    stride: usize,
    count: usize,
}

impl Reference {
    pub(super) fn new(backing: Backing, ty: Type) -> Self {
        Self { backing, ty, offset: 0, subscripts: Vec::new(), swizzle: None }
    }

    pub(super) fn of_values(values: impl Into<Arc<[Value]>>, ty: &Type) -> Self {
        Self::new(Backing::Values(values.into()), ty.clone())
    }

    pub(super) fn field(self, number: usize) -> Self {
        let Type::Struct(structure) = &self.ty else { unreachable!("only a structure has fields") };
        let field = &structure.fields[number];
        Self { ty: field.ty.clone(), offset: self.offset + field.offset, ..self }
    }

    pub(super) fn swizzled(self, components: &[u8], ty: &Type) -> Self {
        let through = |&component: &u8| {
            self.swizzle.as_ref().map_or(component, |earlier| earlier[usize::from(component)])
        };
        Self { swizzle: Some(components.iter().map(through).collect()), ty: ty.clone(), ..self }
    }

    /// The scalar of the variable that is this reference's `nth`.
    fn scalar(&self, nth: usize) -> usize {
        self.offset + self.swizzle.as_ref().map_or(nth, |components| components[nth].into())
    }
}

impl Backing {
    fn locate(&self, scalar: usize) -> Option<(Space, u32)> {
        match self {
            Self::Values(_) => None,
            Self::Run { space, first } => Some((*space, first + scalar as u32)),
            Self::Table { space, numbers } => Some((*space, *numbers.get(scalar)?)),
            Self::Blocks { first, words } => Some((
                Space::Block(first + (scalar / words.len()) as u32),
                words[scalar % words.len()],
            )),
        }
    }
}

impl Lowering<'_> {
    pub(super) fn new_variable(&mut self, ty: &Type) -> Result<Reference> {
        self.spend(ty.size())?;
        self.array_storage += if ty.contains(Kinds::ARRAY) { ty.size() } else { 0 };
        ensure!(
            self.array_storage <= MAX_ARRAY_STORAGE,
            "the shader is too large: its arrays have over {MAX_ARRAY_STORAGE} components"
        );
        let first = ir_types(ty).map(|ty| self.builder.variable(ty)).min().unwrap_or(0);
        Ok(Reference::new(Backing::Run { space: Space::Variable, first }, ty.clone()))
    }

    /// A variable that starts with these values.
    pub(super) fn hold(
        &mut self,
        values: Vec<Value>,
        ty: &Type,
        changes: bool,
    ) -> Result<Reference> {
        if !changes {
            self.spend(values.len())?;
            return Ok(Reference::of_values(
                values.into_iter().map(Value::rounded).collect::<Arc<_>>(),
                ty,
            ));
        }
        let variable = self.new_variable(ty)?;
        self.store(&variable, &values);
        Ok(variable)
    }

    pub(super) fn element(&mut self, mut base: Reference, mut index: Value) -> Result<Reference> {
        let Some((ty, Some(mut count))) = base.ty.element() else {
            unreachable!("the linker has sized every array")
        };
        let stride = ty.size();
        if let Some(components) = base.swizzle.take() {
            let choices: Vec<_> =
                components.iter().map(|&component| Value::int(component.into())).collect();
            index = self.choose(index, &choices, Value::int(-1));
            count = components.into_iter().max().map_or(0, |last| usize::from(last) + 1);
        }
        if let Some(constant) = index.constant().filter(|&constant| (constant as usize) < count) {
            return Ok(Reference { ty, offset: base.offset + constant as usize * stride, ..base });
        }
        match &base.backing {
            Backing::Blocks { words, .. } if stride == words.len() && count > 1 => {
                let values = self.load(&base)?;
                return self.element(Reference::of_values(values, &base.ty), index);
            }
            Backing::Values(values) => {
                let values = &values[base.offset..][..count * stride];
                self.spend(values.len())?;
                if count <= MAX_SELECTED || index.constant().is_some() {
                    let chosen = zeros(&ty).into_iter().enumerate().map(|(nth, zero)| {
                        let choices: Vec<_> =
                            values[nth..].iter().step_by(stride).copied().collect();
                        self.choose(index, &choices, zero)
                    });
                    return Ok(Reference::of_values(chosen.collect::<Arc<_>>(), &ty));
                }
                base = self.make_indexable(values, &base.ty)?;
            }
            Backing::Table { numbers, .. } => {
                count = count.min(numbers.len().saturating_sub(base.offset).div_ceil(stride))
            }
            _ => {}
        }
        base.subscripts.push(Subscript { index, stride, count });
        Ok(Reference { ty, ..base })
    }

    fn choose(&mut self, index: Value, choices: &[Value], otherwise: Value) -> Value {
        choices.iter().zip(0..).fold(otherwise, |chosen, (&choice, number)| {
            let matches = self.builder.eq(index, Value::int(number));
            self.builder.select(matches, choice, chosen)
        })
    }

    fn make_indexable(&mut self, values: &[Value], ty: &Type) -> Result<Reference> {
        let words: Option<Vec<u32>> = values.iter().map(|value| value.constant()).collect();
        let Some(words) = words.filter(|_| !ty.contains(Kinds::SAMPLER)) else {
            return self.hold(values.to_vec(), ty, true);
        };
        let first = *self.tables.entry(words).or_insert_with_key(|words| {
            self.uniforms.words.extend(words);
            (self.uniforms.words.len() - words.len()) as u32
        });
        Ok(Reference::new(Backing::Run { space: Space::Uniform, first }, ty.clone()))
    }

    pub(super) fn load(&mut self, reference: &Reference) -> Result<Vec<Value>> {
        self.spend(reference.ty.size())?;
        if let Backing::Values(values) = &reference.backing {
            return Ok((0..reference.ty.size()).map(|nth| values[reference.scalar(nth)]).collect());
        }
        let indexing = self.indexing(reference, reference.scalar(0), |number| number);
        let load = |(nth, scalar): (usize, Option<Scalar>)| {
            let ty = scalar.map_or(ir::Type::Int, |scalar| scalar.in_ir());
            match reference.backing.locate(reference.scalar(nth)) {
                Some((Space::Uniform, word)) if scalar.is_none() => {
                    self.sampler_slot(reference, nth, word)
                }
                Some((space, number)) => self.builder.load(space, indexing.place(number), ty),
                None => Value::from_bits(ty, 0),
            }
        };
        Ok(reference.ty.scalars().into_iter().enumerate().map(load).collect())
    }

    pub(super) fn store(&mut self, reference: &Reference, values: &[Value]) {
        let indexing = self.indexing(reference, reference.scalar(0), |number| number);
        for (nth, &value) in values.iter().enumerate() {
            if let Some((space, number)) = reference.backing.locate(reference.scalar(nth)) {
                self.builder.store(space, indexing.place(number), value);
            }
        }
    }

    /// The value of a sampler uniform, whose first candidate has this word.
    fn sampler_slot(&mut self, reference: &Reference, nth: usize, word: u32) -> Value {
        let samplers = self.uniforms.samplers;
        let slot_of =
            |word: u32| samplers.partition_point(|sampler| sampler.word < word as usize) as u32;
        let Indexing { index, stride, count } =
            self.indexing(reference, reference.scalar(nth), slot_of);
        let (valid, distance) =
            (self.is_below(index, count), self.builder.mul(index, Value::uint(stride)));
        let slot = self.builder.add(Value::int(slot_of(word) as i32), distance);
        self.builder.select(valid, slot, Value::int(-1))
    }

    fn is_below(&mut self, index: Value, count: u32) -> Value {
        let index = self.builder.convert(index, ir::Type::Uint);
        self.builder.lt(index, Value::uint(count))
    }

    /// Joins a reference's subscripts into one. `renumber` maps the backing's numbers to those that
    /// are indexed.
    fn indexing(
        &mut self,
        reference: &Reference,
        scalar: usize,
        renumber: impl Fn(u32) -> u32,
    ) -> Indexing {
        let number =
            |scalar| reference.backing.locate(scalar).map_or(0, |(_, number)| renumber(number));
        let physical = |&Subscript { index, stride, count }: &Subscript| {
            let stride =
                if count > 1 { number(scalar + stride).saturating_sub(number(scalar)) } else { 0 };
            Indexing { index, stride, count: count as u32 }
        };
        let parts: Vec<_> = reference.subscripts.iter().map(physical).collect();
        if let [only] = parts[..] {
            return Indexing { stride: only.stride.max(1), ..only };
        }
        let stride = parts
            .iter()
            .fold(0, |divisor, part| greatest_common_divisor(divisor, part.stride))
            .max(1);
        let (mut sum, mut valid, mut count) = (Value::int(0), Value::bool(true), 1);
        for part in parts {
            let term = self.builder.mul(part.index, Value::uint(part.stride / stride));
            let in_range = self.is_below(part.index, part.count);
            (sum, valid) = (self.builder.add(sum, term), self.builder.and(valid, in_range));
            count += part.count.saturating_sub(1) * (part.stride / stride);
        }
        Indexing { index: self.builder.select(valid, sum, Value::int(-1)), stride, count }
    }
}

/// A choice among `count` numbers that are `stride` apart.
#[derive(Clone, Copy)]
struct Indexing {
    index: Value,
    stride: u32,
    count: u32,
}

impl Indexing {
    fn place(self, first: u32) -> Place {
        Place::indexed(first, self.stride, self.count, self.index)
    }
}

fn greatest_common_divisor(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { greatest_common_divisor(b, a % b) }
}
