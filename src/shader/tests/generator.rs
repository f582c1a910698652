//! Random programs and data, the same for a seed.

use super::Data;
use crate::shader::WAVE_LANES;
use crate::shader::ir::{
    Builder, Label, Lookup, Place, Program, Space, TextureArguments, Type, Value,
};

const TYPES: [Type; 4] = [Type::Float, Type::Int, Type::Uint, Type::Bool];
const INPUTS: u32 = 24;
const OUTPUTS: u32 = 11;
const UNIFORMS: u32 = 400;

/// SplitMix64.
pub(super) struct Random(pub u64);

impl Random {
    pub fn word(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        ((z ^ z >> 27).wrapping_mul(0x94D0_49BB_1331_11EB) >> 32) as u32
    }

    fn below(&mut self, limit: u32) -> u32 {
        self.word() % limit
    }

    fn one_in(&mut self, count: u32) -> bool {
        self.below(count) == 0
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u32) as usize]
    }

    /// Mostly small numbers, and sometimes the awkward ones.
    pub fn bits(&mut self, ty: Type) -> u32 {
        const AWKWARD: [u32; 10] = [
            0,
            1,
            1 << 31,
            !0,
            !0 >> 1,
            0x3F80_0000,
            0x7F80_0000,
            0xFF80_0000,
            0x7F80_0001,
            0x4F00_0000,
        ];
        match (ty, self.below(12)) {
            (Type::Bool, choice) => (choice % 2).wrapping_neg(),
            (_, 0) => self.pick(&AWKWARD),
            (_, 1) => self.word(),
            (Type::Float, 2..6) => (self.below(9) as f32 / 2.0 - 2.0).to_bits(),
            (Type::Float, _) => (self.word() as i32 as f32 / 5e8).to_bits(),
            _ => self.below(10).wrapping_sub(1),
        }
    }

    pub fn data(&mut self) -> Data {
        let lanes = 4 + 4 * self.below(WAVE_LANES as u32 / 4);
        let mut inputs = vec![self.words(INPUTS)];
        // Runs of equal lanes let whole vectors skip a branch.
        let run = self.pick(&[1, 1, 3, 40]);
        for lane in 1..lanes as usize {
            inputs.push(if self.one_in(run) {
                self.words(INPUTS)
            } else {
                inputs[lane - 1].clone()
            });
        }
        let block = bytemuck::cast_slice(&self.words(UNIFORMS / 2)).to_vec();
        Data { inputs, uniforms: self.words(UNIFORMS), block }
    }

    /// Even words are floats, and odd ones integers.
    fn words(&mut self, count: u32) -> Vec<u32> {
        (0..count).map(|word| self.bits(TYPES[word as usize % 2])).collect()
    }
}

/// A run of variables.
#[derive(Clone, Copy)]
struct Array {
    ty: Type,
    first: u32,
    count: u32,
}

pub(super) struct Generator<'a> {
    random: &'a mut Random,
    b: Builder,
    /// Whether to use derivatives and implicit levels of detail.
    quads: bool,
    /// A program that emits vertices does not discard.
    emits: bool,
    /// How many more statements to make.
    budget: u32,
    depth: u32,
    values: Vec<Value>,
    arrays: Vec<Array>,
    labels: Vec<Label>,
}

impl<'a> Generator<'a> {
    pub fn program(random: &'a mut Random, quads: bool) -> Program {
        let (emits, budget) = (!quads && random.one_in(8), random.pick(&[6, 20, 60, 200]));
        let (b, values, arrays, labels) = Default::default();
        let mut this = Self { random, b, quads, emits, budget, depth: 0, values, arrays, labels };
        for ty in [Type::Float, Type::Float, Type::Int, Type::Bool] {
            this.arrays.push(Array { ty, first: this.b.variable(ty), count: 1 });
        }
        while this.budget > 0 {
            this.statement();
        }
        for (output, array) in (4..OUTPUTS).zip(this.arrays.clone()) {
            let value = this.load(array);
            this.b.store(Space::Output, Place::at(output), value);
        }
        if emits {
            this.b.emit(5);
        }
        this.b.finish()
    }

    /// Some statements, whose values and variables are then forgotten.
    fn body(&mut self) {
        let (values, arrays) = (self.values.len(), self.arrays.len());
        self.depth += 1;
        for _ in 0..self.random.below(6).min(self.budget) {
            self.statement();
        }
        self.depth -= 1;
        self.values.truncate(values);
        self.arrays.truncate(arrays);
    }

    fn statement(&mut self) {
        self.budget = self.budget.saturating_sub(1);
        let ty = self.random.pick(&TYPES);
        match self.random.below(if self.depth < 5 { 24 } else { 16 }) {
            0..7 => {
                let array = self.random.pick(&self.arrays);
                let (old, new) = (self.load(array), self.expression(array.ty, 3));
                let value = if array.ty == Type::Bool {
                    self.b.xor(old, new)
                } else {
                    self.b.add(old, new)
                };
                let place = self.place(array.first, 1, array.count);
                self.b.store(
                    Space::Variable,
                    place,
                    if self.random.one_in(3) { new } else { value },
                );
            }
            7..10 => {
                let value = self.expression(ty, 3);
                self.values.push(value);
            }
            10 | 11 => {
                let count = if self.random.one_in(8) { OUTPUTS } else { 1 };
                let first = self.random.below(OUTPUTS + 1 - count);
                let (place, value) = (self.place(first, 1, count), self.expression(ty, 3));
                self.b.store(Space::Output, place, value);
            }
            12 | 13 => self.declare(ty),
            14 if self.emits => self.b.emit(5),
            15 if self.emits => self.b.end_primitive(),
            14..20 => self.branch(),
            20 | 21 => {
                self.labels.push(self.b.begin_block());
                self.body();
                self.b.end();
                self.labels.pop();
            }
            _ => self.counted_loop(),
        }
    }

    fn declare(&mut self, ty: Type) {
        let count = self.random.pick(&[1, 1, 1, 3, 12]);
        let array = Array { ty, first: self.b.variable(ty), count };
        let (is_set, is_constant) = (!self.random.one_in(5), self.random.one_in(3));
        for index in 0..count {
            let variable = if index == 0 { array.first } else { self.b.variable(ty) };
            let value = if is_constant { self.constant(ty) } else { self.expression(ty, 1) };
            if is_set {
                self.b.store(Space::Variable, Place::at(variable), value);
            }
        }
        self.arrays.push(array);
    }

    fn branch(&mut self) {
        let depth = self.random.pick(&[0, 1, 1, 2]);
        let condition = self.expression(Type::Bool, depth);
        self.b.begin_if(condition);
        for side in 0..1 + self.random.below(2) {
            if side == 1 {
                self.b.begin_else();
            }
            if self.depth < 5 && !self.random.one_in(4) {
                self.body();
            }
            if !self.labels.is_empty() && self.random.one_in(3) {
                self.b.break_from(self.random.pick(&self.labels));
            } else if !self.emits && self.random.one_in(15) {
                self.b.discard();
            }
        }
        self.b.end();
    }

    /// A loop whose bound is a constant, a uniform or an input.
    fn counted_loop(&mut self) {
        let (counter, values) = (Place::at(self.b.variable(Type::Int)), self.values.len());
        let bound = self.expression(Type::Int, 0);
        let bound = self.b.and(bound, Value::int(if self.depth < 2 { 7 } else { 3 }));
        self.b.store(Space::Variable, counter, Value::int(0));
        let label = self.b.begin_loop();
        self.labels.push(label);
        let count = self.b.load(Space::Variable, counter, Type::Int);
        self.values.extend([count; 2]);
        if self.random.one_in(4) {
            self.body();
        }
        let done = self.b.le(bound, count);
        self.b.begin_if(done);
        self.b.break_from(label);
        self.b.end();
        self.labels.push(self.b.begin_block());
        self.body();
        self.b.end();
        let next = self.b.add(count, Value::int(1));
        self.b.store(Space::Variable, counter, next);
        self.b.end();
        self.labels.truncate(self.labels.len() - 2);
        self.values.truncate(values);
    }

    fn place(&mut self, first: u32, stride: u32, count: u32) -> Place {
        if count == 1 || self.random.one_in(3) {
            return Place::at(first + self.random.below(count) * stride);
        }
        let index = self.expression(Type::Int, 0);
        let index = self.b.mul(index, Value::int(1 + count as i32 / 8));
        Place::indexed(first, stride, count, index)
    }

    fn load(&mut self, array: Array) -> Value {
        let place = self.place(array.first, 1, array.count);
        self.b.load(Space::Variable, place, array.ty)
    }

    fn constant(&mut self, ty: Type) -> Value {
        Value::from_bits(ty, self.random.bits(ty))
    }

    fn leaf(&mut self, ty: Type) -> Value {
        let is_indexed = self.random.one_in(6);
        let first = self.random.below(2) * 2 + u32::from(ty != Type::Float);
        let (space, counts): (_, &[u32]) = match self.random.below(12) {
            0 | 1 => return self.constant(ty),
            2..5 if !self.values.is_empty() => {
                let recent = self.values.len().saturating_sub(self.random.pick(&[3, 100]));
                return self.b.convert(self.random.pick(&self.values[recent..]), ty);
            }
            2..7 => {
                let array = self.random.pick(&self.arrays);
                let value = self.load(array);
                return self.b.convert(value, ty);
            }
            7..9 => (Space::Input, &[3, 10]),
            9 => (Space::Block(self.random.below(8) / 7), &[7, 150]),
            _ => (Space::Uniform, &[2, 8, 15, 16, 31, 40, 100, 190]),
        };
        let count = self.random.pick(counts);
        let place = match (is_indexed, count) {
            (true, 190) => self.place(first, 1, count),
            (true, _) => self.place(first, 2, count),
            (false, _) => Place::at(first + 2 * self.random.below(count)),
        };
        self.b.load(space, place, ty)
    }

    fn expression(&mut self, ty: Type, depth: u32) -> Value {
        type Unary = fn(&mut Builder, Value) -> Value;
        type Binary = fn(&mut Builder, Value, Value) -> Value;
        use Builder as B;
        if depth == 0 || self.random.one_in(6) {
            return self.leaf(ty);
        }
        let other = self.random.pick(&TYPES[..3]);
        let choice = self.random.below(16);
        let operand_type = match (ty, choice) {
            (_, 0) | (Type::Bool, 3..12) => other,
            _ => ty,
        };
        let a = self.expression(operand_type, depth - 1);
        let (unary, binary): (&[Unary], &[Binary]) = match (ty, choice) {
            (Type::Bool, 0) => return self.b.convert(a, ty),
            (_, 0) if self.random.one_in(2) => return self.b.convert(a, ty),
            (_, 0) => return self.b.bitcast(a, ty),
            (_, 1) => {
                let (condition, b) = (self.expression(Type::Bool, depth - 1), self.leaf(ty));
                return self.b.select(condition, a, b);
            }
            (Type::Float, 2) if self.random.one_in(2) => return self.texture(a),
            (Type::Float, 2 | 3) if self.quads => (&[B::ddx, B::ddy], &[]),
            (Type::Float, 4) => {
                (&[B::floor, B::ceil, B::trunc, B::round_even, B::neg, B::abs], &[])
            }
            (Type::Float, 5) => (&[B::sqrt, B::exp2, B::log2, B::sin, B::cos], &[]),
            (Type::Float, 6) => (&[], &[B::div, B::min, B::max, B::pow]),
            (Type::Float, _) => (&[], &[B::add, B::sub, B::mul]),
            (Type::Bool, 2) => (&[B::not], &[]),
            (Type::Bool, 3..12) => (&[], &[B::lt, B::lt, B::le, B::eq, B::ne]),
            (Type::Bool, _) => (&[], &[B::and, B::or, B::xor, B::eq]),
            (_, 2) => (&[B::not, B::neg, B::abs], &[]),
            (_, 3) => (&[], &[B::div, B::rem]),
            (_, 4..9) => (&[], &[B::and, B::or, B::xor, B::shl, B::shr]),
            _ => (&[], &[B::add, B::sub, B::mul, B::min, B::max]),
        };
        if binary.is_empty() {
            return self.random.pick(unary)(&mut self.b, a);
        }
        let b = if self.random.one_in(20) { a } else { self.expression(operand_type, depth - 1) };
        self.random.pick(binary)(&mut self.b, a, b)
    }

    fn texture(&mut self, s: Value) -> Value {
        let coordinates = [Some(s), Some(self.leaf(Type::Float)), None];
        let count = self.random.pick(&[1, 1, 1, 3]);
        let (sampler, lookup) =
            (self.place(1, 1, count), if self.quads { Lookup::Implicit } else { Lookup::Lod });
        let arguments = TextureArguments { coordinates, ..Default::default() };
        let texel = self.b.texture(sampler, lookup, &arguments, Type::Float);
        self.values.push(self.random.pick(&texel));
        self.random.pick(&texel)
    }
}
