//! Writes a region's function.
//!
//! At the head of a loop, only the values that go round it are in registers. At the end of an `if`,
//! the path that ran its body keeps its registers, and the path that skipped it is made to agree.

use super::encode::*;
use super::machine::{Access, Bank, Index, Instruction, Region, Value};
use super::registers::{File, Location, Register, Registers};
use crate::shader::hash::Map;
use crate::shader::ir::Op;
use crate::shader::lifetimes::Move;
use crate::shader::ssa::commutes;

/// How many registers of each bank the values that go round a loop must leave for its body.
const LOOP_RESERVE: u32 = 3;

/// Gives how many bytes of slots the function needs.
pub(super) fn emit(region: &Region, assembler: &mut Assembler) -> usize {
    let start = assembler.here();
    let mut emitter = Emitter {
        width: assembler.width,
        registers: Registers::new(region, assembler),
        branches: Vec::new(),
        loops: Vec::new(),
        detours: Vec::new(),
        index: None,
        successors: successors(region),
        preferred: Map::default(),
    };
    for (position, instruction) in region.instructions.iter().enumerate() {
        emitter.registers.begin(position, instruction);
        emitter.instruction(instruction);
        emitter
            .registers
            .release(instruction.uses().chain(instruction.definitions().iter().copied()));
    }

    let Emitter { width, mut registers, detours, .. } = emitter;
    registers.assembler.advance(region.vectors * width.bytes());
    registers.assembler.jump_to(Condition::Below, start);
    registers.assembler.leave();
    for (Edge { jump, moves }, target) in detours {
        registers.assembler.aim(jump, registers.assembler.here());
        registers.shuffle(moves);
        registers.assembler.jump_to(Condition::Always, target);
    }
    registers.slot_bytes()
}

/// For each value that goes round a loop, the one that takes its place in the next iteration.
fn successors(region: &Region) -> Map<Value, Value> {
    let (mut open, mut successors) = (Vec::new(), Map::default());
    for instruction in &region.instructions {
        match instruction {
            Instruction::Loop { current, .. } => open.push(current),
            Instruction::EndLoop { next } => {
                successors.extend(open.pop().into_iter().flatten().zip(next));
            }
            _ => {}
        }
    }
    successors
}

/// A jump, and the moves that must be made before its target.
struct Edge {
    jump: Jump,
    moves: Vec<Move<Location>>,
}

struct OpenBranch {
    jump: Jump,
    /// The registers, and the places of the results, on the path that skips the body.
    file: File,
    skipped: Vec<Location>,
}

struct OpenLoop {
    head: usize,
    /// Where the values that go round are at the head.
    current: Vec<Location>,
    exits: Vec<Edge>,
    /// The registers, and the places of the results, after the loop. Its first exit decides them.
    after: Option<(File, Vec<Location>)>,
}

struct Emitter<'a> {
    width: Width,
    registers: Registers<'a>,
    branches: Vec<OpenBranch>,
    loops: Vec<OpenLoop>,
    /// Edges whose moves are written after the function, each with its target.
    detours: Vec<(Edge, usize)>,
    /// What the register [`INDEX`] holds.
    index: Option<Value>,
    successors: Map<Value, Value>,
    /// The register that would spare a value a move at the end of its loop.
    preferred: Map<Value, Register>,
}

impl Emitter<'_> {
    fn instruction(&mut self, instruction: &Instruction) {
        match *instruction {
            Instruction::Compute { op, to, operands } => self.compute(op, to, operands),
            Instruction::Permute { to, index, table } => {
                let (vvvv, to) = (self.registers.fetch(index), self.result(to, &[index]));
                self.assembler().vector(VPERMPS, to, vvvv, Rm::Memory(table));
            }
            Instruction::Load { to, from } => self.load(to, from),
            Instruction::Store { to, value } => self.store(to, value),
            Instruction::Export { to, value } => {
                self.store(Access { address: to, index: Index::None }, value);
                self.registers.note_stored(value, to);
            }
            Instruction::If { condition, ref skipped } => {
                let jump = self.jump_if_none(condition);
                let (file, skipped) = (self.registers.file(), self.locations(skipped));
                self.branches.push(OpenBranch { jump, file, skipped });
            }
            Instruction::EndIf { ref results, ref taken } => {
                let OpenBranch { jump, file, skipped } =
                    self.branches.pop().expect("an `if` is open");
                let places = self.pass(results, taken, 0);
                let mut moves = self.registers.join(&file, results);
                moves.extend(moves_between(&places, &skipped));
                self.land([Edge { jump, moves }]);
            }
            Instruction::Loop { ref current, ref initial } => {
                self.registers.evict_all();
                let places = self.pass(current, initial, LOOP_RESERVE);
                for value in current {
                    let register = self.registers.register_of(*value);
                    self.preferred.extend(register.map(|r| (self.successors[value], r)));
                }
                let head = self.land([]);
                self.loops.push(OpenLoop { head, current: places, exits: Vec::new(), after: None });
            }
            Instruction::Exit { unless, ref results, ref values } => {
                let (jump, sources) = (self.jump_if_none(unless), self.locations(values));
                let open = self.loops.last_mut().expect("a loop is open");
                let (_, places) = open.after.get_or_insert_with(|| {
                    let inside = self.registers.replace_file(File::EMPTY);
                    let places = self.registers.place(results, &sources, 0);
                    (self.registers.replace_file(inside), places)
                });
                open.exits.push(Edge { jump, moves: moves_between(places, &sources) });
            }
            Instruction::EndLoop { ref next } => {
                let OpenLoop { head, current, exits, after } =
                    self.loops.pop().expect("a loop is open");
                self.registers.shuffle(moves_between(&current, &self.locations(next)));
                self.assembler().jump_to(Condition::Always, head);
                self.registers.replace_file(after.expect("a loop has an exit").0);
                self.land(exits);
            }
        }
    }

    /// Defines `results` as copies of `values`, and says where they are.
    fn pass(&mut self, results: &[Value], values: &[Value], reserve: u32) -> Vec<Location> {
        let sources = self.locations(values);
        self.registers.release(values.iter().copied());
        let places = self.registers.place(results, &sources, reserve);
        self.registers.shuffle(moves_between(&places, &sources));
        places
    }

    /// Makes this point, which it gives, the target of `edges`.
    fn land(&mut self, edges: impl IntoIterator<Item = Edge>) -> usize {
        let here = self.assembler().here();
        for edge in edges {
            if edge.moves.iter().all(|step| step.to == step.from) {
                self.assembler().aim(edge.jump, here);
            } else {
                self.detours.push((edge, here));
            }
        }
        self.index = None;
        here
    }

    fn jump_if_none(&mut self, mask: Value) -> Jump {
        let mask = self.registers.fetch(mask);
        match self.width {
            Width::Ymm => self.assembler().vector(VTESTPS, mask, 0, Rm::Register(mask)),
            Width::Zmm => self.assembler().vex(KORTESTW, false, mask, 0, Rm::Register(mask)),
        }
        self.assembler().jump(Condition::Zero)
    }

    fn compute(&mut self, op: Op, to: Value, operands @ [a, b, c]: [Value; 3]) {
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
        // The opcodes of the forms 132, 213 and 231 are 16 apart.
        let form = match (overwritten, third) {
            (2, _) => 0x20,
            (_, 2) => 0x10,
            _ => 0x00,
        };
        let byte = match op {
            Op::MulAdd => 0x98,
            Op::MulSub => 0x9A,
            _ => 0x9C,
        };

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
        self.assembler().vector(Opcode::x38(byte + form), register.number(), vvvv, rm);
    }

    fn load(&mut self, to: Value, Access { address, index }: Access) {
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

    fn store(&mut self, Access { address, index }: Access, value: Value) {
        let value = self.registers.fetch(value);
        let Index::Lanes(index) = index else {
            let to = self.uniform_address(address, index);
            return self.assembler().vector(VMOVUPS_STORE, value, 0, Rm::Memory(to));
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
    fn result(&mut self, to: Value, operands: &[Value]) -> u8 {
        self.registers.release(operands.iter().copied());
        self.registers.define(to, self.preferred.get(&to).copied())
    }

    fn locations(&self, values: &[Value]) -> Vec<Location> {
        values.iter().map(|&value| self.registers.location(value)).collect()
    }

    fn assembler(&mut self) -> &mut Assembler {
        self.registers.assembler
    }
}

fn moves_between(places: &[Location], sources: &[Location]) -> Vec<Move<Location>> {
    places.iter().zip(sources).map(|(&to, &from)| Move { to, from }).collect()
}

/// The instruction for an operation on one vector or two.
fn opcode(op: Op) -> Opcode {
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
fn exchanged_opcode(op: Op) -> Option<Opcode> {
    match op {
        Op::FLess => Some(opcode(op).with(14)),
        Op::FLessEqual => Some(opcode(op).with(13)),
        Op::ILess => Some(Opcode::x66(0x66)),
        _ => commutes(op).then(|| opcode(op)),
    }
}

/// The instruction for an operation on two of AVX-512's masks.
fn mask_opcode(op: Op) -> Opcode {
    Opcode::plain(match op {
        Op::And => 0x41,
        Op::AndNot => 0x42,
        Op::Or => 0x45,
        Op::Xor => 0x47,
        _ => unreachable!("{op:?} is not done on masks"),
    })
}
