//! The instruction sets that kernels are compiled for.

use std::str::FromStr;

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64", target_feature = "simd128"))]
use fearless_simd::Level;

use super::control::StandardFloatMode;
use super::{Lanes, outlined};

/// An instruction set to draw with. Every level gives the same bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SimdLevel {
    /// No vector instructions.
    Scalar,
    /// SSE 4.2.
    Sse4,
    /// AVX2.
    Avx2,
    /// AVX-512, as of Ice Lake and Zen 4.
    Avx512,
    /// NEON, on aarch64.
    Neon,
    /// The vectors of WebAssembly, in a build with the target feature `simd128`.
    Simd128,
}

impl SimdLevel {
    /// Every level, each architecture's from slowest to fastest.
    pub const ALL: [Self; 6] =
        [Self::Scalar, Self::Sse4, Self::Avx2, Self::Avx512, Self::Neon, Self::Simd128];

    /// The name that `--simd` takes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Scalar => "scalar",
            Self::Sse4 => "sse4",
            Self::Avx2 => "avx2",
            Self::Avx512 => "avx512",
            Self::Neon => "neon",
            Self::Simd128 => "simd128",
        }
    }

    /// Whether this CPU has the level.
    pub fn is_available(self) -> bool {
        Isa::detect(self).is_some()
    }

    /// The fastest level that this CPU has.
    pub fn best() -> Self {
        Self::ALL.into_iter().rfind(|level| level.is_available()).unwrap_or(Self::Scalar)
    }
}

impl FromStr for SimdLevel {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Self::ALL
            .into_iter()
            .find(|level| level.name().eq_ignore_ascii_case(name))
            .ok_or_else(|| format!("expected one of {}", Self::ALL.map(Self::name).join(", ")))
    }
}

/// The level that needs no dispatch, for running vector code on a single value.
pub(crate) const SCALAR: fearless_simd::Fallback = fearless_simd::Fallback::new();

/// Work that is written once and compiled for every level.
pub(crate) trait Kernel {
    /// Implementations are `#[inline(always)]`.
    fn run<S: Lanes>(self, s: S);
}

/// A level, with the proof that this CPU has it.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Isa {
    Scalar,
    #[cfg(target_arch = "x86_64")]
    Sse4(fearless_simd::Sse4_2),
    #[cfg(target_arch = "x86_64")]
    Avx2(fearless_simd::Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(fearless_simd::Avx512),
    #[cfg(target_arch = "aarch64")]
    Neon(fearless_simd::Neon),
    #[cfg(target_feature = "simd128")]
    Simd128(fearless_simd::WasmSimd128),
}

impl Isa {
    pub fn detect(level: SimdLevel) -> Option<Self> {
        match level {
            // A module with vectors cannot be loaded where there are none. So the scalar kernels
            // are left out of it, and it is the smaller.
            SimdLevel::Scalar if !cfg!(target_feature = "simd128") => Some(Self::Scalar),
            #[cfg(target_arch = "x86_64")]
            SimdLevel::Sse4 => Level::new().as_sse4_2().map(Self::Sse4),
            #[cfg(target_arch = "x86_64")]
            SimdLevel::Avx2 => Level::new().as_avx2().map(Self::Avx2),
            #[cfg(target_arch = "x86_64")]
            SimdLevel::Avx512 => Level::new().as_avx512().map(Self::Avx512),
            #[cfg(target_arch = "aarch64")]
            SimdLevel::Neon => Level::new().as_neon().map(Self::Neon),
            #[cfg(target_feature = "simd128")]
            SimdLevel::Simd128 => Level::new().as_wasm_simd128().map(Self::Simd128),
            _ => None,
        }
    }

    /// Runs `kernel` at this level, whatever rounding mode and traps the thread has set.
    pub fn run(self, kernel: impl Kernel) {
        let _mode = StandardFloatMode::enter();
        match self {
            #[cfg(target_feature = "simd128")]
            Self::Scalar => unreachable!("the scalar level is not available"),
            #[cfg(not(target_feature = "simd128"))]
            Self::Scalar => run_at(SCALAR, kernel),
            #[cfg(target_arch = "x86_64")]
            Self::Sse4(s) => run_at(s, kernel),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(s) => run_at(s, kernel),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(s) => run_at(s, kernel),
            #[cfg(target_arch = "aarch64")]
            Self::Neon(s) => run_at(s, kernel),
            #[cfg(target_feature = "simd128")]
            Self::Simd128(s) => run_at(s, kernel),
        }
    }
}

fn run_at(s: impl Lanes, kernel: impl Kernel) {
    outlined!(s, kernel.run(s));
}

/// The levels that this CPU has. A test that asks says which it cannot run.
#[cfg(test)]
pub(crate) fn available_levels() -> &'static [Isa] {
    use std::io::Write;

    static LEVELS: std::sync::LazyLock<Vec<Isa>> = std::sync::LazyLock::new(|| {
        for level in SimdLevel::ALL.into_iter().filter(|level| !level.is_available()) {
            // The test harness hides what `eprintln!` writes.
            let _ = writeln!(std::io::stderr(), "not tested: this CPU lacks {}", level.name());
        }
        SimdLevel::ALL.into_iter().filter_map(Isa::detect).collect()
    });
    &LEVELS
}
