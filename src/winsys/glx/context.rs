//! What a program may ask of a new context (`GLX_ARB_create_context` and its `_profile`).

use super::constants::*;
use super::{Error, Result};
use crate::config::Config;
use crate::context::{ContextAttributes, ContextRefusal, Profile};
use crate::winsys::{Attributes, check_context, refuse, refuse_attribute, version_number};

/// Reads an attribute list, and fails unless such a context can be made.
pub(crate) fn context_attributes(
    list: impl Attributes,
    config: &Config,
) -> Result<ContextAttributes> {
    const DEBUG: i32 = GLX_CONTEXT_DEBUG_BIT_ARB;
    const FORWARD: i32 = GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
    let mut asked = ContextAttributes { profile: Profile::Core, ..ContextAttributes::default() };
    for pair @ [_, value] in list {
        match pair {
            [GLX_CONTEXT_MAJOR_VERSION_ARB, _] => asked.version[0] = version_number(value),
            [GLX_CONTEXT_MINOR_VERSION_ARB, _] => asked.version[1] = version_number(value),
            [GLX_CONTEXT_FLAGS_ARB, _] if value & !(DEBUG | FORWARD) == 0 => {
                asked.debug = value & DEBUG != 0;
                asked.forward_compatible = value & FORWARD != 0;
            }
            [GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB] => {
                asked.profile = Profile::Core;
            }
            [GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB] => {
                asked.profile = Profile::Compatibility;
            }
            [GLX_CONTEXT_PROFILE_MASK_ARB, _] => {
                refuse("a context", "its profile must be core or compatibility, and not OpenGL ES");
                return Err(Error::Profile);
            }
            [GLX_RENDER_TYPE, GLX_RGBA_TYPE] | [GLX_SCREEN, _] => {}
            [GLX_RENDER_TYPE, GLX_COLOR_INDEX_TYPE] => {
                refuse("a context", "GLX has no colour-index configurations here");
                return Err(Error::Match);
            }
            _ => {
                refuse_attribute("a context", pair);
                return Err(Error::Value(value));
            }
        }
    }
    check_context(asked, config).map_err(|why| match why {
        ContextRefusal::VersionTooHigh { .. } => Error::Config,
        _ => Error::Match,
    })
}
