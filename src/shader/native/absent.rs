//! Stands in for the code generator on systems that have none.

use crate::shader::constants::Preamble;
use crate::shader::schedule::Schedule;
use crate::shader::ssa::Program;
use crate::shader::wave::Layout;
use crate::simd::{Column, Isa};

pub(in crate::shader) enum Code {}

impl Code {
    pub fn exists_for(_: Isa) -> bool {
        false
    }

    pub fn generate(
        _: &Program,
        _: &Preamble,
        _: &Schedule<'_>,
        _: Isa,
        _: &mut Layout,
    ) -> Option<Self> {
        None
    }

    pub fn compute(&self, _: usize, _: &mut [u32]) {
        match *self {}
    }

    pub fn run(&self, _: usize, _: &mut [Column], _: &[u32], _: usize) {
        match *self {}
    }
}
