//! GLSL's operators and conversions on scalars. Both operands of an operator have one type, which
//! chooses the operation; only a shift's may differ.
//!
//! A sum of floats is fused with a product that is passed straight to it. That is settled here,
//! before any pass, so an expression gives the same bits in whichever shader it stands.

use super::{Builder, Op, Operand, Type, Value};

/// The one NaN whose bits a program or the pipeline can see.
pub(super) const NAN: Value = Value::from_bits(Type::Float, 0x7FC0_0000);
const SIGN: Value = Value::uint(1 << 31);

impl Builder {
    pub fn add(&mut self, a: Value, b: Value) -> Value {
        match (a.factors, b.factors) {
            (_, Some(factors)) => self.fuse(Op::MulAdd, factors, a),
            (Some(factors), _) => self.fuse(Op::MulAdd, factors, b),
            _ => self.by_type([Op::FAdd, Op::IAdd, Op::IAdd], a, b),
        }
    }

    pub fn sub(&mut self, a: Value, b: Value) -> Value {
        match (a.factors, b.factors) {
            (Some(factors), None) => self.fuse(Op::MulSub, factors, b),
            (None, Some(factors)) => self.fuse(Op::NegMulAdd, factors, a),
            // Two products are both rounded, so that equal ones cancel, as in `cross(v, v)`.
            _ => self.by_type([Op::FSub, Op::ISub, Op::ISub], a, b),
        }
    }

    pub fn mul(&mut self, a: Value, b: Value) -> Value {
        let product = self.by_type([Op::FMul, Op::IMul, Op::IMul], a, b);
        Value { factors: (a.ty == Type::Float).then_some([a.operand, b.operand]), ..product }
    }

    /// `a * b + c` for floats, rounded once.
    pub fn mul_add(&mut self, a: Value, b: Value, c: Value) -> Value {
        self.compute(Op::MulAdd, Type::Float, &[a, b, c])
    }

    /// An integer divided by 0 has every bit set.
    pub fn div(&mut self, a: Value, b: Value) -> Value {
        match a.ty {
            Type::Float => self.compute(Op::FDiv, a.ty, &[a, b]),
            _ => self.divide_integers(a, b)[0],
        }
    }

    /// The integer `%`, with the sign of `a`. The remainder of a division by 0 has every bit set.
    pub fn rem(&mut self, a: Value, b: Value) -> Value {
        self.divide_integers(a, b)[1]
    }

    pub fn neg(&mut self, a: Value) -> Value {
        match a.ty {
            Type::Float => self.compute(Op::Xor, a.ty, &[a, SIGN]),
            _ => self.compute(Op::ISub, a.ty, &[Value::int(0), a]),
        }
    }

    pub fn abs(&mut self, a: Value) -> Value {
        if a.ty == Type::Float {
            return self.compute(Op::And, a.ty, &[a, Value::int(i32::MAX)]);
        }
        let negated = self.neg(a);
        self.max(a, negated)
    }

    /// Of a number and NaN, the number.
    pub fn min(&mut self, a: Value, b: Value) -> Value {
        self.extreme([Op::FMin, Op::IMin, Op::UMin], a, b)
    }

    /// Of a number and NaN, the number.
    pub fn max(&mut self, a: Value, b: Value) -> Value {
        self.extreme([Op::FMax, Op::IMax, Op::UMax], a, b)
    }

    pub fn lt(&mut self, a: Value, b: Value) -> Value {
        match a.ty {
            Type::Float => self.compute(Op::FLess, Type::Bool, &[a, b]),
            Type::Uint => {
                let biased = [a, b].map(|value| self.xor(value, SIGN));
                self.compute(Op::ILess, Type::Bool, &biased)
            }
            _ => self.compute(Op::ILess, Type::Bool, &[a, b]),
        }
    }

    pub fn le(&mut self, a: Value, b: Value) -> Value {
        if a.ty == Type::Float {
            return self.compute(Op::FLessEqual, Type::Bool, &[a, b]);
        }
        let greater = self.lt(b, a);
        self.not(greater)
    }

    pub fn eq(&mut self, a: Value, b: Value) -> Value {
        match a.ty {
            Type::Float => self.compute(Op::FEqual, Type::Bool, &[a, b]),
            Type::Bool => {
                let differ = self.xor(a, b);
                self.not(differ)
            }
            _ => self.compute(Op::IEqual, Type::Bool, &[a, b]),
        }
    }

    /// NaN differs from everything, itself included.
    pub fn ne(&mut self, a: Value, b: Value) -> Value {
        if a.ty == Type::Float {
            return self.compute(Op::FNotEqual, Type::Bool, &[a, b]);
        }
        let equal = self.eq(a, b);
        self.not(equal)
    }

    /// For integers and truth values.
    pub fn and(&mut self, a: Value, b: Value) -> Value {
        self.compute(Op::And, a.ty, &[a, b])
    }

    /// For integers and truth values.
    pub fn or(&mut self, a: Value, b: Value) -> Value {
        self.compute(Op::Or, a.ty, &[a, b])
    }

    /// For integers and truth values.
    pub fn xor(&mut self, a: Value, b: Value) -> Value {
        self.compute(Op::Xor, a.ty, &[a, b])
    }

    /// For integers and truth values.
    pub fn not(&mut self, a: Value) -> Value {
        self.xor(a, Value::from_bits(a.ty, !0))
    }

    /// Only the low five bits of `count` matter.
    pub fn shl(&mut self, a: Value, count: Value) -> Value {
        let count = self.and(count, Value::int(31));
        self.compute(Op::ShiftLeft, a.ty, &[a, count])
    }

    /// An `Int` keeps its sign. Only the low five bits of `count` matter.
    pub fn shr(&mut self, a: Value, count: Value) -> Value {
        let count = self.and(count, Value::int(31));
        let op = if a.ty == Type::Int { Op::ShiftRightSigned } else { Op::ShiftRight };
        self.compute(op, a.ty, &[a, count])
    }

    pub fn select(&mut self, condition: Value, then: Value, otherwise: Value) -> Value {
        debug_assert_eq!(condition.ty, Type::Bool);
        match condition.constant() {
            Some(0) => otherwise.rounded(),
            Some(_) => then.rounded(),
            None => self.compute(Op::Select, then.ty, &[condition, then, otherwise]),
        }
    }

    /// Converts as a constructor does. A float that no integer holds becomes 0x80000000.
    pub fn convert(&mut self, a: Value, ty: Type) -> Value {
        match (a.ty, ty) {
            (from, to) if from == to => a,
            (Type::Bool, Type::Float) => self.select(a, Value::float(1.0), Value::float(0.0)),
            (Type::Bool, _) => self.select(a, Value::from_bits(ty, 1), Value::from_bits(ty, 0)),
            (_, Type::Bool) => self.ne(a, Value::from_bits(a.ty, 0)),
            (Type::Float, Type::Int) => self.compute(Op::FloatToInt, ty, &[a]),
            (Type::Int, Type::Float) => self.compute(Op::IntToFloat, ty, &[a]),
            (Type::Float, _) => {
                let large = self.le(Value::float(2_147_483_648.0), a);
                let wrapped = self.sub(a.rounded(), Value::float(4_294_967_296.0));
                let signed = self.select(large, wrapped, a);
                self.compute(Op::FloatToInt, ty, &[signed])
            }
            (_, Type::Float) => {
                let halves = [self.shr(a, Value::int(16)), self.and(a, Value::uint(0xFFFF))];
                let [high, low] = halves.map(|half| self.compute(Op::IntToFloat, ty, &[half]));
                self.mul_add(high, Value::float(65536.0), low)
            }
            _ => a.retyped(ty),
        }
    }

    /// The same bits as another type than `Bool`. The bits of any NaN are 0x7FC00000.
    pub fn bitcast(&mut self, a: Value, ty: Type) -> Value {
        if a.ty != Type::Float {
            return a.retyped(ty);
        }
        let is_nan = self.ne(a, a);
        self.select(is_nan, NAN, a).retyped(ty)
    }

    /// The difference along the fragment's own row of its quad.
    pub fn ddx(&mut self, a: Value) -> Value {
        self.quad_difference(a, [0b11_11_01_01, 0b10_10_00_00])
    }

    /// The difference along the fragment's own column of its quad.
    pub fn ddy(&mut self, a: Value) -> Value {
        self.quad_difference(a, [0b11_10_11_10, 0b01_00_01_00])
    }

    fn quad_difference(&mut self, a: Value, patterns: [u8; 2]) -> Value {
        let [after, before] =
            patterns.map(|lanes| self.compute(Op::QuadSwizzle(lanes), a.ty, &[a]));
        self.sub(after, before)
    }

    fn by_type(&mut self, [float, int, uint]: [Op; 3], a: Value, b: Value) -> Value {
        debug_assert_eq!(a.ty == Type::Float, b.ty == Type::Float);
        let op = match a.ty {
            Type::Float => float,
            Type::Int => int,
            _ => uint,
        };
        self.compute(op, a.ty, &[a, b])
    }

    fn fuse(&mut self, op: Op, factors: [Operand; 2], addend: Value) -> Value {
        let [a, b] = factors.map(|factor| Value::new(Type::Float, factor));
        self.compute(op, Type::Float, &[a, b, addend])
    }

    fn extreme(&mut self, ops: [Op; 3], a: Value, b: Value) -> Value {
        if a.ty != Type::Float {
            return self.by_type(ops, a, b);
        }
        // The instruction gives its second operand if either is NaN, so a constant goes there.
        let [a, b] = if b.constant().is_none() && a.constant().is_some() { [b, a] } else { [a, b] };
        let (extreme, is_nan) = (self.by_type(ops, a, b), self.ne(b, b));
        self.select(is_nan, a, extreme)
    }

    /// The quotient and the remainder.
    fn divide_integers(&mut self, a: Value, b: Value) -> [Value; 2] {
        let results = if a.ty == Type::Int {
            let [dividend, divisor] = [a, b].map(|value| self.abs(value).retyped(Type::Uint));
            let [quotient, remainder] = self.divide_unsigned(dividend, divisor);
            [(quotient, self.xor(a, b)), (remainder, a)].map(|(magnitude, sign)| {
                let negative = self.shr(sign, Value::int(31));
                let flipped = self.xor(negative, magnitude);
                self.sub(flipped, negative)
            })
        } else {
            self.divide_unsigned(a, b)
        };
        let by_zero = self.eq(b, Value::int(0));
        results.map(|result| self.select(by_zero, Value::from_bits(a.ty, !0), result))
    }

    /// Vector units cannot divide integers. A float estimate that is never too large gives 20 bits
    /// of the quotient, a second gives the rest to within one, and a comparison settles that.
    fn divide_unsigned(&mut self, a: Value, b: Value) -> [Value; 2] {
        if let Some(divisor) = b.constant().filter(|divisor| divisor.is_power_of_two()) {
            let quotient = self.shr(a, Value::uint(divisor.ilog2()));
            return [quotient, self.and(a, Value::uint(divisor - 1))];
        }
        let divisor = self.convert(b, Type::Float);
        let reciprocal = self.div(Value::float(1.0 - 4.0 * f32::EPSILON), divisor);
        let (mut quotient, mut remainder) = (Value::uint(0), a);
        for _ in 0..2 {
            let dividend = self.convert(remainder, Type::Float);
            let estimate = self.mul(dividend, reciprocal);
            let part = self.convert(estimate, Type::Uint);
            let taken = self.mul(part, b);
            (quotient, remainder) = (self.add(quotient, part), self.sub(remainder, taken));
        }
        let done = self.lt(remainder, b);
        let (more, less) = (self.add(quotient, Value::uint(1)), self.sub(remainder, b));
        [self.select(done, quotient, more), self.select(done, remainder, less)]
    }
}
