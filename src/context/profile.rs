//! Which OpenGL a context speaks: the version and profile that a program asks for, and those that
//! it is given. The rules are those of `GLX_ARB_create_context`, which EGL and OSMesa repeat.

use std::fmt;

use super::names::Names;
use super::{Context, Result};
use crate::config::Config;
use crate::gl::{accept, require};

/// The major and the minor number.
pub(crate) type Version = [u8; 2];

/// The version that is implemented in full.
pub(crate) const IMPLEMENTED_VERSION: Version = [3, 3];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Profile {
    #[default]
    Compatibility,
    /// Without the features that appendix E removes.
    Core,
}

/// What a program asks of a new context or, once granted, what the context is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ContextAttributes {
    pub version: Version,
    /// Versions before 3.2 have no profiles, and ignore it.
    pub profile: Profile,
    /// Whether even the features that are only deprecated are left out.
    pub forward_compatible: bool,
    /// Whether `GL_DEBUG_OUTPUT` starts enabled.
    pub debug: bool,
}

impl Default for ContextAttributes {
    /// What a program that names no version asks for.
    fn default() -> Self {
        Self {
            version: [1, 0],
            profile: Profile::Compatibility,
            forward_compatible: false,
            debug: false,
        }
    }
}

/// Why no context has the attributes that were asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ContextRefusal {
    NoSuchVersion(Version),
    /// Nothing was deprecated before 3.0.
    ForwardCompatibleTooEarly,
    VersionTooHigh {
        asked: Version,
        highest: Version,
    },
}

impl fmt::Display for ContextRefusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NoSuchVersion([major, minor]) => {
                write!(out, "there is no OpenGL {major}.{minor}")
            }
            Self::ForwardCompatibleTooEarly => {
                out.write_str("a forward-compatible context must be of OpenGL 3.0 or later")
            }
            Self::VersionTooHigh { asked: asked @ [major, minor], highest: [ours, our_minor] } => {
                let [option, option_minor] = asked.max(IMPLEMENTED_VERSION);
                write!(
                    out,
                    "the program asks for OpenGL {major}.{minor}, and ferrogl reports \
                     {ours}.{our_minor}; if it needs no more than 3.3, run it with --gl-version \
                     {option}.{option_minor} or FERROGL_GL_VERSION={option}.{option_minor}"
                )
            }
        }
    }
}

impl ContextAttributes {
    /// The version that every context made with `config` reports.
    pub fn highest_version(config: &Config) -> Version {
        config.gl_version.unwrap_or(IMPLEMENTED_VERSION)
    }

    /// The attributes of the context that answers this request.
    pub fn grant(self, config: &Config) -> std::result::Result<Self, ContextRefusal> {
        let (asked, highest) = (self.version, Self::highest_version(config));
        if !matches!(asked, [1, 0..=5] | [2, 0..=1] | [3, 0..=3] | [4, 0..=6]) {
            return Err(ContextRefusal::NoSuchVersion(asked));
        }
        if self.forward_compatible && asked < [3, 0] {
            return Err(ContextRefusal::ForwardCompatibleTooEarly);
        }
        if asked > highest {
            return Err(ContextRefusal::VersionTooHigh { asked, highest });
        }
        let core = self.forward_compatible || asked >= [3, 2] && self.profile == Profile::Core;
        let profile = if core { Profile::Core } else { Profile::Compatibility };
        Ok(Self { version: highest, profile, ..self })
    }
}

impl Context {
    /// What was granted, which may be more than was asked for.
    pub fn attributes(&self) -> ContextAttributes {
        self.attributes
    }

    #[inline]
    pub fn version(&self) -> Version {
        self.attributes.version
    }

    /// Whether it has what came after OpenGL 1.5 and its extensions, which is all or nothing.
    #[inline]
    pub fn is_programmable(&self) -> bool {
        self.version() >= [2, 0]
    }

    #[inline]
    pub fn is_core(&self) -> bool {
        self.attributes.profile == Profile::Core
    }

    /// Refuses a constant that came after OpenGL 1.5, in a context of that version.
    pub(super) fn accept_later(&self, constant: u32) -> Result {
        accept(self.is_programmable(), constant)
    }

    /// The core profile binds only the names that it has generated itself (§E.2.2).
    pub(super) fn check_generated<T>(&self, names: &Names<T>, name: u32) -> Result {
        require(
            !self.is_core() || name == 0 || names.is_reserved(name),
            "in the core profile, a name must come from its glGen function",
        )
    }

    /// Refuses a constant that the core profile has removed, in a context of that profile.
    pub(super) fn accept_removed(&self, constant: u32) -> Result {
        accept(!self.is_core(), constant)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn core(version: Version) -> ContextAttributes {
        ContextAttributes { version, profile: Profile::Core, ..Default::default() }
    }

    #[test]
    fn profiles_begin_at_3_2() {
        let profile = |version| core(version).grant(&Config::default()).map(|given| given.profile);
        assert_eq!(profile([3, 1]), Ok(Profile::Compatibility));
        assert_eq!(profile([3, 2]), Ok(Profile::Core));
        assert_eq!(profile([3, 4]), Err(ContextRefusal::NoSuchVersion([3, 4])));
    }

    #[test]
    fn the_configured_version_is_the_highest() {
        let too_high = ContextRefusal::VersionTooHigh { asked: [4, 1], highest: [3, 3] };
        assert_eq!(core([4, 1]).grant(&Config::default()), Err(too_high));
        let config = Config { gl_version: Some([4, 3]), ..Config::default() };
        assert_eq!(core([4, 1]).grant(&config), Ok(core([4, 3])));
    }
}
