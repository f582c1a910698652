//! Which instruction does what. Each has the same opcode under VEX and EVEX, if it has both.

use super::encode::Opcode;
use crate::shader::ir::Op;
use crate::shader::ssa::commutes;

pub(super) const VMOVUPS_LOAD: Opcode = Opcode::plain(0x10);
pub(super) const VMOVUPS_STORE: Opcode = Opcode::plain(0x11);
pub(super) const VMOVSS_STORE: Opcode = Opcode::xf3(0x11);
pub(super) const VBROADCASTSS: Opcode = Opcode::x38(0x18).reading_words();
pub(super) const VGATHERDPS: Opcode = Opcode::x38(0x92).reading_words();
pub(super) const VCVTTPS2DQ: Opcode = Opcode::xf3(0x5B);
pub(super) const VPERMPS: Opcode = Opcode::x38(0x16);
pub(super) const VPCMPEQD: Opcode = Opcode::x66(0x76);
pub(super) const VBLENDVPS: Opcode = Opcode::x3a(0x4A);
pub(super) const VBLENDMPS: Opcode = Opcode::x38(0x65);
pub(super) const VTESTPS: Opcode = Opcode::x38(0x0E);
pub(super) const KMOVW_LOAD: Opcode = Opcode::plain(0x90);
pub(super) const KMOVW_STORE: Opcode = Opcode::plain(0x91);
pub(super) const KORTESTW: Opcode = Opcode::plain(0x98);
pub(super) const KXNORW: Opcode = Opcode::plain(0x46);

/// The instruction for an operation on one vector or two.
pub(super) fn opcode(op: Op) -> Opcode {
    const VCMPPS: Opcode = Opcode::plain(0xC2);
    const VROUNDPS: Opcode = Opcode::x3a(0x08);
    match op {
        Op::FAdd => Opcode::plain(0x58),
        Op::FSub => Opcode::plain(0x5C),
        Op::FMul => Opcode::plain(0x59),
        Op::FDiv => Opcode::plain(0x5E),
        Op::FMin => Opcode::plain(0x5D),
        Op::FMax => Opcode::plain(0x5F),
        Op::Sqrt => Opcode::plain(0x51),
        Op::RoundEven => VROUNDPS.with(8),
        Op::Floor => VROUNDPS.with(9),
        Op::Ceil => VROUNDPS.with(10),
        Op::Trunc => VROUNDPS.with(11),
        Op::FEqual => VCMPPS.with(0),
        Op::FLess => VCMPPS.with(1),
        Op::FLessEqual => VCMPPS.with(2),
        Op::FNotEqual => VCMPPS.with(4),
        Op::FloatToInt => VCVTTPS2DQ,
        Op::IntToFloat => Opcode::plain(0x5B),
        Op::IAdd => Opcode::x66(0xFE),
        Op::ISub => Opcode::x66(0xFA),
        Op::IMul => Opcode::x38(0x40),
        Op::IMin => Opcode::x38(0x39),
        Op::IMax => Opcode::x38(0x3D),
        Op::UMin => Opcode::x38(0x3B),
        Op::UMax => Opcode::x38(0x3F),
        Op::IEqual => VPCMPEQD,
        Op::And => Opcode::plain(0x54),
        Op::AndNot => Opcode::plain(0x55),
        Op::Or => Opcode::plain(0x56),
        Op::Xor => Opcode::plain(0x57),
        Op::ShiftLeft => Opcode::x38(0x47),
        Op::ShiftRight => Opcode::x38(0x45),
        Op::ShiftRightSigned => Opcode::x38(0x46),
        Op::QuadSwizzle(lanes) => Opcode::x3a(0x04).with(lanes),
        Op::ILess | Op::MulAdd | Op::MulSub | Op::NegMulAdd | Op::Select => {
            unreachable!("{op:?} has no one opcode")
        }
    }
}

/// The instruction for an operation whose two operands have changed places.
pub(super) fn exchanged_opcode(op: Op) -> Option<Opcode> {
    match op {
        Op::FLess => Some(opcode(op).with(14)),
        Op::FLessEqual => Some(opcode(op).with(13)),
        Op::ILess => Some(Opcode::x66(0x66)),
        _ => commutes(op).then(|| opcode(op)),
    }
}

/// The instruction for an operation on two of AVX-512's masks.
pub(super) fn mask_opcode(op: Op) -> Opcode {
    Opcode::plain(match op {
        Op::And => 0x41,
        Op::AndNot => 0x42,
        Op::Or => 0x45,
        Op::Xor => 0x47,
        _ => unreachable!("{op:?} is not done on masks"),
    })
}

/// The fused instruction that overwrites operand number `overwritten` of `op`, and that takes
/// number `last` as its register or memory operand.
pub(super) fn fused_opcode(op: Op, overwritten: usize, last: usize) -> Opcode {
    // The opcodes of the forms 132, 213 and 231 are 16 apart.
    let form = match (overwritten, last) {
        (2, _) => 0x20,
        (_, 2) => 0x10,
        _ => 0x00,
    };
    Opcode::x38(
        form + match op {
            Op::MulAdd => 0x98,
            Op::MulSub => 0x9A,
            Op::NegMulAdd => 0x9C,
            _ => unreachable!("{op:?} is not fused"),
        },
    )
}
