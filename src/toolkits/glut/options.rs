//! What a program asks for ahead of its windows: modes, options and `glutInit`'s arguments.

use std::collections::HashMap;
use std::ffi::{CStr, CString};

use super::constants::*;
use crate::context::{ContextAttributes, Profile, Visual};
use crate::platform::Point;
use crate::session::window_size;

/// What `glutSetOption` and the `glutInit*` calls set and `glutGet` reads, as it begins.
const DEFAULTS: [(u32, i32); 16] = [
    (GLUT_INIT_WINDOW_X, -1),
    (GLUT_INIT_WINDOW_Y, -1),
    (GLUT_INIT_WINDOW_WIDTH, 300),
    (GLUT_INIT_WINDOW_HEIGHT, 300),
    (GLUT_INIT_DISPLAY_MODE, GLUT_DEPTH as i32),
    (GLUT_INIT_MAJOR_VERSION, 1),
    (GLUT_INIT_MINOR_VERSION, 0),
    (GLUT_INIT_FLAGS, 0),
    (GLUT_INIT_PROFILE, 0),
    (GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_EXIT as i32),
    (GLUT_RENDERING_CONTEXT, GLUT_CREATE_NEW_CONTEXT as i32),
    (GLUT_DIRECT_RENDERING, GLUT_TRY_DIRECT_CONTEXT as i32),
    (GLUT_AUX, 0),
    (GLUT_MULTISAMPLE, 4),
    (GLUT_SKIP_STALE_MOTION_EVENTS, 0),
    (GLUT_ALLOW_NEGATIVE_WINDOW_POSITION, 0),
];

/// The words of a display string that ask for something, or that this GLUT cannot give.
#[rustfmt::skip]
const CAPABILITIES: [(&str, u32); 12] = [
    ("alpha", GLUT_ALPHA), ("rgba", GLUT_ALPHA), ("acc", GLUT_ACCUM), ("acca", GLUT_ACCUM),
    ("depth", GLUT_DEPTH), ("double", GLUT_DOUBLE), ("index", GLUT_INDEX),
    ("stencil", GLUT_STENCIL), ("samples", GLUT_MULTISAMPLE), ("stereo", GLUT_STEREO),
    ("luminance", GLUT_LUMINANCE), ("borderless", GLUT_BORDERLESS),
];

/// What `glutGameModeString` has asked for.
#[derive(Default)]
pub(crate) struct GameMode {
    pub size: [Option<i32>; 2],
    pub bits: Option<i32>,
    pub rate: Option<i32>,
}

pub(crate) struct Options {
    values: HashMap<u32, i32>,
    pub display: Option<CString>,
    pub iconic: bool,
    /// Whether GL errors are reported after each turn of the loop.
    pub debug: bool,
    pub game_mode: GameMode,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            values: DEFAULTS.into(),
            display: None,
            iconic: false,
            debug: false,
            game_mode: GameMode::default(),
        }
    }
}

/// The number that follows `mark` in `text`.
fn number_after(text: &str, mark: char) -> Option<i32> {
    text.split_once(mark)?.1.split(|next: char| !next.is_ascii_digit()).next()?.parse().ok()
}

/// The `WIDTHxHEIGHT` with which `text` begins.
fn leading_size(text: &str) -> Option<[i32; 2]> {
    let text = text.to_ascii_lowercase();
    Some([text.split_once('x')?.0.trim().parse().ok()?, number_after(&text, 'x')?])
}

impl Options {
    pub fn get(&self, name: u32) -> Option<i32> {
        self.values.get(&name).copied()
    }

    /// `None` if there is no such option.
    pub fn set(&mut self, name: u32, value: i32) -> Option<()> {
        self.values.get_mut(&name).map(|known| *known = value)
    }

    /// Sets an option and the one after it, such as a width and a height.
    pub fn set_pair(&mut self, first: u32, values: [i32; 2]) {
        self.values.extend((first..).zip(values));
    }

    pub(super) fn value(&self, name: u32) -> u32 {
        self.values[&name] as u32
    }

    pub(super) fn size(&self) -> [usize; 2] {
        let size = [GLUT_INIT_WINDOW_WIDTH, GLUT_INIT_WINDOW_HEIGHT].map(|name| self.values[&name]);
        window_size(if size.iter().all(|&side| side > 0) { size } else { [300; 2] })
    }

    pub(super) fn position(&self) -> Option<Point> {
        let corner = [GLUT_INIT_WINDOW_X, GLUT_INIT_WINDOW_Y].map(|name| self.values[&name]);
        let any = self.value(GLUT_ALLOW_NEGATIVE_WINDOW_POSITION) != 0 && corner != [-1; 2];
        (any || corner.iter().all(|&side| side >= 0)).then_some(corner)
    }

    pub(super) fn mode_has(&self, bits: u32) -> bool {
        self.value(GLUT_INIT_DISPLAY_MODE) & bits != 0
    }

    pub(super) fn visual(&self) -> Visual {
        let indexed = self.mode_has(GLUT_INDEX);
        Visual {
            indexed,
            depth_on_demand: true,
            alpha: self.mode_has(GLUT_ALPHA) && !indexed,
            accum: self.mode_has(GLUT_ACCUM) && !indexed,
            multisample: self.mode_has(GLUT_MULTISAMPLE) && !indexed,
            depth: self.mode_has(GLUT_DEPTH),
            double: self.mode_has(GLUT_DOUBLE),
            stencil: self.mode_has(GLUT_STENCIL),
            ..Visual::default()
        }
    }

    /// What `glutInitContextVersion`, `Profile` and `Flags` have asked for.
    pub(super) fn context(&self) -> ContextAttributes {
        let number = |name| self.values[&name].clamp(0, u8::MAX.into()) as u8;
        let version = [GLUT_INIT_MAJOR_VERSION, GLUT_INIT_MINOR_VERSION].map(number);
        let flags = self.value(GLUT_INIT_FLAGS);
        // GLX would choose core for a program that names no profile, but many such call `glBegin`.
        let profile = self.value(GLUT_INIT_PROFILE);
        let may_remove = version >= [3, 0] && profile != GLUT_COMPATIBILITY_PROFILE;
        ContextAttributes {
            version,
            profile: if profile == GLUT_CORE_PROFILE {
                Profile::Core
            } else {
                Profile::Compatibility
            },
            forward_compatible: flags & GLUT_FORWARD_COMPATIBLE != 0 && may_remove,
            debug: flags & GLUT_DEBUG != 0,
        }
    }

    /// `glutInitDisplayString`. A capability is on unless it is asked to be zero.
    pub fn set_display_string(&mut self, text: &str) {
        let wanted = |word: &str| {
            let (name, test) =
                word.split_at(word.find(['=', '!', '<', '>', '~']).unwrap_or(word.len()));
            // There is one format of each kind, so a second is as impossible as stereo.
            if name == "num" && !matches!(test, "=1" | "=0x1") {
                return Some(GLUT_STEREO);
            }
            let (_, bit) = CAPABILITIES.iter().find(|(known, _)| *known == name)?;
            (!matches!(test, "=0" | "<=0" | "<1" | "~0")).then_some(*bit)
        };
        let mode = text.split_whitespace().filter_map(wanted).fold(0, |mode, bit| mode | bit);
        self.set(GLUT_INIT_DISPLAY_MODE, mode as i32);
    }

    /// `glutGameModeString`: any part of `WIDTHxHEIGHT:BITS@RATE`, or `width=W height=H` and so on.
    pub fn set_game_mode(&mut self, text: &str) {
        let named = |name| number_after(text.split_once(name)?.1.split(' ').next()?, '=');
        self.game_mode = GameMode {
            size: leading_size(text).map_or([named("width"), named("height")], |it| it.map(Some)),
            bits: number_after(text, ':').or(named("bpp")),
            rate: number_after(text, '@').or(named("hertz")),
        };
    }

    /// Acts on the first of `arguments` if it is GLUT's, and returns how many that used up. The
    /// value of `-geometry` is left in `geometry`, for when the screen is known.
    pub(super) fn take_argument(&mut self, arguments: &[&CStr], geometry: &mut String) -> usize {
        let mut direct = |how: u32| self.values.insert(GLUT_DIRECT_RENDERING, how as i32);
        let [first, rest @ ..] = arguments else { return 0 };
        match (first.to_bytes(), rest.first()) {
            (b"-display", Some(&name)) => self.display = Some(name.into()),
            (b"-geometry", Some(text)) => *geometry = text.to_string_lossy().into(),
            (b"-direct", _) => drop(direct(GLUT_FORCE_DIRECT_CONTEXT)),
            (b"-indirect", _) => drop(direct(GLUT_FORCE_INDIRECT_CONTEXT)),
            (b"-iconic", _) => self.iconic = true,
            (b"-gldebug", _) => self.debug = true,
            (b"-sync", _) => {}
            _ => return 0,
        }
        if matches!(first.to_bytes(), b"-display" | b"-geometry") { 2 } else { 1 }
    }

    /// X's `WIDTHxHEIGHT+X+Y`, in which a minus measures from the far side of the screen.
    pub(super) fn set_geometry(&mut self, text: &str, screen: [usize; 2]) {
        if let Some(size) = leading_size(text.trim_start_matches('=')) {
            self.set_pair(GLUT_INIT_WINDOW_WIDTH, size);
        }
        for (axis, (start, sign)) in text.match_indices(['+', '-']).take(2).enumerate() {
            let far = screen[axis] as i32 - self.size()[axis] as i32;
            let offset = number_after(&text[start..], if sign == "+" { '+' } else { '-' });
            let place = offset.map(|by| if sign == "+" { by } else { far.saturating_sub(by) });
            self.set(GLUT_INIT_WINDOW_X + axis as u32, place.unwrap_or(-1));
        }
    }
}
