//! The built-in functions of GLSL 4 that work on the bits of integers.

use super::{Operand, scalar};
use crate::shader::ir::{Builder, Type, Value};

/// The result for a field of `bits` bits. A shift by 32 is a shift by 0, so an empty field is a
/// case of its own.
fn unless_empty(b: &mut Builder, bits: Value, result: Value) -> Value {
    let empty = b.eq(bits, Value::int(0));
    b.select(empty, Value::from_bits(result.ty(), 0), result)
}

pub fn extract(b: &mut Builder, value: Value, offset: Value, bits: Value) -> Value {
    let spare = b.sub(Value::int(32), bits);
    let above = b.sub(spare, offset);
    let at_top = b.shl(value, above);
    let field = b.shr(at_top, spare);
    unless_empty(b, bits, field)
}

pub fn insert(b: &mut Builder, [base, inserted, offset, bits]: [Value; 4]) -> Value {
    let ones = extract(b, Value::uint(!0), Value::int(0), bits);
    let (mask, shifted) = (b.shl(ones, offset), b.shl(inserted, offset));
    let difference = b.xor(base, shifted);
    let change = b.and(difference, mask);
    b.xor(base, change)
}

/// Takes neighbouring groups of 1, 2, 4, 8 and then 16 bits, and puts `join(low, high, width)` in
/// their place.
fn in_pairs(
    b: &mut Builder,
    x: Value,
    join: fn(&mut Builder, Value, Value, Value) -> Value,
) -> Value {
    let masks = [0x5555_5555, 0x3333_3333, 0x0f0f_0f0f, 0x00ff_00ff, 0x0000_ffff].map(Value::uint);
    masks.into_iter().enumerate().fold(x, |x, (level, mask)| {
        let width = Value::int(1 << level);
        let shifted = b.shr(x, width);
        let (low, high) = (b.and(x, mask), b.and(shifted, mask));
        join(b, low, high, width)
    })
}

pub fn reverse(b: &mut Builder, x: Value) -> Value {
    in_pairs(b, x, |b, low, high, width| {
        let raised = b.shl(low, width);
        b.or(raised, high)
    })
}

pub fn count_ones(b: &mut Builder, x: Value) -> Value {
    let count = in_pairs(b, x, |b, low, high, _| b.add(low, high));
    b.convert(count, Type::Int)
}

pub fn lowest_bit(b: &mut Builder, x: Value) -> Value {
    let x = b.convert(x, Type::Uint);
    let negated = b.neg(x);
    let lowest = b.and(x, negated);
    highest_bit(b, lowest)
}

/// For a negative number, the highest bit that is clear. With no such bit it is -1.
pub fn highest_bit(b: &mut Builder, mut x: Value) -> Value {
    if x.ty() == Type::Int {
        let sign = b.shr(x, Value::int(31));
        x = b.xor(x, sign);
    }
    for width in [1, 2, 4, 8, 16] {
        let shifted = b.shr(x, Value::int(width));
        x = b.or(x, shifted);
    }
    let count = count_ones(b, x);
    b.sub(count, Value::int(1))
}

/// The number that stands for 1.0 in a normalized field.
fn scale(bits: i32, ty: Type) -> Value {
    Value::float(((1 << (bits - i32::from(ty == Type::Int))) - 1) as f32)
}

/// Packs a vector as normalized fields, which are signed if `ty` is `Int`.
pub fn pack(b: &mut Builder, vector: &Operand, ty: Type) -> Vec<Value> {
    let bits = 32 / i32::from(vector.ty.rows);
    let least = Value::float(if ty == Type::Int { -1.0 } else { 0.0 });
    let word = vector.values.iter().zip(0..).fold(Value::uint(0), |word, (&x, field)| {
        let x = scalar::clamp(b, x, least, Value::float(1.0));
        let x = b.mul(x, scale(bits, ty));
        let x = b.round_even(x);
        let x = b.convert(x, Type::Int);
        insert(b, [word, x, Value::int(field * bits), Value::int(bits)])
    });
    vec![word]
}

pub fn unpack(b: &mut Builder, word: &Operand, fields: i32, ty: Type) -> Vec<Value> {
    let (word, bits) = (b.convert(word.values[0], ty), 32 / fields);
    let component = |field| {
        let x = extract(b, word, Value::int(field * bits), Value::int(bits));
        let x = b.convert(x, Type::Float);
        let x = b.div(x, scale(bits, ty));
        b.max(x, Value::float(-1.0))
    };
    (0..fields).map(component).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn functions_of_bits_agree_with_rust() {
        let b = &mut Builder::default();
        for bits in [0, 1, 6, 0x8000_0000, 0xdead_beef, 0x0012_3400, !0] {
            let (unsigned, signed) = (Value::uint(bits), Value::int(bits as i32));
            assert_eq!(reverse(b, signed).constant(), Some(bits.reverse_bits()));
            assert_eq!(count_ones(b, signed).constant(), Some(bits.count_ones()));
            assert_eq!(
                highest_bit(b, unsigned).constant(),
                Some(bits.checked_ilog2().unwrap_or(!0))
            );
            assert_eq!(
                lowest_bit(b, signed).constant(),
                Some(if bits == 0 { !0 } else { bits.trailing_zeros() })
            );
            assert_eq!(
                extract(b, signed, Value::int(8), Value::int(8)).constant(),
                Some((bits >> 8) as i8 as u32)
            );
        }
    }
}
