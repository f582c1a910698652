//! Machine code for AVX2 and AVX-512.
//!
//! Each region of the schedule becomes a function that loops over a wave, a few vectors at a time,
//! with its values in registers. `select` turns the region into instructions on unlimited values,
//! and `emit` walks those once, taking `registers` and writing bytes with `encode`. Nothing is
//! repeated until it settles, so the time to compile is linear.
//!
//! Instructions stay in the shader's order. Once vectors are interleaved, list scheduling gains
//! too little to pay for itself.

#![allow(unsafe_code, reason = "mapping generated code, and calling it")]

mod emit;
mod encode;
mod literals;
mod machine;
mod mapping;
mod opcodes;
mod preamble;
mod registers;
mod select;

use encode::{Assembler, Width};
use literals::Literals;
use mapping::Mapping;

use crate::shader::constants::Preamble;
use crate::shader::schedule::Schedule;
use crate::shader::ssa::Program;
use crate::shader::wave::Layout;
use crate::simd::{Column, Isa, WAVE_LANES};

/// Generated code. The arguments arrive in the registers that [`encode::Base`] names.
type Function = unsafe extern "sysv64" fn(
    columns: *mut u32,
    constants: *const u32,
    end: *const u32,
    slots: *mut u32,
    literals: *const u32,
);

/// The code of one executable, which is unmapped when this is dropped.
pub(in crate::shader) struct Code {
    mapping: Mapping,
    /// The offset of each region's function.
    regions: Vec<usize>,
    /// The offset of the function for each phase of the preamble.
    phases: Vec<usize>,
    literals: Vec<Column>,
    /// The columns from this one on are where registers are spilled to.
    slots: usize,
    /// How many columns, and how many words of constants, the code may touch.
    columns: usize,
    constants: usize,
}

impl Code {
    /// Whether there is a code generator for this level.
    pub fn exists_for(isa: Isa) -> bool {
        Width::of(isa).is_some()
    }

    /// Adds the columns that the code needs to `layout`. It fails if the system refuses to make
    /// memory executable.
    pub fn generate(
        program: &Program,
        preamble: &Preamble,
        schedule: &Schedule<'_>,
        isa: Isa,
        layout: &mut Layout,
    ) -> Option<Self> {
        let width = Width::of(isa)?;
        let (mut assembler, mut literals) = (Assembler::new(width), Literals::default());
        let (mut regions, mut slot_bytes) = (Vec::new(), 0);
        for steps in &schedule.regions {
            let source = select::Source { program, preamble, columns: &schedule.columns, steps };
            let region = select::select(source, width, &mut literals);
            regions.push(assembler.align());
            slot_bytes = slot_bytes.max(emit::emit(&region, &mut assembler));
        }
        assembler.width = Width::Ymm;
        let mut phases = Vec::new();
        for phase in &preamble.phases {
            phases.push(assembler.align());
            emit::emit(&preamble::select(&phase.computations), &mut assembler);
        }
        let slots = layout.allocate(slot_bytes.div_ceil(size_of::<Column>()) as u32) as usize;
        let (columns, constants) = (layout.columns as usize, preamble.words());
        // Displacements have 31 bits.
        if (columns * WAVE_LANES).max(constants) >= 1 << 29 {
            return None;
        }
        let mapping = Mapping::executable(&assembler.finish())?;
        Some(Self {
            mapping,
            regions,
            phases,
            literals: literals.finish(),
            slots,
            columns,
            constants,
        })
    }

    /// Runs a region on the first `lanes` lanes, and perhaps on some after them.
    #[inline]
    pub fn run(&self, region: usize, columns: &mut [Column], constants: &[u32], lanes: usize) {
        assert!(columns.len() >= self.columns && constants.len() >= self.constants);
        assert!(lanes <= WAVE_LANES);
        let first = columns.as_mut_ptr().cast::<u32>();
        // SAFETY: a region reads and writes only the columns and constants that were just checked,
        // and its own literals. It clamps every index where it uses it, and it works on groups of
        // lanes that divide a column.
        unsafe {
            let (end, slots) = (first.add(lanes), first.add(self.slots * WAVE_LANES));
            let function = self.function(self.regions[region]);
            function(first, constants.as_ptr(), end, slots, self.literals.as_ptr().cast());
        }
    }

    /// Does the computations of a phase of the preamble.
    pub fn compute(&self, phase: usize, constants: &mut [u32]) {
        assert!(constants.len() >= self.constants);
        let none = std::ptr::null_mut();
        // SAFETY: a phase touches only the constants that were just checked. With no lanes to loop
        // over, it runs once.
        unsafe { self.function(self.phases[phase])(none, constants.as_mut_ptr(), none, none, none) }
    }

    /// # Safety
    ///
    /// `offset` must be that of a region or a phase.
    #[inline]
    unsafe fn function(&self, offset: usize) -> Function {
        // SAFETY: a function of this type starts there, and is for a level that the CPU has.
        unsafe { std::mem::transmute::<*const u8, Function>(self.mapping.start().add(offset)) }
    }
}
