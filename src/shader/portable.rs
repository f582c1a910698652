//! The portable executor: one operation at a time, across a wave's columns.

use super::ir::Op;
use super::schedule::Task;
use crate::simd::{Column, Ints, Kernel, Lanes};

/// Does the tasks from `next` on for as long as they only compute and move words, and leaves
/// `next` after them.
pub(super) struct Portable<'a> {
    pub tasks: &'a [Task],
    pub next: &'a mut usize,
    pub columns: &'a mut [Column],
    pub constants: &'a [u32],
    pub lanes: usize,
}

impl Kernel for Portable<'_> {
    #[inline(always)]
    fn run<S: Lanes>(self, s: S) {
        let Self { tasks, next, columns, constants, lanes } = self;
        while let Some(task) = tasks.get(*next) {
            match *task {
                Task::Fill { to, slot } => columns[to as usize].fill(constants[slot as usize]),
                Task::Copy { to, from } => columns[to as usize] = columns[from as usize],
                Task::Compute { to, op, operands: [a, b, c] } => {
                    compute(
                        s,
                        op,
                        to as usize,
                        [a as usize, b as usize, c as usize],
                        columns,
                        lanes,
                    );
                }
                Task::Lookup { .. } | Task::Load { .. } | Task::Store { .. } => {
                    (0..lanes).for_each(|lane| access(task, lane, columns, constants));
                }
                _ => return,
            }
            *next += 1;
        }
    }
}

/// Does one lane of a task that has an index.
#[inline]
fn access(task: &Task, lane: usize, columns: &mut [Column], constants: &[u32]) {
    let read = |column: u32| columns[column as usize][lane];
    let (to, word) = match *task {
        Task::Lookup { to, slots, index } => (to as usize, constants[slots.clamped(read(index))]),
        Task::Load { to, columns: span, index } => {
            (to as usize, columns[span.clamped(read(index))][lane])
        }
        Task::Store { columns: span, index, value } => (span.clamped(read(index)), read(value)),
        _ => unreachable!("the task has no index"),
    };
    columns[to][lane] = word;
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
