//! Algebraic identities. Each holds for all operands, infinities and the sign of zero included.

use super::{Graph, Id, Kind};
use crate::shader::ir::Op;

const ONE: u32 = 1.0_f32.to_bits();
const MINUS_ZERO: u32 = (-0.0_f32).to_bits();

impl Graph {
    /// A cheaper or more usual form of an operation whose operands are not all constants.
    pub(super) fn simplify(&mut self, op: Op, [a, b, c]: [Id; 3]) -> Option<Id> {
        // Constants go second, and other operands in a fixed order, so that equal nodes look equal.
        let rank = |id: Id| (self.constant_of(id).is_some(), id);
        if commutes(op) && rank(a) > rank(b) {
            return Some(self.compute(op, &[b, a, c][..op.arity()]));
        }
        match op {
            Op::Select => self.simplify_select(a, b, c),
            Op::QuadSwizzle(_) => self.is_uniform(a).then_some(a),
            Op::FNotEqual if a == b && self.is_never_nan(a) => Some(Id::FALSE),
            Op::And | Op::AndNot | Op::Or | Op::Xor => self.simplify_bits(op, a, b),
            _ if op.arity() == 1 => None,
            _ => self.simplify_with_constant(op, a, self.constant_of(b)?, c),
        }
    }

    fn simplify_with_constant(&mut self, op: Op, a: Id, b: u32, c: Id) -> Option<Id> {
        Some(match (op, b) {
            (Op::FMul, ONE) | (Op::FAdd, MINUS_ZERO) | (Op::FSub, 0) => a,
            (Op::IAdd | Op::ISub, 0) => a,
            (Op::ShiftLeft | Op::ShiftRight | Op::ShiftRightSigned, 0) => a,
            (Op::MulAdd, ONE) => self.compute(Op::FAdd, &[a, c]),
            (Op::MulSub, ONE) => self.compute(Op::FSub, &[a, c]),
            (Op::NegMulAdd, ONE) => self.compute(Op::FSub, &[c, a]),
            // The reciprocal of a power of two is exact.
            (Op::FDiv, _) if b << 9 == 0 && f32::from_bits(b).recip().is_normal() => {
                let reciprocal = self.word(f32::from_bits(b).recip().to_bits());
                self.compute(Op::FMul, &[a, reciprocal])
            }
            (Op::IMul, 0) => Id::ZERO,
            (Op::IMul, _) if b.is_power_of_two() => {
                let count = self.word(b.ilog2());
                self.compute(Op::ShiftLeft, &[a, count])
            }
            _ => return None,
        })
    }

    fn simplify_bits(&mut self, op: Op, a: Id, b: Id) -> Option<Id> {
        let zero = self[a].class.zero();
        let (not_a, not_b) = (self.negated(a), self.negated(b));
        Some(match (op, self.constant_of(a), self.constant_of(b)) {
            (Op::And, _, Some(u32::MAX)) | (Op::Or | Op::Xor, _, Some(0)) => a,
            (Op::And | Op::AndNot, _, Some(0)) | (Op::Or, _, Some(u32::MAX)) => b,
            (Op::AndNot, Some(0), _) => b,
            (Op::AndNot, Some(u32::MAX), _) => zero,
            (Op::AndNot, _, Some(u32::MAX)) => self.compute(Op::Xor, &[a, b]),
            (Op::And | Op::Or, ..) if a == b => a,
            (Op::AndNot | Op::Xor, ..) if a == b => zero,
            (Op::And, ..) if not_a.is_some() => self.compute(Op::AndNot, &[not_a?, b]),
            (Op::And, ..) if not_b.is_some() => self.compute(Op::AndNot, &[not_b?, a]),
            (Op::AndNot, ..) if not_a.is_some() => self.and(not_a?, b),
            (Op::Or, ..) => {
                let [excluded, rest, _] = self.operands_of(Op::AndNot, b)?;
                (excluded == a).then(|| self.or(a, rest))?
            }
            (Op::Xor, ..) => self.operands_of(Op::Xor, a).filter(|inner| inner[1] == b)?[0],
            _ => return None,
        })
    }

    fn simplify_select(&mut self, condition: Id, then: Id, otherwise: Id) -> Option<Id> {
        if condition == Id::TRUE || then == otherwise {
            return Some(then);
        }
        if condition == Id::FALSE {
            return Some(otherwise);
        }
        if let Some(opposite) = self.negated(condition) {
            return Some(self.select(opposite, otherwise, then));
        }
        let nested = |id| self.operands_of(Op::Select, id).filter(|inner| inner[0] == condition);
        match (nested(then), nested(otherwise)) {
            (Some([_, then, _]), _) => Some(self.select(condition, then, otherwise)),
            (_, Some([_, _, otherwise])) => Some(self.select(condition, then, otherwise)),
            _ => None,
        }
    }

    fn is_never_nan(&self, id: Id) -> bool {
        let is_number =
            |id| self.constant_of(id).is_some_and(|bits| !f32::from_bits(bits).is_nan());
        match self[id].kind {
            Kind::Compute(Op::IntToFloat) => true,
            Kind::Compute(Op::FMin | Op::FMax) => is_number(self[id].operands[1]),
            _ => false,
        }
    }

    /// What `id` is the complement of.
    fn negated(&self, id: Id) -> Option<Id> {
        let [operand, ones, _] = self.operands_of(Op::Xor, id)?;
        (self.constant_of(ones) == Some(!0)).then_some(operand)
    }

    fn operands_of(&self, op: Op, id: Id) -> Option<[Id; 3]> {
        (self[id].kind == Kind::Compute(op)).then_some(self[id].operands)
    }
}

/// Whether the first two operands of `op` may be exchanged.
pub(in crate::shader) fn commutes(op: Op) -> bool {
    use Op::*;
    matches!(op, FAdd | FMul | MulAdd | MulSub | NegMulAdd | FEqual | FNotEqual)
        || matches!(op, IAdd | IMul | IMin | IMax | UMin | UMax | IEqual | And | Or | Xor)
}
