//! The arithmetic of the portable executor: one operation at a time, across a wave's columns.

use super::ir::Op;
use super::schedule::Task;
use crate::simd::{Column, Ints, Kernel, Lanes};

/// Does the tasks from `next` on for as long as they are arithmetic, and leaves `next` after them.
pub(super) struct Arithmetic<'a> {
    pub tasks: &'a [Task],
    pub next: &'a mut usize,
    pub columns: &'a mut [Column],
    pub constants: &'a [u32],
    pub lanes: usize,
}

impl Kernel for Arithmetic<'_> {
    #[inline(always)]
    fn run<S: Lanes>(self, s: S) {
        loop {
            match self.tasks.get(*self.next) {
                Some(&Task::Fill { to, slot }) => {
                    self.columns[to as usize] = Column::splat(self.constants[slot as usize]);
                }
                Some(&Task::Compute { to, op, operands }) => {
                    compute(
                        s,
                        op,
                        to as usize,
                        operands.map(|n| n as usize),
                        self.columns,
                        self.lanes,
                    );
                }
                _ => return,
            }
            *self.next += 1;
        }
    }
}

#[inline(always)]
fn compute<S: Lanes>(
    s: S,
    op: Op,
    to: usize,
    from: [usize; 3],
    columns: &mut [Column],
    lanes: usize,
) {
    assert!(to.max(from[0]).max(from[1]).max(from[2]) < columns.len());
    macro_rules! each {
        ($view:ident: |$($operand:ident),*| $result:expr) => {{
            let mut lane = 0;
            while lane < lanes {
                let [$($operand),*, ..] = from;
                $(let $operand = columns[$operand].$view(s, lane);)*
                let result: Ints<S> = $result;
                columns[to].set_ints(lane, result);
                lane += S::N;
            }
        }};
    }
    match op {
        Op::FAdd => each!(floats: |a, b| (a + b).to_bits()),
        Op::FSub => each!(floats: |a, b| (a - b).to_bits()),
        Op::FMul => each!(floats: |a, b| (a * b).to_bits()),
        Op::FDiv => each!(floats: |a, b| (a / b).to_bits()),
        Op::MulAdd => each!(floats: |a, b, c| a.mul_add(b, c).to_bits()),
        Op::MulSub => each!(floats: |a, b, c| a.mul_add(b, -c).to_bits()),
        Op::NegMulAdd => each!(floats: |a, b, c| (-a).mul_add(b, c).to_bits()),
        Op::FMin => each!(floats: |a, b| a.min(b).to_bits()),
        Op::FMax => each!(floats: |a, b| a.max(b).to_bits()),
        Op::Sqrt => each!(floats: |a| a.sqrt().to_bits()),
        Op::Floor => each!(floats: |a| a.floor().to_bits()),
        Op::Ceil => each!(floats: |a| a.ceil().to_bits()),
        Op::Trunc => each!(floats: |a| a.trunc().to_bits()),
        Op::RoundEven => each!(floats: |a| a.round_even().to_bits()),
        Op::FLess => each!(floats: |a, b| a.lt(b).to_ints()),
        Op::FLessEqual => each!(floats: |a, b| a.le(b).to_ints()),
        Op::FEqual => each!(floats: |a, b| a.eq(b).to_ints()),
        Op::FNotEqual => each!(floats: |a, b| !a.eq(b).to_ints()),
        Op::FloatToInt => each!(floats: |a| a.truncate()),
        Op::IntToFloat => each!(ints: |a| a.to_floats().to_bits()),
        Op::IAdd => each!(ints: |a, b| a + b),
        Op::ISub => each!(ints: |a, b| a - b),
        Op::IMul => each!(ints: |a, b| a * b),
        Op::IMin => each!(ints: |a, b| a.min(b)),
        Op::IMax => each!(ints: |a, b| a.max(b)),
        Op::UMin => each!(ints: |a, b| a.min_unsigned(b)),
        Op::UMax => each!(ints: |a, b| a.max_unsigned(b)),
        Op::ILess => each!(ints: |a, b| a.lt(b).to_ints()),
        Op::IEqual => each!(ints: |a, b| a.eq(b).to_ints()),
        Op::And => each!(ints: |a, b| a & b),
        Op::AndNot => each!(ints: |a, b| !a & b),
        Op::Or => each!(ints: |a, b| a | b),
        Op::Xor => each!(ints: |a, b| a ^ b),
        Op::ShiftLeft => each!(ints: |a, b| a.shl_each(b)),
        Op::ShiftRight => each!(ints: |a, b| a.shr_unsigned_each(b)),
        Op::ShiftRightSigned => each!(ints: |a, b| a.shr_each(b)),
        Op::Select => each!(ints: |a, b, c| a & b | !a & c),
        Op::QuadSwizzle(p) => each!(ints: |a| a.swizzle_quads([p, p >> 2, p >> 4, p >> 6])),
    }
}
