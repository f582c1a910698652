//! The types that are neither arrays nor structures, which are those that the GL can ask about.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    Float,
    Int,
    Uint,
    Bool,
}

/// A scalar, a vector or a matrix. Its components are in column-major order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Numeric {
    pub scalar: Scalar,
    /// Above 1 only for a matrix.
    pub columns: u8,
    /// The size of a vector, or of a matrix's column.
    pub rows: u8,
}

impl Numeric {
    pub const fn vector(scalar: Scalar, size: u8) -> Self {
        Self { scalar, columns: 1, rows: size }
    }

    pub const fn matrix(columns: u8, rows: u8) -> Self {
        Self { scalar: Scalar::Float, columns, rows }
    }

    pub fn components(self) -> usize {
        usize::from(self.columns * self.rows)
    }

    pub fn is_matrix(self) -> bool {
        self.columns > 1
    }
}

/// The kind of texture that a sampler reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SamplerTarget {
    D1,
    D2,
    D3,
    Cube,
    Rectangle,
    D1Array,
    D2Array,
    Buffer,
    D2Multisample,
    D2MultisampleArray,
}

impl SamplerTarget {
    pub(super) const ALL: [Self; 10] = [
        Self::D1,
        Self::D2,
        Self::D3,
        Self::Cube,
        Self::Rectangle,
        Self::D1Array,
        Self::D2Array,
        Self::Buffer,
        Self::D2Multisample,
        Self::D2MultisampleArray,
    ];

    /// What follows `sampler` in the name of the type.
    pub(super) fn suffix(self) -> &'static str {
        ["1D", "2D", "3D", "Cube", "2DRect", "1DArray", "2DArray", "Buffer", "2DMS", "2DMSArray"]
            [self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SamplerType {
    pub target: SamplerTarget,
    /// The type of the texels' components.
    pub scalar: Scalar,
    pub shadow: bool,
}

/// It displays as its name in GLSL.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ValueType {
    Numeric(Numeric),
    Sampler(SamplerType),
}

impl ValueType {
    /// The words that one value takes among a program's uniforms.
    pub fn words(self) -> usize {
        match self {
            Self::Numeric(numeric) => numeric.components(),
            Self::Sampler(_) => 1,
        }
    }
}

impl Scalar {
    /// The letter before `vec` and `sampler`.
    fn prefix(self) -> &'static str {
        ["", "i", "u", "b"][self as usize]
    }
}

impl fmt::Display for Numeric {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match (self.columns, self.rows) {
            (1, 1) => f.write_str(["float", "int", "uint", "bool"][self.scalar as usize]),
            (1, size) => write!(f, "{}vec{size}", self.scalar.prefix()),
            (columns, rows) if columns == rows => write!(f, "mat{rows}"),
            (columns, rows) => write!(f, "mat{columns}x{rows}"),
        }
    }
}

impl fmt::Display for SamplerType {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let shadow = if self.shadow { "Shadow" } else { "" };
        write!(f, "{}sampler{}{shadow}", self.scalar.prefix(), self.target.suffix())
    }
}

impl fmt::Display for ValueType {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Numeric(numeric) => numeric.fmt(f),
            Self::Sampler(sampler) => sampler.fmt(f),
        }
    }
}
