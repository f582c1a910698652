//! Writes arithmetic, loads and stores, with as many operands left in memory as x86 allows.

use super::Emitter;
use crate::shader::ir::Op;
use crate::shader::native::generator::encode::{Address, Base, INDEX, Rm, WORD, Width};
use crate::shader::native::generator::machine::{Access, Bank, Index, Value};
use crate::shader::native::generator::opcodes::*;
use crate::shader::native::generator::registers::Location;

impl Emitter<'_> {
    pub(super) fn compute(&mut self, op: Op, to: Value, operands @ [a, b, c]: [Value; 3]) {
        if op == Op::Select {
            let (mask, otherwise) = (self.registers.fetch(a), self.registers.fetch(c));
            let (then, to) = (self.registers.fetch_or_fold(b), self.result(to, &operands));
            let opcode = match self.width {
                Width::Ymm => VBLENDVPS.with(mask << 4),
                Width::Zmm => VBLENDMPS.masked(mask),
            };
            self.assembler().vector(opcode, to, otherwise, then);
        } else if op.arity() == 3 {
            self.fused(op, to, operands);
        } else if op.arity() == 1 {
            let (from, to) = (self.registers.fetch_or_fold(a), self.result(to, &operands));
            self.assembler().vector(opcode(op), to, 0, from);
        } else if self.registers.bank_of(a) == Bank::Mask {
            let (a, b) = (self.registers.fetch(a), self.registers.fetch(b));
            let to = self.result(to, &operands);
            self.assembler().vex(mask_opcode(op), true, to, a, Rm::Register(b));
        } else {
            let (opcode, [a, b]) = match exchanged_opcode(op) {
                Some(exchanged) if op == Op::ILess || self.prefers_exchange(a, b) => {
                    (exchanged, [b, a])
                }
                _ => (opcode(op), [a, b]),
            };
            let (a, b) = (self.registers.fetch(a), self.registers.fetch_or_fold(b));
            let to = self.result(to, &operands);
            self.assembler().vector(opcode, to, a, b);
        }
    }

    /// Whether the first of two operands is the better one to take from memory.
    fn prefers_exchange(&self, a: Value, b: Value) -> bool {
        match [a, b].map(|value| self.registers.location(value)) {
            [Location::Memory(_), Location::Register(_)] => true,
            [Location::Memory(first), Location::Memory(second)] => {
                second.is_scalar && !first.is_scalar && self.width == Width::Ymm
            }
            _ => false,
        }
    }

    /// A fused multiply-add overwrites one operand, and can take one other from memory.
    fn fused(&mut self, op: Op, to: Value, operands: [Value; 3]) {
        let cost_of_overwriting = |&i: &usize| match self.registers.location(operands[i]) {
            Location::Register(_) if self.registers.is_spent(operands[i]) => 0,
            Location::Memory(at) if at.is_scalar => 1,
            Location::Memory(_) => 2,
            Location::Register(_) => 3,
        };
        let overwritten = [2, 0, 1].into_iter().min_by_key(cost_of_overwriting).unwrap_or(2);
        let is_in_place = cost_of_overwriting(&overwritten) == 0;
        let [mut second, mut third] = [[1, 2], [0, 2], [0, 1]][overwritten];
        if self.prefers_exchange(operands[second], operands[third]) {
            (second, third) = (third, second);
        }
        let vvvv = self.registers.fetch(operands[second]);
        let rm = self.registers.fetch_or_fold(operands[third]);
        let register = match self.registers.location(operands[overwritten]) {
            Location::Register(register) if is_in_place => register,
            from => {
                let register = self.registers.temporary(Bank::Vector);
                self.registers.copy(Location::Register(register), from);
                register
            }
        };
        self.registers.overwrite(register, to);
        self.assembler().vector(fused_opcode(op, overwritten, third), register.number(), vvvv, rm);
    }

    pub(super) fn load(&mut self, to: Value, Access { address, index }: Access) {
        if let Index::Lanes(index) = index {
            // The result, the index and the mask must be three registers.
            let from = Rm::Memory(address.indexed(self.registers.fetch(index)));
            let bank = if self.width == Width::Zmm { Bank::Mask } else { Bank::Vector };
            let (mask, to) = (self.registers.temporary(bank).number(), self.result(to, &[]));
            let assembler = self.assembler();
            // Clearing the result ends its dependence on what the register held.
            assembler.vector(opcode(Op::Xor), to, to, Rm::Register(to));
            if bank == Bank::Mask {
                assembler.vex(KXNORW, true, mask, 0, Rm::Register(0));
                assembler.vector(VGATHERDPS.masked(mask), to, 0, from);
            } else {
                assembler.vector(VPCMPEQD, mask, mask, Rm::Register(mask));
                assembler.vector(VGATHERDPS, to, mask, from);
            }
        } else {
            let (from, to) = (self.uniform_address(address, index), self.result(to, &[]));
            let opcode = if from.is_scalar { VBROADCASTSS } else { VMOVUPS_LOAD };
            self.assembler().vector(opcode, to, 0, Rm::Memory(from));
        }
    }

    pub(super) fn store(&mut self, Access { address, index }: Access, value: Value) {
        let value = self.registers.fetch(value);
        let Index::Lanes(index) = index else {
            let to = self.uniform_address(address, index);
            return match to.is_scalar {
                true => self.assembler().vex(VMOVSS_STORE, false, value, 0, Rm::Memory(to)),
                false => self.assembler().vector(VMOVUPS_STORE, value, 0, Rm::Memory(to)),
            };
        };
        // AVX2 has no scatter, and that of AVX-512 is no faster than this.
        let (index, [indices, values]) =
            (self.registers.fetch(index), [0, 1].map(|n| self.registers.slot(n)));
        let assembler = self.assembler();
        assembler.vector(VMOVUPS_STORE, index, 0, Rm::Memory(indices));
        assembler.vector(VMOVUPS_STORE, value, 0, Rm::Memory(values));
        for lane in 0..assembler.width.lanes() {
            assembler.load_word(INDEX, Address::scalar(Base::Slots, indices.offset + 4 * lane));
            assembler.load_word(WORD, Address::scalar(Base::Slots, values.offset + 4 * lane));
            assembler.store_word(address.indexed(INDEX), WORD);
        }
        self.index = None;
    }

    fn uniform_address(&mut self, address: Address, index: Index) -> Address {
        let Index::Uniform(index) = index else { return address };
        if self.index.replace(index) != Some(index) {
            let register = self.registers.fetch(index);
            self.assembler().extract_index(register);
        }
        address.indexed(INDEX)
    }

    /// The register for `to`, which may be that of a spent operand.
    pub(super) fn result(&mut self, to: Value, operands: &[Value]) -> u8 {
        self.registers.release(operands.iter().copied());
        self.registers.define(to, self.preferred.get(&to).copied())
    }
}
