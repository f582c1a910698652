//! What a session is told from above: by the user, and by the toolkit that drives it.

use std::path::PathBuf;
use std::time::Duration;

use crate::config::Config;
use crate::output;
use crate::pixels::Alpha;

/// What the user asks of a run.
#[derive(Clone)]
pub(crate) struct Settings {
    /// Whether a window is unwanted, even where there is a display.
    pub headless: bool,
    /// The count of frames at which the run ends.
    pub frames: Option<u64>,
    pub timeout: Option<Duration>,
    pub out: Option<PathBuf>,
    /// What the framebuffer holds, if PNGs are to keep its alpha.
    pub alpha: Option<Alpha>,
    pub script: Option<PathBuf>,
    /// Where to write the run's input as a script.
    pub record: Option<PathBuf>,
    /// The folder for a script's shots.
    pub shots: PathBuf,
    /// The ticks from swap to swap, whatever the program asks.
    pub swap_interval: Option<u32>,
    /// The size of every top-level window, whatever the program asks.
    pub size: Option<[usize; 2]>,
    pub config: Config,
}

impl Settings {
    pub fn output(&self) -> output::Settings {
        output::Settings {
            frames: self.frames,
            out: self.out.clone(),
            alpha: self.alpha,
            shots: self.shots.clone(),
            timeout: self.timeout,
            threads: self.config.cpu.threads,
            diagnosis: self.config.overrides.wants_diagnosis(),
            explains_crash: self.config.overrides.explain_crash,
        }
    }
}

/// What comes of a user's request to close a window.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum OnClose {
    /// The window is destroyed, and the loop ends.
    #[default]
    Leave,
    Destroy,
    /// The program is told, and decides.
    Ask,
}

/// Where toolkits differ. The defaults are GLUT's.
#[derive(Clone, Copy, Default)]
pub(crate) struct Policy {
    pub on_close: OnClose,
    /// Whether a motion is dropped when another is waiting behind it.
    pub skips_stale_motion: bool,
    pub ignores_key_repeat: bool,
    /// Whether a key or a button that goes down stays so for the turn, for a program that looks at
    /// its state only once a frame.
    pub holds_presses: bool,
    /// Whether the caller ends a headless run by a count of its own, in place of the default.
    pub has_own_limit: bool,
}

impl Policy {
    /// For GLFW and Win32.
    pub const POLLING: Self = Self {
        on_close: OnClose::Ask,
        skips_stale_motion: false,
        ignores_key_repeat: false,
        holds_presses: true,
        has_own_limit: false,
    };
}
