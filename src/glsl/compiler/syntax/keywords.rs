//! Which words are types, keywords or reserved (§3.6), in each version.

use crate::glsl::compiler::language::{Extension, Language};
use crate::glsl::{Numeric, SamplerTarget, SamplerType, Scalar, ValueType};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    Identifier,
    Keyword,
    Type(ValueType),
    Reserved,
    /// It belongs to this feature of GLSL 4, which we do not have.
    Unsupported(&'static str),
}

/// What brings in a keyword or a type that GLSL 1.10 lacks.
#[derive(Clone, Copy)]
pub enum Since {
    Version(u16),
    Extension(Extension),
}

pub fn classify(word: &str, language: Language) -> Word {
    let Some((meaning, since)) = meaning(word) else { return unused_word(word, language.version) };
    let available = match since {
        _ if word == "layout" => has_layout(language),
        _ if is_precision(word) || word == "precision" => {
            language.version >= 130 || language.es_version.is_some()
        }
        _ if word.ends_with("samplerBuffer") && language.enabled(Extension::GpuShader4) => true,
        Since::Version(version) => language.has_version(version),
        Since::Extension(extension) => language.has(extension),
    };
    if available { meaning } else { unused_word(word, language.version) }
}

pub fn is_precision(word: &str) -> bool {
    matches!(word, "lowp" | "mediump" | "highp")
}

fn has_layout(language: Language) -> bool {
    use Extension::*;
    let extensions =
        [ExplicitAttribLocation, FragmentCoordConventions, UniformBufferObject, Pack420];
    extensions
        .into_iter()
        .chain([TessellationShader, SeparateShaderObjects])
        .any(|extension| language.has(extension))
}

/// What a word means in the newest version, and since when.
pub fn meaning(word: &str) -> Option<(Word, Since)> {
    let since = match word {
        "attribute" | "const" | "uniform" | "varying" | "break" | "continue" | "do" | "for"
        | "while" | "if" | "else" | "in" | "out" | "inout" | "void" | "true" | "false"
        | "discard" | "return" | "struct" => 110,
        "centroid" | "invariant" => 120,
        "flat" | "smooth" | "noperspective" | "switch" | "case" | "default" | "lowp"
        | "mediump" | "highp" | "precision" => 130,
        "layout" => {
            return Some((Word::Keyword, Since::Extension(Extension::ExplicitAttribLocation)));
        }
        "patch" => return Some((Word::Keyword, Since::Extension(Extension::TessellationShader))),
        "precise" => return Some((Word::Keyword, Since::Extension(Extension::GpuShader5))),
        _ => {
            return numeric_type(word)
                .or_else(|| sampler_type(word))
                .map(|(ty, since)| (Word::Type(ty), since));
        }
    };
    Some((Word::Keyword, Since::Version(since)))
}

fn numeric_type(word: &str) -> Option<(ValueType, Since)> {
    let size = |digit: &u8| (b'2'..=b'4').contains(digit).then(|| digit - b'0');
    let (numeric, since) = match word.as_bytes() {
        b"float" => (Numeric::vector(Scalar::Float, 1), 110),
        b"int" => (Numeric::vector(Scalar::Int, 1), 110),
        b"uint" => (Numeric::vector(Scalar::Uint, 1), 130),
        b"bool" => (Numeric::vector(Scalar::Bool, 1), 110),
        [b'v', b'e', b'c', n] => (Numeric::vector(Scalar::Float, size(n)?), 110),
        [b'i', b'v', b'e', b'c', n] => (Numeric::vector(Scalar::Int, size(n)?), 110),
        [b'u', b'v', b'e', b'c', n] => (Numeric::vector(Scalar::Uint, size(n)?), 130),
        [b'b', b'v', b'e', b'c', n] => (Numeric::vector(Scalar::Bool, size(n)?), 110),
        [b'm', b'a', b't', n] => (Numeric::matrix(size(n)?, size(n)?), 110),
        [b'm', b'a', b't', columns, b'x', rows] => {
            (Numeric::matrix(size(columns)?, size(rows)?), 120)
        }
        _ => return None,
    };
    Some((ValueType::Numeric(numeric), Since::Version(since)))
}

pub fn numeric_type_named(word: &str) -> Option<Numeric> {
    match numeric_type(word) {
        Some((ValueType::Numeric(numeric), _)) => Some(numeric),
        _ => None,
    }
}

fn sampler_type(word: &str) -> Option<(ValueType, Since)> {
    use SamplerTarget::*;
    let prefixes =
        [("sampler", Scalar::Float), ("isampler", Scalar::Int), ("usampler", Scalar::Uint)];
    let (rest, scalar) = prefixes
        .into_iter()
        .find_map(|(prefix, scalar)| Some((word.strip_prefix(prefix)?, scalar)))?;
    let (suffix, shadow) =
        rest.strip_suffix("Shadow").map_or((rest, false), |suffix| (suffix, true));
    let target = SamplerTarget::ALL.into_iter().find(|target| target.suffix() == suffix)?;
    let since = match (target, scalar == Scalar::Float, shadow) {
        (_, false, true) | (D3 | Buffer | D2Multisample | D2MultisampleArray, _, true) => {
            return None;
        }
        (D2Multisample | D2MultisampleArray, ..) => Since::Extension(Extension::TextureMultisample),
        (Rectangle, true, _) => Since::Extension(Extension::TextureRectangle),
        (Rectangle | Buffer, ..) => Since::Version(140),
        (D1Array | D2Array, true, _) => Since::Extension(Extension::TextureArray),
        (_, false, _) | (Cube, _, true) => Since::Version(130),
        _ => Since::Version(110),
    };
    Some((ValueType::Sampler(SamplerType { target, scalar, shadow }), since))
}

/// The standing of a word that has no meaning in this version.
fn unused_word(word: &str, version: u16) -> Word {
    let (reserved_since, feature) = match word {
        "asm"
        | "class"
        | "union"
        | "enum"
        | "typedef"
        | "template"
        | "this"
        | "goto"
        | "switch"
        | "default"
        | "inline"
        | "noinline"
        | "public"
        | "static"
        | "extern"
        | "external"
        | "interface"
        | "long"
        | "short"
        | "half"
        | "fixed"
        | "unsigned"
        | "input"
        | "output"
        | "hvec2"
        | "hvec3"
        | "hvec4"
        | "fvec2"
        | "fvec3"
        | "fvec4"
        | "sampler2DRect"
        | "sampler3DRect"
        | "sampler2DRectShadow"
        | "sizeof"
        | "cast"
        | "namespace"
        | "using"
        | "volatile" => (110, None),
        "packed" if version < 140 => (110, None),
        "double" | "dvec2" | "dvec3" | "dvec4" => (110, Some("double precision")),
        "lowp" | "mediump" | "highp" | "precision" => (120, None),
        "common" | "partition" | "active" | "superp" | "filter" | "samplerBuffer" => (130, None),
        "row_major" if version < 140 => (130, None),
        "dmat2" | "dmat3" | "dmat4" => (400, Some("double precision")),
        "subroutine" => (400, Some("subroutines")),
        "samplerCubeArray"
        | "samplerCubeArrayShadow"
        | "isamplerCubeArray"
        | "usamplerCubeArray" => (400, Some("cube map arrays")),
        "atomic_uint" => (420, Some("atomic counters")),
        "coherent" | "restrict" | "readonly" | "writeonly" => {
            (420, Some("images or shader storage blocks"))
        }
        "buffer" => (430, Some("shader storage blocks")),
        _ if is_image_type(word) => (130, Some("images")),
        _ => return Word::Identifier,
    };
    match feature {
        _ if version < reserved_since => Word::Identifier,
        Some(feature) if version > Language::NEWEST => Word::Unsupported(feature),
        _ => Word::Reserved,
    }
}

fn is_image_type(word: &str) -> bool {
    let suffix =
        ["image", "iimage", "uimage"].into_iter().find_map(|prefix| word.strip_prefix(prefix));
    suffix.is_some_and(|suffix| {
        matches!(suffix, "1D" | "2D" | "3D" | "Cube" | "1DArray" | "2DArray" | "Buffer")
            || word.starts_with("image")
                && matches!(suffix, "1DShadow" | "2DShadow" | "1DArrayShadow" | "2DArrayShadow")
    })
}
