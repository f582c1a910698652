//! The intermediate representation of one shader stage, and the [`Builder`] that makes it.
//!
//! A [`Program`] says what one invocation does. All of its data are 32-bit scalars. A [`Value`] is
//! defined once, and may be used later in the same body or in bodies nested there. What has to
//! leave a body, or go round a loop, does so in a variable.
//!
//! There are few operations, each one instruction on a vector unit. The builder composes all else
//! from them, so that constant folding, the portable executor and native code cannot disagree.
//! This module imports nothing from the rest of the crate.

mod arithmetic;
mod builder;
mod elementary;
mod op;

pub(crate) use builder::Builder;
pub(crate) use op::Op;

/// The type of a scalar. A `Bool` is 0 or !0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    Float,
    Int,
    Uint,
    Bool,
}

/// What an instruction reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operand {
    /// These bits.
    Constant(u32),
    /// The result of this number, from an earlier instruction.
    Result(u32),
}

/// A typed scalar. A constant belongs to no program, and may be used anywhere.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Value {
    operand: Operand,
    ty: Type,
    /// If this is a product of floats, its factors, for a sum to fuse with.
    factors: Option<[Operand; 2]>,
}

impl Value {
    pub const fn from_bits(ty: Type, bits: u32) -> Self {
        Self::new(ty, Operand::Constant(bits))
    }

    pub const fn float(value: f32) -> Self {
        Self::from_bits(Type::Float, value.to_bits())
    }

    pub const fn int(value: i32) -> Self {
        Self::from_bits(Type::Int, value as u32)
    }

    pub const fn uint(value: u32) -> Self {
        Self::from_bits(Type::Uint, value)
    }

    pub const fn bool(value: bool) -> Self {
        Self::from_bits(Type::Bool, if value { !0 } else { 0 })
    }

    const fn new(ty: Type, operand: Operand) -> Self {
        Self { operand, ty, factors: None }
    }

    pub fn ty(self) -> Type {
        self.ty
    }

    /// The bits, if they are known while compiling.
    pub fn constant(self) -> Option<u32> {
        match self.operand {
            Operand::Constant(bits) => Some(bits),
            Operand::Result(_) => None,
        }
    }

    /// The same number, which no sum will fuse with the product that it came from.
    pub fn rounded(self) -> Self {
        Self::new(self.ty, self.operand)
    }

    /// The same bits as another type, without the care for NaN that [`Builder::bitcast`] takes.
    fn retyped(self, ty: Type) -> Self {
        Self::new(ty, self.operand)
    }
}

/// A numbered set of scalars that a program can load.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Space {
    /// The stage's input columns.
    Input,
    /// The stage's output columns, which start as 0, and can be stored to.
    Output,
    /// What [`Builder::variable`] has made. These start as 0, and can be stored to.
    Variable,
    /// The words of the default uniform block.
    Uniform,
    /// The words, not bytes, of the uniform block of this index.
    Block(u32),
}

/// Number `first + index * stride` of a [`Space`], or of the samplers. Where `index` is not below
/// `count`, a load gives 0 and a store does nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Place {
    pub first: u32,
    pub stride: u32,
    pub count: u32,
    pub index: Operand,
}

impl Place {
    pub const fn at(number: u32) -> Self {
        Self { first: number, stride: 1, count: 1, index: Operand::Constant(0) }
    }

    /// The integer `index` picks one of `count` scalars that are `stride` apart, which is not 0.
    pub fn indexed(first: u32, stride: u32, count: u32, index: Value) -> Self {
        match index.constant() {
            Some(index) if index < count => Self::at(first + index * stride),
            Some(_) => Self { count: 0, ..Self::at(first) },
            None => Self { first, stride, count, index: index.operand },
        }
    }

    /// The numbers that this may turn out to be.
    pub fn candidates(self) -> impl DoubleEndedIterator<Item = u32> {
        (0..self.count).map(move |index| self.first + index * self.stride)
    }
}

/// How a texture operation chooses its level of detail, or that it does not filter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Lookup {
    /// From the differences of the coordinates within each quad.
    Implicit,
    /// From the differences within each quad, plus the float `lod`.
    Bias,
    /// The float `lod`.
    Lod,
    /// From `ddx` and `ddy`.
    Gradients,
    /// `texelFetch`: the coordinates and the layer are integers, and `lod` is the level or sample.
    Fetch,
    /// `textureSize`: `lod` is the integer level, and the results are integers.
    Size,
}

/// The arguments of a texture operation: values in a program, and columns when it runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct TextureArguments<T> {
    /// As many as the target has dimensions, three for a cube map, with any projection done.
    pub coordinates: [Option<T>; 3],
    /// The layer of an array texture.
    pub layer: Option<T>,
    /// What a shadow sampler compares with.
    pub reference: Option<T>,
    /// Its meaning depends on the [`Lookup`].
    pub lod: Option<T>,
    pub ddx: [Option<T>; 3],
    pub ddy: [Option<T>; 3],
    /// In texels.
    pub offset: [i32; 3],
}

impl<T: Copy> Default for TextureArguments<T> {
    fn default() -> Self {
        let (coordinates, ddx, ddy) = ([None; 3], [None; 3], [None; 3]);
        Self { coordinates, layer: None, reference: None, lod: None, ddx, ddy, offset: [0; 3] }
    }
}

impl<T: Copy> TextureArguments<T> {
    #[inline(always)]
    pub fn map<U>(&self, mut f: impl FnMut(T) -> U) -> TextureArguments<U> {
        // `array::map` would build each array aside, and the copy would stall every lookup.
        let mut each = |[x, y, z]: [Option<T>; 3]| [x.map(&mut f), y.map(&mut f), z.map(&mut f)];
        let [layer, reference, lod] = each([self.layer, self.reference, self.lod]);
        let (coordinates, ddx, ddy) = (each(self.coordinates), each(self.ddx), each(self.ddy));
        TextureArguments { coordinates, layer, reference, lod, ddx, ddy, offset: self.offset }
    }

    /// The arguments that are given.
    pub fn iter(&self) -> impl Iterator<Item = T> {
        let scalars = [self.layer, self.reference, self.lod];
        [self.coordinates, scalars, self.ddx, self.ddy].into_iter().flatten().flatten()
    }
}

/// Names a loop or a block, to break from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Label(pub u32);

#[derive(Clone, Debug)]
pub(crate) enum Instruction {
    /// Operands beyond the operation's arity are the constant 0.
    Compute {
        result: u32,
        ty: Type,
        op: Op,
        operands: [Operand; 3],
    },
    /// Only a variable is ever loaded as a `Bool`.
    Load {
        result: u32,
        space: Space,
        place: Place,
    },
    Store {
        space: Space,
        place: Place,
        value: Operand,
    },
    /// Defines four results, from `first_result` on.
    Texture {
        first_result: u32,
        sampler: Place,
        lookup: Lookup,
        arguments: Box<TextureArguments<Operand>>,
    },
    If {
        condition: Operand,
        then: Vec<Instruction>,
        otherwise: Vec<Instruction>,
    },
    /// Repeats its body until something breaks from it.
    Loop {
        label: Label,
        body: Vec<Instruction>,
    },
    /// Runs its body once. A break from it stands for `return`, `continue`, or `break` in a switch.
    Block {
        label: Label,
        body: Vec<Instruction>,
    },
    Break(Label),
    Discard,
    /// Appends the outputs, as a vertex, to the invocation's list.
    Emit,
    EndPrimitive,
}

/// One stage of a linked program.
#[derive(Clone, Debug, Default)]
pub(crate) struct Program {
    pub body: Vec<Instruction>,
    /// The type of each variable.
    pub variables: Vec<Type>,
    /// Results are numbered below this.
    pub results: u32,
    /// Labels are numbered below this.
    pub labels: u32,
    /// The columns that it may load are numbered below this.
    pub inputs: u32,
    /// The columns that it may load or store are numbered below this.
    pub outputs: u32,
    /// How many vertices an invocation may emit. Any more are dropped.
    pub max_vertices: u32,
    /// Whether it wants all its inputs, even those that no result depends on.
    pub keeps_inputs: bool,
}
