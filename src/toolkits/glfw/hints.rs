//! What a program asks of its next window and context.

use std::collections::HashMap;

use super::constants::*;
use super::{Error, Result, invalid_enum, require};
use crate::context::{ContextAttributes, Profile, Visual};
use crate::platform::Point;

/// The hints that do not begin as 0.
#[rustfmt::skip]
const DEFAULTS: [(i32, i32); 15] = [
    (FOCUSED, 1), (RESIZABLE, 1), (VISIBLE, 1), (DECORATED, 1), (AUTO_ICONIFY, 1),
    (FOCUS_ON_SHOW, 1), (POSITION_X, ANY_POSITION), (POSITION_Y, ANY_POSITION), (ALPHA_BITS, 8),
    (DEPTH_BITS, 24), (STENCIL_BITS, 8), (DOUBLEBUFFER, 1), (CLIENT_API, OPENGL_API),
    (CONTEXT_VERSION_MAJOR, 1), (CONTEXT_CREATION_API, NATIVE_CONTEXT_API),
];

#[derive(Clone)]
pub(crate) struct Hints(HashMap<i32, i32>);

impl Default for Hints {
    fn default() -> Self {
        Self(DEFAULTS.into())
    }
}

impl Hints {
    fn check(name: i32) -> Result {
        match name {
            FOCUSED..=POSITION_Y
            | RED_BITS..=DOUBLEBUFFER
            | CLIENT_API..=SCALE_FRAMEBUFFER
            | COCOA_RETINA_FRAMEBUFFER..=WAYLAND_APP_ID => Ok(()),
            _ => invalid_enum("hint or attribute", name),
        }
    }

    pub fn set(&mut self, name: i32, value: i32) -> Result {
        Self::check(name).map(|()| _ = self.0.insert(name, value))
    }

    pub fn get(&self, name: i32) -> Result<i32> {
        Self::check(name).map(|()| self.value(name))
    }

    fn value(&self, name: i32) -> i32 {
        self.0.get(&name).copied().unwrap_or(0)
    }

    pub fn is_on(&self, name: i32) -> bool {
        self.value(name) != 0
    }

    pub(super) fn position(&self) -> Option<Point> {
        Some([POSITION_X, POSITION_Y].map(|name| self.value(name)))
            .filter(|it| !it.contains(&ANY_POSITION))
    }

    /// A buffer about which the program does not care is there, unless it is costly.
    pub(super) fn visual(&self) -> Visual {
        Visual {
            alpha: self.is_on(ALPHA_BITS),
            depth: self.is_on(DEPTH_BITS),
            stencil: self.is_on(STENCIL_BITS),
            double: self.is_on(DOUBLEBUFFER),
            accum: (ACCUM_RED_BITS..=ACCUM_ALPHA_BITS).any(|name| self.value(name) > 0),
            multisample: self.value(SAMPLES) > 1,
            ..Visual::default()
        }
    }

    /// `None` for a window with no context.
    pub(super) fn context(&self) -> Result<Option<ContextAttributes>> {
        match self.value(CLIENT_API) {
            NO_API => return Ok(None),
            OPENGL_API => {}
            OPENGL_ES_API => return Err(Error::new(API_UNAVAILABLE, "ferrogl has no OpenGL ES")),
            other => return invalid_enum("client API", other),
        }
        if self.is_on(STEREO) {
            return Err(Error::new(FORMAT_UNAVAILABLE, "ferrogl has no stereo buffers"));
        }
        let number = |name| self.value(name).try_into().unwrap_or(u8::MAX);
        let version = [CONTEXT_VERSION_MAJOR, CONTEXT_VERSION_MINOR].map(number);
        let profile = match self.value(OPENGL_PROFILE) {
            OPENGL_CORE_PROFILE => Profile::Core,
            OPENGL_ANY_PROFILE | OPENGL_COMPAT_PROFILE => Profile::Compatibility,
            other => return invalid_enum("profile", other),
        };
        let has_profiles = version >= [3, 2] || !self.is_on(OPENGL_PROFILE);
        require(has_profiles, "a profile needs OpenGL 3.2 or later, so hint at a version too")?;
        let (forward_compatible, debug) =
            (self.is_on(OPENGL_FORWARD_COMPAT), self.is_on(CONTEXT_DEBUG));
        Ok(Some(ContextAttributes { version, profile, forward_compatible, debug }))
    }
}
