//! Where each value is, as the code is written.
//!
//! When registers run out, the value whose next use is furthest away gives up its own (Belady's
//! rule). Most instructions can take an operand from memory, so it often needs none again.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::encode::{Address, Assembler, Base, Rm, Width};
use super::machine::{Bank, Instruction, Region, Value};
use super::opcodes::{KMOVW_LOAD, KMOVW_STORE, VBROADCASTSS, VMOVUPS_LOAD, VMOVUPS_STORE};
use crate::shader::lifetimes::{Lifetimes, Move, sequence};

/// The slots that hold something only for the length of one instruction or set of moves.
const SCRATCH_SLOTS: u32 = 2;
/// AVX-512's mask registers follow the vector registers in a [`File`].
const FIRST_MASK: u8 = 32;

/// A register of either bank.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Register(u8);

impl Register {
    /// Its number within its bank.
    pub fn number(self) -> u8 {
        self.0 % FIRST_MASK
    }

    fn bit(self) -> u64 {
        1 << self.0
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Location {
    Register(Register),
    Memory(Address),
}

#[derive(Clone, Copy)]
struct Tenant {
    value: Value,
    /// Whether the value's home holds it too.
    is_stored: bool,
}

/// What each register holds. A value that is in none is at its home.
#[derive(Clone)]
pub(super) struct File([Option<Tenant>; 40]);

impl File {
    pub const EMPTY: Self = Self([None; 40]);

    fn tenants(&self) -> impl Iterator<Item = (Register, Tenant)> + use<> {
        (0..).map(Register).zip(self.0).filter_map(|(register, tenant)| Some((register, tenant?)))
    }
}

struct State {
    bank: Bank,
    register: Option<Register>,
    home: Option<Address>,
    /// The positions of its uses that are still to come, from the last to the next.
    uses: Vec<usize>,
}

pub(super) struct Registers<'a> {
    pub assembler: &'a mut Assembler,
    values: Vec<State>,
    lifetimes: Lifetimes,
    file: File,
    /// The registers that hold a value, and those that the current instruction needs, as bits.
    occupied: u64,
    pinned: u64,
    position: usize,
    /// Each slot, after the position from which it is free.
    slots: BinaryHeap<Reverse<(usize, u32)>>,
}

impl<'a> Registers<'a> {
    pub fn new(region: &Region, assembler: &'a mut Assembler) -> Self {
        let mut values: Vec<_> = (region.definitions.iter())
            .map(|d| State { bank: d.bank, register: None, home: d.home, uses: Vec::new() })
            .collect();
        let mut lifetimes = Lifetimes::default();
        for (position, instruction) in region.instructions.iter().enumerate() {
            for value in instruction.uses().chain(instruction.definitions().iter().copied()) {
                lifetimes.mention(value.index(), position);
            }
            instruction.uses().for_each(|value| values[value.index()].uses.push(position));
            match instruction {
                Instruction::Loop { .. } => lifetimes.begin_loop(position),
                Instruction::EndLoop { .. } => lifetimes.end_loop(position),
                _ => {}
            }
        }
        values.iter_mut().for_each(|state| state.uses.reverse());
        let (file, slots) = (File::EMPTY, BinaryHeap::new());
        Self { assembler, values, lifetimes, file, occupied: 0, pinned: 0, position: 0, slots }
    }

    /// How many bytes of slots the code has needed.
    pub fn slot_bytes(&self) -> usize {
        (self.slots.len() + SCRATCH_SLOTS as usize) * self.assembler.width.bytes() as usize
    }

    pub fn slot(&self, number: u32) -> Address {
        Address::vector(Base::Slots, number * self.assembler.width.bytes())
    }

    /// Moves on to `instruction`, whose operands keep the registers that they have.
    pub fn begin(&mut self, position: usize, instruction: &Instruction) {
        (self.position, self.pinned) = (position, 0);
        for value in instruction.uses() {
            self.values[value.index()].uses.pop();
        }
        if instruction.uses().count() <= 3 {
            let registers = instruction.uses().filter_map(|value| self.register_of(value));
            self.pinned = registers.fold(0, |bits, register| bits | register.bit());
        }
    }

    pub fn bank_of(&self, value: Value) -> Bank {
        self.values[value.index()].bank
    }

    pub fn register_of(&self, value: Value) -> Option<Register> {
        self.values[value.index()].register
    }

    pub fn location(&self, value: Value) -> Location {
        let State { register, home, .. } = self.values[value.index()];
        let memory = || Location::Memory(home.expect("a value in no register has a home"));
        register.map_or_else(memory, Location::Register)
    }

    /// Whether no later instruction uses `value`, unless a loop goes round again.
    pub fn is_spent(&self, value: Value) -> bool {
        self.values[value.index()].uses.is_empty()
    }

    /// Brings `value` into a register for the current instruction.
    pub fn fetch(&mut self, value: Value) -> u8 {
        let register = self.register_of(value).unwrap_or_else(|| {
            let register = self.temporary(self.bank_of(value));
            self.copy(Location::Register(register), self.location(value));
            self.occupy(register, value, true);
            register
        });
        self.pinned |= register.bit();
        register.number()
    }

    /// `value` as an operand that may be in memory. It gets a register if it is needed again soon.
    pub fn fetch_or_fold(&mut self, value: Value) -> Rm {
        const SOON: usize = 8;
        let State { uses, bank, .. } = &self.values[value.index()];
        let is_needed_soon = uses.last().is_some_and(|&next| next <= self.position + SOON);
        let is_worth_a_register = is_needed_soon && self.free(*bank).count_ones() > 1;
        match self.location(value) {
            Location::Memory(at) if self.can_fold(value, at) && !is_worth_a_register => {
                Rm::Memory(at)
            }
            _ => Rm::Register(self.fetch(value)),
        }
    }

    fn can_fold(&self, value: Value, at: Address) -> bool {
        self.bank_of(value) == Bank::Vector && (!at.is_scalar || self.assembler.width == Width::Zmm)
    }

    /// A register that holds nothing, for the current instruction.
    pub fn temporary(&mut self, bank: Bank) -> Register {
        if self.free(bank) == 0 {
            let candidates = self.all(bank) & !self.pinned;
            let tenants =
                self.file.tenants().filter(|(register, _)| candidates & register.bit() != 0);
            let victim = tenants.max_by_key(|&(_, Tenant { value, is_stored })| {
                let next =
                    self.values[value.index()].uses.last().map_or(usize::MAX / 4, |&next| next);
                // A value that memory already holds is cheaper to give up.
                (next - self.position) * if is_stored { 3 } else { 1 }
            });
            self.evict(victim.expect("an instruction needs few registers").0);
        }
        let register = Register(self.free(bank).trailing_zeros() as u8);
        self.pinned |= register.bit();
        register
    }

    /// Frees the registers of those of `values` that are spent.
    pub fn release(&mut self, values: impl IntoIterator<Item = Value>) {
        for value in values {
            if let Some(register) = self.register_of(value).filter(|_| self.is_spent(value)) {
                self.vacate(register);
            }
        }
    }

    /// A register for the result of the current instruction, which is `preferred` if that is free.
    pub fn define(&mut self, value: Value, preferred: Option<Register>) -> u8 {
        let bank = self.bank_of(value);
        let preferred = preferred.filter(|register| self.free(bank) & register.bit() != 0);
        let register = preferred.unwrap_or_else(|| self.temporary(bank));
        self.occupy(register, value, false);
        register.number()
    }

    /// Gives a register that is temporary, or whose value is spent, to the instruction's result.
    pub fn overwrite(&mut self, register: Register, value: Value) {
        self.vacate(register);
        self.occupy(register, value, false);
    }

    /// Notes that `value`, which is in a register, has been stored where it can be found again.
    pub fn note_stored(&mut self, value: Value, at: Address) {
        let state = &mut self.values[value.index()];
        if let (Some(register), None) = (state.register, state.home) {
            state.home = Some(at);
            self.file.0[register.0 as usize] = Some(Tenant { value, is_stored: true });
        }
    }

    /// Sends every value that has a later use to its home.
    pub fn evict_all(&mut self) {
        for (register, Tenant { value, .. }) in self.file.tenants() {
            if !self.is_spent(value) {
                self.evict(register);
            }
        }
    }

    /// Gives each of `values` a place, if possible the register that its source is in. At least
    /// `reserve` registers of each bank are left free.
    pub fn place(&mut self, values: &[Value], sources: &[Location], reserve: u32) -> Vec<Location> {
        self.pinned = 0;
        for insist in [true, false] {
            for (&value, &source) in values.iter().zip(sources) {
                let free = self.free(self.bank_of(value));
                let register = match source {
                    _ if self.register_of(value).is_some() || free.count_ones() <= reserve => {
                        continue;
                    }
                    Location::Register(register) if free & register.bit() != 0 => register,
                    _ if insist => continue,
                    _ => Register(free.trailing_zeros() as u8),
                };
                self.occupy(register, value, false);
            }
        }
        let place = |&value: &Value| match self.register_of(value) {
            Some(register) => Location::Register(register),
            None => Location::Memory(self.home(value)),
        };
        values.iter().map(place).collect()
    }

    pub fn file(&self) -> File {
        self.file.clone()
    }

    /// Takes the registers to hold what `file` says, and gives what they were taken to hold before.
    pub fn replace_file(&mut self, file: File) -> File {
        let before = self.file();
        before.tenants().for_each(|(register, _)| self.vacate(register));
        for (register, Tenant { value, is_stored }) in file.tenants() {
            self.occupy(register, value, is_stored);
        }
        before
    }

    /// The moves with which a path that had `other` in its registers can join the current one.
    /// The values that the join defines, `results`, are left to the caller.
    pub fn join(&mut self, other: &File, results: &[Value]) -> Vec<Move<Location>> {
        let mut moves = Vec::new();
        for (register, Tenant { value, .. }) in self.file.tenants() {
            if results.contains(&value) {
                continue;
            }
            let from = match other.tenants().find(|(_, tenant)| tenant.value == value) {
                Some((from, tenant)) => {
                    self.file.0[register.0 as usize] = Some(tenant);
                    Location::Register(from)
                }
                None => Location::Memory(self.home(value)),
            };
            moves.push(Move { to: Location::Register(register), from });
        }
        for (from, Tenant { value, is_stored }) in other.tenants() {
            if !is_stored && !self.is_spent(value) && self.register_of(value).is_none() {
                moves.push(Move { to: self.location(value), from: Location::Register(from) });
            }
        }
        moves
    }

    /// Writes moves that are to happen at once.
    pub fn shuffle(&mut self, moves: Vec<Move<Location>>) {
        for Move { to, from } in sequence(moves, Location::Memory(self.slot(0))) {
            self.copy(to, from);
        }
    }

    pub fn copy(&mut self, to: Location, from: Location) {
        let is_mask = |register: Register| register.0 >= FIRST_MASK;
        match (to, from) {
            (Location::Register(to), from) => {
                let (opcode, from) = match from {
                    Location::Register(from) => (VMOVUPS_LOAD, Rm::Register(from.number())),
                    Location::Memory(at) if at.is_scalar => (VBROADCASTSS, Rm::Memory(at)),
                    Location::Memory(at) => (VMOVUPS_LOAD, Rm::Memory(at)),
                };
                if is_mask(to) {
                    self.assembler.vex(KMOVW_LOAD, false, to.number(), 0, from);
                } else {
                    self.assembler.vector(opcode, to.number(), 0, from);
                }
            }
            (Location::Memory(at), Location::Register(from)) if is_mask(from) => {
                self.assembler.vex(KMOVW_STORE, false, from.number(), 0, Rm::Memory(at));
            }
            (Location::Memory(at), Location::Register(from)) => {
                self.assembler.vector(VMOVUPS_STORE, from.number(), 0, Rm::Memory(at));
            }
            (Location::Memory(_), Location::Memory(_)) => {
                // This is too rare to keep a register free for.
                let (borrowed, saved) =
                    (Location::Register(Register(0)), Location::Memory(self.slot(1)));
                for (to, from) in
                    [(saved, borrowed), (borrowed, from), (to, borrowed), (borrowed, saved)]
                {
                    self.copy(to, from);
                }
            }
        }
    }

    fn evict(&mut self, register: Register) {
        if let Some(Tenant { value, is_stored: false }) = self.file.0[register.0 as usize] {
            let home = self.home(value);
            self.copy(Location::Memory(home), Location::Register(register));
        }
        self.vacate(register);
    }

    /// The home of `value`, which is given a slot if it has none.
    fn home(&mut self, value: Value) -> Address {
        if let Some(home) = self.values[value.index()].home {
            return home;
        }
        let number = match self.slots.peek() {
            Some(&Reverse((free_from, number))) if free_from <= self.position => {
                self.slots.pop();
                number
            }
            _ => SCRATCH_SLOTS + self.slots.len() as u32,
        };
        let last = self.lifetimes.of(value.index()).map_or(self.position, |span| span.last);
        self.slots.push(Reverse((last + 1, number)));
        let home = self.slot(number);
        *self.values[value.index()].home.insert(home)
    }

    fn occupy(&mut self, register: Register, value: Value, is_stored: bool) {
        self.file.0[register.0 as usize] = Some(Tenant { value, is_stored });
        self.values[value.index()].register = Some(register);
        self.occupied |= register.bit();
    }

    fn vacate(&mut self, register: Register) {
        if let Some(tenant) = self.file.0[register.0 as usize].take() {
            self.values[tenant.value.index()].register = None;
        }
        self.occupied &= !register.bit();
        self.pinned &= !register.bit();
    }

    fn free(&self, bank: Bank) -> u64 {
        self.all(bank) & !self.occupied & !self.pinned
    }

    fn all(&self, bank: Bank) -> u64 {
        match bank {
            Bank::Vector => (1 << self.assembler.width.registers()) - 1,
            // `k0` cannot mask an instruction.
            Bank::Mask => 0xFE << FIRST_MASK,
        }
    }
}
