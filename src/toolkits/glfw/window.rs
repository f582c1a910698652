//! A window's state as GLFW keeps it, and the callbacks that each event leads to.

use std::collections::{HashMap, HashSet};
use std::ffi::CString;

use super::constants::*;
use super::keys::{button_number, key_number};
use super::{Error, Hints, Result, invalid_enum};
use crate::context::Profile;
use crate::pixels::MAX_PLANE_SIZE;
use crate::platform::{Cursor, Exposure, Key, Modifiers, Point, WHEEL, WindowId};
use crate::session::{Event, EventKind, Session, SharedContext};

/// A kind of callback, by the name of its setter.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Callback {
    WindowPos,
    WindowSize,
    WindowClose,
    WindowRefresh,
    WindowFocus,
    WindowIconify,
    WindowMaximize,
    FramebufferSize,
    WindowContentScale,
    Key,
    Char,
    CharMods,
    MouseButton,
    CursorPos,
    CursorEnter,
    Scroll,
    Drop,
}

/// What a callback is passed after its window.
pub(crate) enum Arguments {
    Integers(Vec<i32>),
    Doubles([f64; 2]),
}

type Calls = Vec<(Callback, Arguments)>;

/// The state of the keys, or of the buttons.
#[derive(Default)]
pub(crate) struct Switches {
    down: HashSet<i32>,
    /// In sticky mode, those that have been released since the program last asked.
    stuck: Option<HashSet<i32>>,
}

impl Switches {
    fn set(&mut self, number: i32, down: bool) {
        if down {
            self.down.insert(number);
        } else if self.down.remove(&number) {
            self.stuck.iter_mut().for_each(|stuck| _ = stuck.insert(number));
        }
    }

    pub fn is_pressed(&mut self, number: i32) -> bool {
        self.stuck.as_mut().is_some_and(|stuck| stuck.remove(&number))
            || self.down.contains(&number)
    }
}

pub(crate) struct Window {
    pub id: WindowId,
    /// The hints that it was made with, as later calls have changed them.
    pub attributes: Hints,
    context: Option<SharedContext>,
    pub title: CString,
    pub should_close: bool,
    pub is_full_screen: bool,
    pub size_limits: [[i32; 2]; 2],
    /// The size that it had before it was maximized.
    pub restored_size: Option<[usize; 2]>,
    /// The program's pointer, and the addresses of its callbacks.
    pub data: usize,
    pub callbacks: HashMap<Callback, usize>,
    keys: Switches,
    pub buttons: Switches,
    /// The modifiers of a key or a button that is down. A script names these without pressing them.
    modifiers: Modifiers,
    cursor_mode: i32,
    cursor: Option<Cursor>,
    locks_modifiers: bool,
    /// `None` until the pointer has been seen.
    pointer: Option<Point>,
    /// What the program believes, so that it is told only of changes.
    known_size: [usize; 2],
    known_position: Option<Point>,
}

impl Window {
    pub(super) fn new(
        id: WindowId,
        attributes: Hints,
        context: Option<SharedContext>,
        size: [usize; 2],
        title: String,
    ) -> Self {
        Self {
            id,
            restored_size: attributes.is_on(MAXIMIZED).then_some(size),
            attributes,
            context,
            title: CString::new(title).unwrap_or_default(),
            should_close: false,
            is_full_screen: false,
            size_limits: [[DONT_CARE; 2]; 2],
            data: 0,
            callbacks: HashMap::new(),
            keys: Switches::default(),
            buttons: Switches::default(),
            modifiers: Modifiers::empty(),
            cursor_mode: CURSOR_NORMAL,
            cursor: None,
            locks_modifiers: false,
            pointer: None,
            known_size: size,
            known_position: None,
        }
    }

    pub fn context(&self) -> Result<SharedContext> {
        self.context.clone().ok_or(Error::new(NO_WINDOW_CONTEXT, "the window has no context"))
    }

    pub fn size(&self, session: &mut Session) -> [usize; 2] {
        session.window(self.id).map_or([0; 2], |window| window.surface.size())
    }

    /// Tells the screen which sizes the user may give the window.
    pub fn limit_size(&self, session: &mut Session) {
        let side = |side: i32, free| usize::try_from(side).unwrap_or(free);
        let [least, most] = self.size_limits;
        let free = [least.map(|it| side(it, 1)), most.map(|it| side(it, MAX_PLANE_SIZE))];
        let fixed = session.window(self.id).map(|window| [window.coming_size(); 2]);
        session.limit_size(
            self.id,
            fixed.filter(|_| !self.attributes.is_on(RESIZABLE)).unwrap_or(free),
        );
    }

    pub fn attribute(&self, session: &Session, name: i32) -> Result<i32> {
        let granted = self.context.as_ref().map(|context| context.lock().attributes());
        Ok(match (name, granted) {
            (VISIBLE, _) => (session.windows.exposure(self.id) != Exposure::Hidden).into(),
            (MAXIMIZED, _) => self.restored_size.is_some().into(),
            (FOCUSED, _) => 1,
            (TRANSPARENT_FRAMEBUFFER, _) => 0,
            (CONTEXT_VERSION_MAJOR, Some(granted)) => granted.version[0].into(),
            (CONTEXT_VERSION_MINOR, Some(granted)) => granted.version[1].into(),
            (OPENGL_PROFILE, Some(granted)) if granted.version >= [3, 2] => match granted.profile {
                Profile::Core => OPENGL_CORE_PROFILE,
                Profile::Compatibility => OPENGL_COMPAT_PROFILE,
            },
            _ => self.attributes.get(name)?,
        })
    }

    pub fn input_mode(&self, mode: i32) -> Result<i32> {
        Ok(match mode {
            CURSOR => self.cursor_mode,
            STICKY_KEYS => self.keys.stuck.is_some().into(),
            STICKY_MOUSE_BUTTONS => self.buttons.stuck.is_some().into(),
            LOCK_KEY_MODS => self.locks_modifiers.into(),
            RAW_MOUSE_MOTION => 0,
            _ => return invalid_enum("input mode", mode),
        })
    }

    pub fn set_input_mode(&mut self, session: &mut Session, mode: i32, value: i32) -> Result {
        match (mode, value) {
            (CURSOR, CURSOR_NORMAL..=CURSOR_CAPTURED) => {
                self.cursor_mode = value;
                session.capture_pointer(self.id, value == CURSOR_DISABLED);
                self.set_cursor(session, self.cursor);
            }
            (CURSOR, _) => return invalid_enum("cursor mode", value),
            (STICKY_KEYS, _) => self.keys.stuck = (value != 0).then(HashSet::new),
            (STICKY_MOUSE_BUTTONS, _) => self.buttons.stuck = (value != 0).then(HashSet::new),
            (LOCK_KEY_MODS, _) => self.locks_modifiers = value != 0,
            (RAW_MOUSE_MOTION, 0) => {}
            (RAW_MOUSE_MOTION, _) => {
                return Err(Error::new(PLATFORM_ERROR, "there is no raw motion"));
            }
            _ => return invalid_enum("input mode", mode),
        }
        Ok(())
    }

    pub fn set_cursor(&mut self, session: &mut Session, cursor: Option<Cursor>) {
        self.cursor = cursor;
        let is_hidden = matches!(self.cursor_mode, CURSOR_HIDDEN | CURSOR_DISABLED);
        session.set_cursor(self.id, if is_hidden { Some(Cursor::Hidden) } else { cursor });
    }

    /// A pointer that has not been seen is in the corner or, for a program that steers by how far
    /// it is from the middle, there.
    pub fn pointer(&self) -> Point {
        let is_disabled = self.cursor_mode == CURSOR_DISABLED;
        self.pointer
            .unwrap_or(self.known_size.map(|side| if is_disabled { side as i32 / 2 } else { 0 }))
    }

    pub fn warp_pointer(&mut self, session: &mut Session, to: Point) {
        if self.pointer.replace(to) != Some(to) {
            session.warp_pointer(self.id, to);
        }
    }

    pub fn is_key_pressed(&mut self, key: i32) -> bool {
        // The left modifiers are numbered in the order of their bits, and then the right ones.
        let is_named = (KEY_LEFT_SHIFT..KEY_RIGHT_SHIFT).contains(&key)
            && self.modifiers.bits() >> (key - KEY_LEFT_SHIFT) & 1 != 0
            && !self.keys.down.contains(&(key - KEY_LEFT_SHIFT + KEY_RIGHT_SHIFT));
        self.keys.is_pressed(key) || is_named
    }

    /// Takes an event to heart, and returns the callbacks that are to hear of it.
    pub fn hear(&mut self, Event { kind, modifiers, .. }: Event) -> Calls {
        let call = |callback, numbers: &[i32]| (callback, Arguments::Integers(numbers.into()));
        let mods = modifiers.bits().into();
        match kind {
            EventKind::Ready => vec![call(Callback::WindowFocus, &[1])],
            EventKind::Moved(position) => {
                let moved = self.known_position.replace(position).is_some_and(|it| it != position);
                Vec::from_iter(moved.then(|| call(Callback::WindowPos, &position)))
            }
            EventKind::Resized(size) if std::mem::replace(&mut self.known_size, size) != size => {
                let size = size.map(|side| side as i32);
                vec![call(Callback::FramebufferSize, &size), call(Callback::WindowSize, &size)]
            }
            EventKind::Display => vec![call(Callback::WindowRefresh, &[])],
            EventKind::CloseRequested => {
                self.should_close = true;
                vec![call(Callback::WindowClose, &[])]
            }
            EventKind::Key { key, down, repeat, .. } => {
                let (number, action) = (key_number(key), if repeat { REPEAT } else { down.into() });
                self.keys.set(number, down);
                self.modifiers = if down { modifiers } else { Modifiers::empty() };
                let mut calls = vec![call(Callback::Key, &[number, number, action, mods])];
                if let (true, Key::Character(code) | Key::Keypad(code)) = (down, key)
                    && !char::from(code).is_control()
                {
                    let is_plain = !modifiers.intersects(Modifiers::CTRL | Modifiers::ALT);
                    calls.push(call(Callback::CharMods, &[code.into(), mods]));
                    calls.extend(is_plain.then(|| call(Callback::Char, &[code.into()])));
                }
                calls
            }
            EventKind::Button { button, down, at } => {
                let mut calls = self.move_pointer(at);
                if !WHEEL.contains(&button) {
                    self.buttons.set(button_number(button), down);
                    self.modifiers = if down { modifiers } else { Modifiers::empty() };
                    calls.push(call(
                        Callback::MouseButton,
                        &[button_number(button), down.into(), mods],
                    ));
                } else if down {
                    let ways = [[0.0, 1.0], [0.0, -1.0], [1.0, 0.0], [-1.0, 0.0]];
                    let way = ways[usize::from(button - WHEEL.start)];
                    calls.push((Callback::Scroll, Arguments::Doubles(way)));
                }
                calls
            }
            EventKind::Motion { at, .. } => self.move_pointer(at),
            EventKind::Entry { inside } => {
                self.attributes.set(HOVERED, inside.into()).ok();
                vec![call(Callback::CursorEnter, &[inside.into()])]
            }
            _ => Vec::new(),
        }
    }

    /// A script's click has a place of its own, which GLFW's programs learn only from a motion.
    fn move_pointer(&mut self, to: Point) -> Calls {
        let moved = self.pointer.replace(to) != Some(to);
        Vec::from_iter(moved.then(|| (Callback::CursorPos, Arguments::Doubles(to.map(f64::from)))))
    }
}
