//! GLFW 3.4, on a session that the program polls. It has one monitor, and no joysticks or Vulkan.

pub(crate) mod constants;
mod hints;
pub(crate) mod keys;
mod window;

use std::collections::BTreeMap;
use std::ffi::CString;
use std::sync::Arc;

use constants::*;
pub(crate) use hints::Hints;
use parking_lot::Mutex;
pub(crate) use window::{Arguments, Callback, Window};

use crate::config::Config;
use crate::context::{Context, ContextAttributes, ContextRefusal};
use crate::platform::{Appearance, WindowId};
use crate::session::{Policy, Session, window_size};

pub(crate) struct Error {
    /// One of GLFW's.
    pub code: i32,
    pub description: String,
}

impl Error {
    pub fn new(code: i32, description: impl Into<String>) -> Self {
        Self { code, description: description.into() }
    }
}

pub(crate) type Result<T = ()> = std::result::Result<T, Error>;

pub(crate) fn invalid_enum<T>(what: &str, value: i32) -> Result<T> {
    Err(Error::new(INVALID_ENUM, format!("there is no {what} {value:#X}")))
}

pub(crate) fn require(holds: bool, why: &str) -> Result {
    if holds { Ok(()) } else { Err(Error::new(INVALID_VALUE, why)) }
}

impl From<ContextRefusal> for Error {
    fn from(refusal: ContextRefusal) -> Self {
        let is_too_high = matches!(refusal, ContextRefusal::VersionTooHigh { .. });
        Self::new(
            if is_too_high { VERSION_UNAVAILABLE } else { INVALID_VALUE },
            refusal.to_string(),
        )
    }
}

/// All that there is between `glfwInit` and `glfwTerminate`.
pub(crate) struct Glfw {
    pub hints: Hints,
    pub windows: BTreeMap<WindowId, Window>,
    /// The session's time, in seconds, at which `glfwGetTime` is 0.
    pub epoch: f64,
    /// It is the process's own, and not the desktop's.
    pub clipboard: CString,
    /// The program's pointer for the monitor.
    pub monitor_data: usize,
}

impl Glfw {
    pub fn new(session: &mut Session) -> Self {
        session.policy = Policy::POLLING;
        let (hints, windows, clipboard) = Default::default();
        let epoch = session.read_time().as_secs_f64();
        Self { hints, windows, epoch, clipboard, monitor_data: 0 }
    }

    pub fn window(&mut self, id: WindowId) -> Result<&mut Window> {
        self.windows.get_mut(&id).ok_or(Error::new(INVALID_VALUE, "there is no such window"))
    }

    /// The screen keeps its mode, so a full-screen window is a bare one of the size asked for.
    pub fn create_window(
        &mut self,
        session: &mut Session,
        size: [i32; 2],
        title: String,
        full_screen: bool,
        share: Option<WindowId>,
    ) -> Result<WindowId> {
        require(size.iter().all(|&side| side > 0), "a window's sides must be above 0")?;
        let hints = self.hints.clone();
        let visual = session.visual(hints.visual());
        let shared = share.map(|id| self.window(id)?.context()).transpose()?;
        let group = shared.map(|context| context.lock().share_group()).unwrap_or_default();
        let create =
            |asked| Context::with_attributes(visual, group, &config_for(asked, session), asked);
        let context = hints.context()?.map(create).transpose()?.map(Mutex::new).map(Arc::new);

        let (size, is_maximized) = (window_size(size), hints.is_on(MAXIMIZED) && !full_screen);
        let appearance = Appearance {
            title: title.clone(),
            size: if is_maximized { session.extent().pixels } else { size },
            position: if full_screen { Some([0, 0]) } else { hints.position() },
            border: hints.is_on(DECORATED) && !full_screen,
        };
        let id = session.create_window(appearance, visual, None);
        let is_shown = hints.is_on(VISIBLE) || full_screen;
        let window = Window::new(id, hints, context, size, title);
        let window = self.windows.entry(id).or_insert(window);
        window.is_full_screen = full_screen;
        window.limit_size(session);
        session.set_shown(id, is_shown);
        Ok(id)
    }
}

/// Programs ask for far more than they use, so unless the user has named a version, a context
/// reports the one that is asked for. Were it to report less, glad would leave the later functions
/// null, and a call of one would crash where it can be refused by name.
fn config_for(asked: ContextAttributes, session: &mut Session) -> Config {
    let config = session.settings.config;
    match (config.gl_version, asked.grant(&config)) {
        (None, Err(ContextRefusal::VersionTooHigh { asked, highest })) => {
            let ([major, minor], [ours, our_minor]) = (asked, highest);
            session.warnings.push(format!(
                "GLFW: the program asks for OpenGL {major}.{minor}, and its context reports that, \
                 but has only the functions of {ours}.{our_minor}"
            ));
            Config { gl_version: Some(asked), ..config }
        }
        _ => config,
    }
}
