//! Which GLSL a shader is written in: its version, its profile and the extensions that it has
//! enabled.

use std::fmt::Display;

use super::log::{Diagnostic, Result, bail, diagnostic, ensure};
use super::source::Position;
use crate::glsl::Profile;

/// An extension of the language. Most are also part of some version.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extension {
    Compatibility,
    DrawBuffers,
    DrawInstanced,
    ExplicitAttribLocation,
    ExplicitUniformLocation,
    FragmentCoordConventions,
    Pack420,
    ShaderBitEncoding,
    ShaderTextureLod,
    TessellationShader,
    TextureArray,
    TextureMultisample,
    TextureRectangle,
    UniformBufferObject,
    ArraysOfArrays,
    GpuShader4,
    GpuShader5,
    SeparateShaderObjects,
}

const NEVER: u16 = u16::MAX;

/// Each extension with its name and the version that took it in.
const EXTENSIONS: [(Extension, &str, u16); 18] = [
    (Extension::Compatibility, "GL_ARB_compatibility", NEVER),
    (Extension::DrawBuffers, "GL_ARB_draw_buffers", 110),
    (Extension::DrawInstanced, "GL_ARB_draw_instanced", 140),
    (Extension::ExplicitAttribLocation, "GL_ARB_explicit_attrib_location", 330),
    (Extension::ExplicitUniformLocation, "GL_ARB_explicit_uniform_location", 430),
    (Extension::FragmentCoordConventions, "GL_ARB_fragment_coord_conventions", 150),
    (Extension::Pack420, "GL_ARB_shading_language_420pack", 420),
    (Extension::ShaderBitEncoding, "GL_ARB_shader_bit_encoding", 330),
    (Extension::ShaderTextureLod, "GL_ARB_shader_texture_lod", NEVER),
    (Extension::TessellationShader, "GL_ARB_tessellation_shader", 400),
    (Extension::TextureArray, "GL_EXT_texture_array", 130),
    (Extension::TextureMultisample, "GL_ARB_texture_multisample", 150),
    (Extension::TextureRectangle, "GL_ARB_texture_rectangle", 140),
    (Extension::UniformBufferObject, "GL_ARB_uniform_buffer_object", 140),
    (Extension::ArraysOfArrays, "GL_ARB_arrays_of_arrays", 430),
    (Extension::GpuShader4, "GL_EXT_gpu_shader4", NEVER),
    (Extension::GpuShader5, "GL_ARB_gpu_shader5", 400),
    (Extension::SeparateShaderObjects, "GL_ARB_separate_shader_objects", 410),
];

impl Extension {
    pub fn all() -> impl Iterator<Item = Self> {
        EXTENSIONS.iter().map(|entry| entry.0)
    }

    pub fn name(self) -> &'static str {
        EXTENSIONS[self as usize].1
    }

    fn core_version(self) -> u16 {
        EXTENSIONS[self as usize].2
    }

    /// Whether the context lists it. Of the others we have the part that shaders commonly use, so a
    /// shader that asks for one gets that with a warning, but they have no macro.
    pub fn is_offered(self, profile: Profile) -> bool {
        match self {
            Self::Compatibility => profile == Profile::Compatibility,
            Self::ArraysOfArrays
            | Self::GpuShader4
            | Self::GpuShader5
            | Self::SeparateShaderObjects => false,
            _ => true,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Language {
    /// Such as 330. For GLSL ES it is the desktop version that stands in.
    pub version: u16,
    /// The version of GLSL ES, if it is that.
    pub es_version: Option<u16>,
    /// Whether the fixed pipeline's built-ins are there by the version and profile alone.
    compatibility: bool,
    /// Whether it has `#pragma STDGL invariant(all)`.
    pub all_invariant: bool,
    /// A bit for each [`Extension`].
    enabled: u32,
}

impl Default for Language {
    /// That of a shader with no `#version`. `ARB_texture_rectangle` is older than `#extension`, so
    /// it starts enabled.
    fn default() -> Self {
        Self {
            version: 110,
            es_version: None,
            compatibility: true,
            all_invariant: false,
            enabled: 1 << Extension::TextureRectangle as u32,
        }
    }
}

impl Language {
    /// The newest version that we have whole.
    pub const NEWEST: u16 = 330;

    /// The meaning of `#version number word`.
    pub fn of_directive(
        number: u32,
        word: Option<&str>,
        profile: Profile,
        at: Position,
    ) -> Result<Self> {
        let version = match (number, word) {
            (100, None) => return Ok(Self::standing_in_for_es(100, 120)),
            (300, Some("es")) => return Ok(Self::standing_in_for_es(300, 330)),
            (110 | 120 | 130 | 140 | 150 | 330 | 400 | 410 | 420 | 430 | 440 | 450 | 460, _) => {
                number as u16
            }
            _ => {
                let error =
                    diagnostic!(at, "GLSL {}.{:02} is not supported", number / 100, number % 100);
                return Err(error.with_remedy("the versions are 110, 120, 130, 140, 150 and 330"));
            }
        };
        let compatibility = match word {
            None => version < 140 || version == 140 && profile == Profile::Compatibility,
            Some(word) if version < 150 => bail!(at, "`{word}` cannot follow a version before 150"),
            Some("core") => false,
            Some("compatibility") => {
                ensure!(
                    profile == Profile::Compatibility,
                    at,
                    "a core context has no compatibility profile"
                );
                true
            }
            Some(word) => {
                bail!(at, "`{word}` is not a profile: it may be `core` or `compatibility`")
            }
        };
        Ok(Self { version, compatibility, ..Self::default() })
    }

    fn standing_in_for_es(es_version: u16, version: u16) -> Self {
        Self {
            version,
            es_version: Some(es_version),
            compatibility: false,
            enabled: 0,
            ..Self::default()
        }
    }

    pub fn set_enabled(&mut self, extension: Extension, enabled: bool) {
        self.enabled =
            self.enabled & !(1 << extension as u32) | u32::from(enabled) << extension as u32;
    }

    pub fn enabled(self, extension: Extension) -> bool {
        self.enabled & 1 << extension as u32 != 0
    }

    /// Whether what a version added is there. `EXT_gpu_shader4` is GLSL 1.30 under other names.
    pub fn has_version(self, version: u16) -> bool {
        self.version >= version || version <= 130 && self.enabled(Extension::GpuShader4)
    }

    /// Whether the extension's features are there, by `#extension` or by the version. A shader
    /// marked above the newest version gets all of them, since other drivers are lax about which of
    /// 4.x brought what.
    pub fn has(self, extension: Extension) -> bool {
        let since = extension.core_version();
        self.enabled(extension)
            || self.has_version(since)
            || self.version > Self::NEWEST && since != NEVER
    }

    /// Whether the fixed pipeline's variables and state are there.
    pub fn has_fixed_function(self) -> bool {
        self.compatibility || self.enabled(Extension::Compatibility)
    }

    pub fn need_version(self, version: u16, what: impl Display, at: Position) -> Result<()> {
        if self.has_version(version) { Ok(()) } else { Err(self.too_old(version, what, at)) }
    }

    pub fn need(self, extension: Extension, what: impl Display, at: Position) -> Result<()> {
        if self.has(extension) { Ok(()) } else { Err(self.lacks(extension, what, at)) }
    }

    pub fn too_old(self, version: u16, what: impl Display, at: Position) -> Box<Diagnostic> {
        let (needed, own) = (dotted(version), dotted(self.version));
        diagnostic!(at, "{what} needs GLSL {needed}, and this shader is GLSL {own}")
            .with_remedy(format!("begin the shader with `#version {version}`, or a later one"))
    }

    pub fn lacks(self, extension: Extension, what: impl Display, at: Position) -> Box<Diagnostic> {
        let directive = format!("`#extension {} : enable`", extension.name());
        match extension.core_version() {
            NEVER => diagnostic!(at, "{what} needs {}", extension.name())
                .with_remedy(format!("add {directive}")),
            version => self.too_old(version, what, at).with_remedy(format!(
                "begin the shader with `#version {version}`, or add {directive}"
            )),
        }
    }
}

pub fn dotted(version: u16) -> String {
    format!("{}.{:02}", version / 100, version % 100)
}

/// The error for a part of GLSL 4 that we do not have.
pub fn unsupported(feature: &str, at: Position) -> Box<Diagnostic> {
    diagnostic!(at, "ferrogl does not have {feature}: it has GLSL 3.30, with tessellation")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_of_extensions_is_in_the_order_of_the_enum() {
        assert!(Extension::all().enumerate().all(|(index, extension)| index == extension as usize));
    }
}
