//! The VEX and EVEX encodings of the few instructions that shaders need.
//!
//! See Intel's Software Developer's Manual, volume 2, sections 2.3 and 2.7.

use crate::simd::Isa;

/// The size of a vector, which also decides between VEX and EVEX.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Width {
    Ymm,
    Zmm,
}

impl Width {
    pub fn of(isa: Isa) -> Option<Self> {
        match isa {
            Isa::Avx2(_) => Some(Self::Ymm),
            Isa::Avx512(_) => Some(Self::Zmm),
            _ => None,
        }
    }

    pub fn lanes(self) -> u32 {
        match self {
            Self::Ymm => 8,
            Self::Zmm => 16,
        }
    }

    pub fn bytes(self) -> u32 {
        4 * self.lanes()
    }

    /// How many vector registers there are.
    pub fn registers(self) -> u32 {
        2 * self.lanes()
    }
}

/// The registers that hold pointers, by their numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Base {
    /// `rdi`: the current lane of the first column. It advances until it reaches `rdx`.
    Columns = 7,
    /// `rsi`: the draw's constants.
    Constants = 6,
    /// `rcx`: where registers are spilled.
    Slots = 1,
    /// `r8`: the code's own constants.
    Literals = 8,
}

/// `rax`, which holds an index.
pub(super) const INDEX: u8 = 0;
/// `r9`, which holds a word on its way from memory to memory.
pub(super) const WORD: u8 = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Address {
    pub base: Base,
    /// In bytes.
    pub offset: u32,
    /// A register, of either kind, with a number of words to add.
    pub index: Option<u8>,
    /// Whether there is one word here, and not a whole vector.
    pub is_scalar: bool,
}

impl Address {
    pub const fn vector(base: Base, offset: u32) -> Self {
        Self { base, offset, index: None, is_scalar: false }
    }

    pub fn scalar(base: Base, offset: u32) -> Self {
        Self { base, offset, index: None, is_scalar: true }
    }

    pub fn indexed(self, index: u8) -> Self {
        Self { index: Some(index), ..self }
    }
}

/// The operand that may be in memory.
#[derive(Clone, Copy, Debug)]
pub(super) enum Rm {
    Register(u8),
    Memory(Address),
}

#[derive(Clone, Copy)]
pub(super) struct Opcode {
    /// 0 for none, 1 for 66, and 2 for F3.
    prefix: u8,
    /// 1 for 0F, 2 for 0F 38, and 3 for 0F 3A.
    map: u8,
    byte: u8,
    immediate: Option<u8>,
    /// The mask register that it obeys, or 0.
    mask: u8,
    /// Whether it reads one word by its nature, and so is not told to broadcast.
    reads_word: bool,
}

impl Opcode {
    const fn new(prefix: u8, map: u8, byte: u8) -> Self {
        Self { prefix, map, byte, immediate: None, mask: 0, reads_word: false }
    }

    /// `0F byte`.
    pub const fn plain(byte: u8) -> Self {
        Self::new(0, 1, byte)
    }

    /// `66 0F byte`.
    pub const fn x66(byte: u8) -> Self {
        Self::new(1, 1, byte)
    }

    /// `F3 0F byte`.
    pub const fn xf3(byte: u8) -> Self {
        Self::new(2, 1, byte)
    }

    /// `66 0F 38 byte`.
    pub const fn x38(byte: u8) -> Self {
        Self::new(1, 2, byte)
    }

    /// `66 0F 3A byte`.
    pub const fn x3a(byte: u8) -> Self {
        Self::new(1, 3, byte)
    }

    pub const fn with(self, immediate: u8) -> Self {
        Self { immediate: Some(immediate), ..self }
    }

    pub const fn reading_words(self) -> Self {
        Self { reads_word: true, ..self }
    }

    pub const fn masked(self, mask: u8) -> Self {
        Self { mask, ..self }
    }
}

const VMOVD_STORE: Opcode = Opcode::x66(0x7E);

#[derive(Clone, Copy)]
pub(super) enum Condition {
    Always,
    Zero,
    Below,
}

/// The end of a jump whose target is yet to be given.
#[derive(Clone, Copy)]
#[must_use]
pub(super) struct Jump(usize);

pub(super) struct Assembler {
    pub width: Width,
    bytes: Vec<u8>,
}

impl Assembler {
    pub fn new(width: Width) -> Self {
        Self { width, bytes: Vec::new() }
    }

    pub fn finish(self) -> Vec<u8> {
        self.bytes
    }

    pub fn here(&self) -> usize {
        self.bytes.len()
    }

    /// Pads with traps to the next cache line, and gives its offset.
    pub fn align(&mut self) -> usize {
        self.bytes.resize(self.here().next_multiple_of(64), 0xCC);
        self.here()
    }

    /// An instruction on whole vectors. `vvvv` is 0 if it has no such operand.
    pub fn vector(&mut self, opcode: Opcode, reg: u8, vvvv: u8, rm: Rm) {
        match self.width {
            Width::Ymm => self.vex(opcode, true, reg, vvvv, rm),
            Width::Zmm => self.evex(opcode, 2, reg, vvvv, rm),
        }
    }

    /// An instruction with `VEX.L` set if it `is_long`, and `VEX.W` clear.
    pub fn vex(&mut self, opcode: Opcode, is_long: bool, reg: u8, vvvv: u8, rm: Rm) {
        let extensions = extensions(reg, rm);
        let last = (!vvvv & 15) << 3 | u8::from(is_long) << 2 | opcode.prefix;
        if extensions & 3 == 0 && opcode.map == 1 {
            self.bytes.extend([0xC5, !extensions << 5 & 0x80 | last]);
        } else {
            self.bytes.extend([0xC4, !extensions << 5 | opcode.map, last]);
        }
        self.bytes.push(opcode.byte);
        self.operands(reg, rm, 1);
        self.bytes.extend(opcode.immediate);
    }

    /// `length` is `EVEX.L'L`.
    fn evex(&mut self, opcode: Opcode, length: u8, reg: u8, vvvv: u8, rm: Rm) {
        // The fifth bit of a register is in X if it is `rm`, and in V' if it is a gather's index.
        let (high_rm, high_v, is_scalar) = match rm {
            Rm::Register(rm) => (rm >> 4, vvvv >> 4, false),
            Rm::Memory(at) => (0, (vvvv | at.index.unwrap_or(0)) >> 4, at.is_scalar),
        };
        let extensions = extensions(reg, rm) << 1 | high_rm << 2 | reg >> 4;
        let broadcast = u8::from(is_scalar && !opcode.reads_word);
        self.bytes.extend([
            0x62,
            !extensions << 4 | opcode.map,
            (!vvvv & 15) << 3 | 4 | opcode.prefix,
            length << 5 | broadcast << 4 | (!high_v & 1) << 3 | opcode.mask,
            opcode.byte,
        ]);
        self.operands(reg, rm, if is_scalar { 4 } else { 64 });
        self.bytes.extend(opcode.immediate);
    }

    /// The ModR/M byte and what follows it. A short displacement counts in `unit`s.
    fn operands(&mut self, reg: u8, rm: Rm, unit: u32) {
        let reg = (reg & 7) << 3;
        let at = match rm {
            Rm::Register(rm) => return self.bytes.push(0xC0 | reg | rm & 7),
            Rm::Memory(at) => at,
        };
        let is_short = at.offset.is_multiple_of(unit) && at.offset / unit < 128;
        let (mode, base) = (if is_short { 0x40 } else { 0x80 }, at.base as u8 & 7);
        match at.index {
            Some(index) => self.bytes.extend([mode | reg | 4, 0x80 | (index & 7) << 3 | base]),
            None => self.bytes.push(mode | reg | base),
        }
        if is_short {
            self.bytes.push((at.offset / unit) as u8);
        } else {
            self.bytes.extend(at.offset.to_le_bytes());
        }
    }

    /// Puts the first lane of a vector register into [`INDEX`].
    pub fn extract_index(&mut self, from: u8) {
        match from {
            ..16 => self.vex(VMOVD_STORE, false, from, 0, Rm::Register(INDEX)),
            _ => self.evex(VMOVD_STORE, 0, from, 0, Rm::Register(INDEX)),
        }
    }

    pub fn load_word(&mut self, to: u8, from: Address) {
        self.general(0x8B, to, from);
    }

    pub fn store_word(&mut self, to: Address, from: u8) {
        self.general(0x89, from, to);
    }

    fn general(&mut self, opcode: u8, reg: u8, at: Address) {
        self.bytes.extend([0x40 | extensions(reg, Rm::Memory(at)), opcode]);
        self.operands(reg, Rm::Memory(at), 1);
    }

    /// Moves [`Base::Columns`] on, and compares it with its end.
    pub fn advance(&mut self, bytes: u32) {
        self.bytes.extend([0x48, 0x81, 0xC7]);
        self.bytes.extend(bytes.to_le_bytes());
        self.bytes.extend([0x48, 0x39, 0xD7]);
    }

    /// `vzeroupper` and `ret`.
    pub fn leave(&mut self) {
        self.bytes.extend([0xC5, 0xF8, 0x77, 0xC3]);
    }

    pub fn jump(&mut self, condition: Condition) -> Jump {
        self.bytes.extend(match condition {
            Condition::Always => &[0xE9][..],
            Condition::Zero => &[0x0F, 0x84],
            Condition::Below => &[0x0F, 0x82],
        });
        self.bytes.extend([0; 4]);
        Jump(self.here())
    }

    pub fn aim(&mut self, Jump(end): Jump, target: usize) {
        let distance = target.wrapping_sub(end) as u32;
        self.bytes[end - 4..end].copy_from_slice(&distance.to_le_bytes());
    }

    pub fn jump_to(&mut self, condition: Condition, target: usize) {
        let jump = self.jump(condition);
        self.aim(jump, target);
    }
}

/// The bits R, X and B, which are the fourth of each register's number.
fn extensions(reg: u8, rm: Rm) -> u8 {
    let (index, base) = match rm {
        Rm::Register(rm) => (0, rm),
        Rm::Memory(at) => (at.index.unwrap_or(0), at.base as u8),
    };
    (reg & 8) >> 1 | (index & 8) >> 2 | (base & 8) >> 3
}
