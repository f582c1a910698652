//! Finds the overloads of a built-in function, by writing out the patterns of its rows.

use super::functions::{FUNCTIONS, Implementation};
use crate::glsl::compiler::language::{Extension, Language};
use crate::glsl::compiler::log::{Result, ensure};
use crate::glsl::compiler::source::Position;
use crate::glsl::compiler::syntax::numeric_type_named;
use crate::glsl::compiler::tree::{Direction, Parameter, Signature};
use crate::glsl::compiler::types::Type;
use crate::glsl::{Numeric, Scalar, Stage};

#[derive(Clone, Copy)]
pub(super) enum Availability {
    Since(u16),
    With(Extension),
    /// Since this version, in fragment shaders alone.
    InFragments(u16),
}

pub struct Overload {
    pub signature: Signature,
    pub implementation: Implementation,
}

impl Availability {
    fn check(self, name: &str, stage: Stage, language: Language, at: Position) -> Result<()> {
        let what = format_args!("`{name}`");
        match self {
            Self::Since(version) => language.need_version(version, what, at),
            Self::With(extension) => language.need(extension, what, at),
            Self::InFragments(version) => {
                ensure!(
                    stage == Stage::Fragment,
                    at,
                    "{what} can be used only in a fragment shader"
                );
                language.need_version(version, what, at)
            }
        }
    }
}

/// Nothing, if no version has a function of this name, and an error if only other versions or
/// stages have.
pub fn overloads(
    name: &str,
    stage: Stage,
    language: Language,
    at: Position,
) -> Result<Vec<Overload>> {
    let mut overloads: Vec<Overload> = Vec::new();
    for &(_, availability, patterns, implementation) in FUNCTIONS.iter().filter(|row| row.0 == name)
    {
        match availability.check(name, stage, language, at) {
            Err(error) if overloads.is_empty() => return Err(error),
            Err(_) => continue,
            Ok(()) => {}
        }
        for pattern in patterns.split("; ") {
            let shapes = if pattern.contains("mat") { 2..=4 } else { 1..=1 };
            let shapes =
                shapes.flat_map(|columns| (1..=4).map(move |rows| Numeric::matrix(columns, rows)));
            for signature in shapes.filter_map(|shape| instance(pattern, shape, language)) {
                if overloads.iter().all(|earlier| earlier.signature != signature) {
                    overloads.push(Overload { signature, implementation });
                }
            }
        }
    }
    Ok(overloads)
}

/// The signature that a pattern has at one shape, if the language has its types.
fn instance(pattern: &str, shape: Numeric, language: Language) -> Option<Signature> {
    let ty = |word: &str| {
        let Numeric { columns, rows, .. } = shape;
        let numeric = match word {
            "genF" | "vec" => Numeric::vector(Scalar::Float, rows),
            "genI" | "ivec" => Numeric::vector(Scalar::Int, rows),
            "genU" | "uvec" => Numeric::vector(Scalar::Uint, rows),
            "genB" | "bvec" => Numeric::vector(Scalar::Bool, rows),
            "mat" => shape,
            "square" => Numeric::matrix(rows, rows),
            "row" => Numeric::vector(Scalar::Float, columns),
            "transposed" => Numeric::matrix(rows, columns),
            _ => return numeric_type_named(word).map(Type::Numeric),
        };
        let exists = (rows > 1 || word.starts_with("gen"))
            && (numeric.scalar != Scalar::Uint || language.has_version(130));
        exists.then_some(Type::Numeric(numeric))
    };
    let (returns, words) = pattern.strip_suffix(')')?.split_once('(')?;
    let (mut parameters, mut direction) = (Vec::new(), Direction::In);
    for word in words.split(' ') {
        match word {
            "out" => direction = Direction::Out,
            _ => parameters.push(Parameter { ty: ty(word)?, direction }),
        }
    }
    Some(Signature { parameters, returns: ty(returns)? })
}

/// The feature of GLSL 4 that a function or a variable belongs to, if it is one that we lack.
pub fn missing_feature(name: &str) -> Option<&'static str> {
    const FEATURES: [(&str, &str); 12] = [
        ("textureGatherOffsets", "gathering with four offsets"),
        ("textureQuery textureSamples", "queries of a texture's levels and samples"),
        ("interpolateAt gl_Sample gl_NumSamples", "shading for each sample"),
        ("image memoryBarrier", "images"),
        ("atomic", "atomic operations"),
        ("EmitStreamVertex EndStreamPrimitive", "vertex streams"),
        ("packDouble unpackDouble", "double precision"),
        ("packHalf unpackHalf", "the packing of half floats"),
        ("frexp uaddCarry usubBorrow umulExtended imulExtended", "extended arithmetic"),
        ("gl_ViewportIndex", "viewport arrays"),
        ("gl_CullDistance", "cull distances"),
        ("gl_DrawID gl_BaseVertex gl_BaseInstance", "draw parameters"),
    ];
    let is_listed = |prefixes: &str| prefixes.split(' ').any(|prefix| name.starts_with(prefix));
    FEATURES.into_iter().find(|(prefixes, _)| is_listed(prefixes)).map(|(_, feature)| feature)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_pattern_in_the_table_has_an_instance() {
        let language =
            Language::of_directive(460, None, crate::glsl::Profile::Core, Position(0)).unwrap();
        for (name, _, patterns, _) in FUNCTIONS {
            for pattern in patterns.split("; ") {
                assert!(
                    instance(pattern, Numeric::matrix(3, 3), language).is_some(),
                    "{name}: {pattern}"
                );
            }
        }
    }
}
