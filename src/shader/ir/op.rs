//! The primitive operations, and what each gives, to the bit.

/// An operation on the bits of up to three scalars, `a`, `b` and `c`.
///
/// Which NaN a float operation gives is left open. The builder sees to it that none can be told
/// from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Op {
    FAdd,
    FSub,
    FMul,
    FDiv,
    /// `a * b + c`, rounded once.
    MulAdd,
    /// `a * b - c`, rounded once.
    MulSub,
    /// `c - a * b`, rounded once.
    NegMulAdd,
    /// `a` if it is less than `b`, and otherwise `b`.
    FMin,
    /// `a` if it is greater than `b`, and otherwise `b`.
    FMax,
    Sqrt,
    Floor,
    Ceil,
    Trunc,
    RoundEven,
    FLess,
    FLessEqual,
    FEqual,
    /// True if either is NaN.
    FNotEqual,
    /// Rounds towards zero. What does not fit becomes `i32::MIN`.
    FloatToInt,
    IntToFloat,
    IAdd,
    ISub,
    IMul,
    IMin,
    IMax,
    UMin,
    UMax,
    ILess,
    IEqual,
    And,
    /// `!a & b`.
    AndNot,
    Or,
    Xor,
    /// `b` is below 32.
    ShiftLeft,
    /// Shifts zeros in. `b` is below 32.
    ShiftRight,
    /// Keeps the sign. `b` is below 32.
    ShiftRightSigned,
    /// `b` if `a` is true, and otherwise `c`.
    Select,
    /// Lane `i` of each quad takes `a` from the lane that bits `2i` and `2i + 1` of this name.
    QuadSwizzle(u8),
}

impl Op {
    /// How many operands it takes.
    pub fn arity(self) -> usize {
        match self {
            Self::Sqrt | Self::Floor | Self::Ceil | Self::Trunc | Self::RoundEven => 1,
            Self::FloatToInt | Self::IntToFloat | Self::QuadSwizzle(_) => 1,
            Self::MulAdd | Self::MulSub | Self::NegMulAdd | Self::Select => 3,
            _ => 2,
        }
    }

    /// The result for operands that are the same throughout a quad.
    #[inline]
    pub fn evaluate(self, [a, b, c]: [u32; 3]) -> u32 {
        let [x, y, z] = [a, b, c].map(f32::from_bits);
        let (i, j) = (a as i32, b as i32);
        let truth = |holds: bool| u32::from(holds).wrapping_neg();
        let pick = |first: bool| if first { a } else { b };
        match self {
            Self::FAdd => (x + y).to_bits(),
            Self::FSub => (x - y).to_bits(),
            Self::FMul => (x * y).to_bits(),
            Self::FDiv => (x / y).to_bits(),
            // `f32::mul_add` would call the C library, and MinGW's rounds more than once.
            Self::MulAdd => libm::fmaf(x, y, z).to_bits(),
            Self::MulSub => libm::fmaf(x, y, -z).to_bits(),
            Self::NegMulAdd => libm::fmaf(-x, y, z).to_bits(),
            Self::FMin => pick(x < y),
            Self::FMax => pick(x > y),
            Self::Sqrt => x.sqrt().to_bits(),
            Self::Floor => x.floor().to_bits(),
            Self::Ceil => x.ceil().to_bits(),
            Self::Trunc => x.trunc().to_bits(),
            Self::RoundEven => x.round_ties_even().to_bits(),
            Self::FLess => truth(x < y),
            Self::FLessEqual => truth(x <= y),
            Self::FEqual => truth(x == y),
            Self::FNotEqual => truth(x != y),
            Self::FloatToInt if x.abs() < 2_147_483_648.0 => x as i32 as u32,
            Self::FloatToInt => i32::MIN as u32,
            Self::IntToFloat => (i as f32).to_bits(),
            Self::IAdd => a.wrapping_add(b),
            Self::ISub => a.wrapping_sub(b),
            Self::IMul => a.wrapping_mul(b),
            Self::IMin => pick(i < j),
            Self::IMax => pick(i > j),
            Self::UMin => a.min(b),
            Self::UMax => a.max(b),
            Self::ILess => truth(i < j),
            Self::IEqual => truth(a == b),
            Self::And => a & b,
            Self::AndNot => !a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
            Self::ShiftLeft => a.wrapping_shl(b),
            Self::ShiftRight => a.wrapping_shr(b),
            Self::ShiftRightSigned => i.wrapping_shr(b) as u32,
            Self::Select => a & b | !a & c,
            Self::QuadSwizzle(_) => a,
        }
    }
}
