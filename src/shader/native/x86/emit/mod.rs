//! Writes a region's function.
//!
//! At the head of a loop, only the values that go round it are in registers. At the end of an `if`,
//! the path that ran its body keeps its registers, and the path that skipped it is made to agree.

mod operations;

use super::encode::{Assembler, Condition, Jump, Rm, Width};
use super::machine::{Access, Index, Instruction, Region, Value};
use super::opcodes::{KORTESTW, VPERMPS, VTESTPS};
use super::registers::{File, Location, Register, Registers};
use crate::shader::hash::Map;
use crate::shader::lifetimes::Move;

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
    /// What the register [`INDEX`](super::encode::INDEX) holds.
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
