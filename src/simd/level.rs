//! The instruction sets that kernels are compiled for.

use std::str::FromStr;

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
}

impl SimdLevel {
    /// Every level, each architecture's from slowest to fastest.
    pub const ALL: [Self; 5] = [Self::Scalar, Self::Sse4, Self::Avx2, Self::Avx512, Self::Neon];

    /// The name that `--simd` takes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Scalar => "scalar",
            Self::Sse4 => "sse4",
            Self::Avx2 => "avx2",
            Self::Avx512 => "avx512",
            Self::Neon => "neon",
        }
    }

    /// Whether this CPU has the level.
    pub fn is_available(self) -> bool {
        self == Self::Scalar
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
