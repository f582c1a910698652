//! What a program may ask of a new context (§3.7.1, `EGL_KHR_create_context`).

use super::Result;
use super::constants::*;
use crate::config::Config;
use crate::context::{ContextAttributes, Profile};
use crate::winsys::refusal::{check_context, refuse_attribute};
use crate::winsys::{Attributes, refuse, version_number};

/// Reads an attribute list, and fails unless such a context can be made.
pub(crate) fn context_attributes(
    list: impl Attributes,
    config: &Config,
) -> Result<ContextAttributes> {
    const DEBUG: i32 = EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR;
    const FORWARD: i32 = EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR;
    const ROBUST: i32 = EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
    let mut asked = ContextAttributes::default();
    let (mut profiles, mut robust) = (EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, false);
    for pair @ [_, value] in list {
        match pair {
            [EGL_CONTEXT_MAJOR_VERSION, _] => asked.version[0] = version_number(value),
            [EGL_CONTEXT_MINOR_VERSION, _] => asked.version[1] = version_number(value),
            [EGL_CONTEXT_OPENGL_PROFILE_MASK, _] => profiles = value,
            [EGL_CONTEXT_FLAGS_KHR, _] if value & !(DEBUG | FORWARD | ROBUST) == 0 => {
                asked.debug |= value & DEBUG != 0;
                asked.forward_compatible |= value & FORWARD != 0;
                robust |= value & ROBUST != 0;
            }
            [EGL_CONTEXT_OPENGL_DEBUG, _] => asked.debug |= value != 0,
            [EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, _] => asked.forward_compatible |= value != 0,
            [EGL_CONTEXT_OPENGL_ROBUST_ACCESS, _] => robust |= value != 0,
            [EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_NO_RESET_NOTIFICATION] => {}
            [EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_LOSE_CONTEXT_ON_RESET] => {
                robust = true;
            }
            _ => {
                refuse_attribute("a context", pair);
                return Err(EGL_BAD_ATTRIBUTE);
            }
        }
    }
    let mismatch = |why| {
        refuse("a context", why);
        Err(EGL_BAD_MATCH)
    };
    match profiles {
        _ if robust => return mismatch("ferrogl has no GL_ARB_robustness"),
        EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT => asked.profile = Profile::Core,
        EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT => {}
        _ if asked.version < [3, 2] => {}
        _ => return mismatch("its profile must be core or compatibility"),
    }
    check_context(asked, config).map_err(|_| EGL_BAD_MATCH)
}
