//! Keeps the program's callbacks, and finds those that an event is for.

use std::collections::HashMap;
use std::ffi::{c_int, c_uchar, c_void};
use std::mem::transmute;
use std::sync::Arc;

use crate::platform::{Key, WHEEL};
use crate::session::{Event, EventKind, MenuId};
use crate::toolkits::glut::constants::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::ffi) enum Kind {
    // Of a window.
    Display,
    Reshape,
    Position,
    Visibility,
    WindowStatus,
    Keyboard,
    KeyboardUp,
    Special,
    SpecialUp,
    Mouse,
    MouseWheel,
    Motion,
    PassiveMotion,
    Entry,
    Close,
    InitContext,
    MultiEntry,
    MultiButton,
    MultiMotion,
    MultiPassive,
    // Of a menu.
    Menu,
    MenuDestroy,
    // Of the program.
    Idle,
    MenuStatus,
    MenuState,
}

/// A callback, which takes as many of the numbers as it has parameters.
pub(in crate::ffi) type Handler = Arc<dyn Fn(&[c_int]) + Send + Sync>;

/// A C function of numbers, and then of a pointer if it has `DATA`.
pub(in crate::ffi) trait Callback<const DATA: bool>:
    Copy + Send + Sync + 'static
{
    fn call(self, numbers: &[c_int], data: *mut c_void);
}

macro_rules! callbacks {
    ($(($($type:ty: $index:literal),*))*) => {$(
        impl Callback<false> for unsafe extern "C" fn($($type),*) {
            fn call(self, _numbers: &[c_int], _: *mut c_void) {
                type Throwing = unsafe extern "C-unwind" fn($($type),*);
                // SAFETY: the program vouched for the function, and the two ABIs call alike.
                unsafe { transmute::<Self, Throwing>(self)($(_numbers[$index] as $type),*) }
            }
        }

        impl Callback<true> for unsafe extern "C" fn($($type,)* *mut c_void) {
            fn call(self, _numbers: &[c_int], data: *mut c_void) {
                type Throwing = unsafe extern "C-unwind" fn($($type,)* *mut c_void);
                // SAFETY: the program vouched for the function, and the two ABIs call alike.
                unsafe { transmute::<Self, Throwing>(self)($(_numbers[$index] as $type,)* data) }
            }
        }
    )*};
}

callbacks! {
    ()
    (c_int: 0)
    (c_int: 0, c_int: 1)
    (c_int: 0, c_int: 1, c_int: 2)
    (c_uchar: 0, c_int: 1, c_int: 2)
    (c_int: 0, c_int: 1, c_int: 2, c_int: 3)
    (c_int: 0, c_int: 1, c_int: 2, c_int: 3, c_int: 4)
}

pub(in crate::ffi) fn handler(callback: Option<impl Callback<false>>) -> Option<Handler> {
    let callback = callback?;
    Some(Arc::new(move |numbers| callback.call(numbers, std::ptr::null_mut())))
}

pub(in crate::ffi) fn handler_with(
    callback: Option<impl Callback<true>>,
    data: *mut c_void,
) -> Option<Handler> {
    let (callback, data) = (callback?, data as usize);
    Some(Arc::new(move |numbers| callback.call(numbers, data as *mut c_void)))
}

/// What a callback, or a pointer of the program's, belongs to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(in crate::ffi) enum Owner {
    Global,
    Window(c_int),
    Menu(MenuId),
}

#[derive(Default)]
pub(in crate::ffi) struct Handlers {
    callbacks: HashMap<(Owner, Kind), Handler>,
    pub data: HashMap<Owner, usize>,
}

impl Kind {
    pub fn owner(self, window: c_int, menu: MenuId) -> Owner {
        match self {
            Self::Idle | Self::MenuStatus | Self::MenuState => Owner::Global,
            Self::Menu | Self::MenuDestroy => Owner::Menu(menu),
            _ => Owner::Window(window),
        }
    }
}

/// The callbacks to call for an event, in order, each with its arguments.
pub(super) type Calls = Vec<(Handler, Vec<c_int>)>;

impl Handlers {
    pub fn has(&self, owner: Owner, kind: Kind) -> bool {
        self.callbacks.contains_key(&(owner, kind))
    }

    pub fn set(&mut self, owner: Owner, kind: Kind, handler: Handler) {
        self.callbacks.insert((owner, kind), handler);
    }

    pub fn take(&mut self, owner: Owner, kind: Kind) -> Option<Handler> {
        self.callbacks.remove(&(owner, kind))
    }

    pub fn forget(&mut self, owner: Owner) {
        self.callbacks.retain(|(of, _), _| *of != owner);
        self.data.remove(&owner);
    }

    pub(super) fn calls(&self, Event { window, kind: what, .. }: Event) -> Calls {
        let menu = if let EventKind::MenuPick { menu, .. } = what { menu } else { 0 };
        let found = |(kind, numbers): (Kind, _)| {
            Some((self.callbacks.get(&(kind.owner(window, menu), kind))?.clone(), numbers))
        };
        let has_wheel = self.has(Owner::Window(window), Kind::MouseWheel);
        arguments(what, has_wheel).into_iter().filter_map(found).collect()
    }
}

/// The kinds of callback that hear of something, and what they are told.
fn arguments(what: EventKind, has_wheel: bool) -> Vec<(Kind, Vec<c_int>)> {
    use Kind::*;
    /// X's number for the one pointer that there is.
    const POINTER: c_int = 2;
    match what {
        EventKind::Ready => vec![(InitContext, vec![])],
        EventKind::Moved(corner) => vec![(Position, corner.into())],
        EventKind::Resized(size) => vec![(Reshape, size.map(|side| side as c_int).into())],
        EventKind::Exposed { exposure, turned } => {
            let visibility = turned.then(|| (Visibility, vec![exposure.is_seen().into()]));
            [(WindowStatus, vec![exposure as c_int])].into_iter().chain(visibility).collect()
        }
        EventKind::Display => vec![(Display, vec![])],
        EventKind::Key {
            key: Key::Character(code) | Key::Keypad(code), down, at: [x, y], ..
        } => {
            vec![(if down { Keyboard } else { KeyboardUp }, vec![code.into(), x, y])]
        }
        EventKind::Key { key: Key::Special(code), down, at: [x, y], .. } => {
            vec![(if down { Special } else { SpecialUp }, vec![code.into(), x, y])]
        }
        EventKind::Button { button, down, at: [x, y] } if has_wheel && WHEEL.contains(&button) => {
            let way = c_int::from(button - WHEEL.start);
            Vec::from_iter(down.then(|| (MouseWheel, vec![way / 2, 1 - way % 2 * 2, x, y])))
        }
        EventKind::Button { button, down, at: [x, y] } => {
            let (button, state) = (button.into(), if down { GLUT_DOWN } else { GLUT_UP } as c_int);
            vec![
                (MultiButton, vec![POINTER, x, y, button, state]),
                (Mouse, vec![button, state, x, y]),
            ]
        }
        EventKind::Motion { dragging, at: [x, y] } => {
            let kinds =
                if dragging { [MultiMotion, Motion] } else { [MultiPassive, PassiveMotion] };
            vec![(kinds[0], vec![POINTER, x, y]), (kinds[1], vec![x, y])]
        }
        EventKind::Entry { inside } => {
            vec![(MultiEntry, vec![POINTER, inside.into()]), (Entry, vec![inside.into()])]
        }
        EventKind::MenuStatus { open, at: [x, y] } => {
            vec![(MenuState, vec![open.into()]), (MenuStatus, vec![open.into(), x, y])]
        }
        EventKind::MenuPick { value, .. } => vec![(Menu, vec![value])],
        EventKind::Close => vec![(Close, vec![])],
        EventKind::Idle => vec![(Idle, vec![])],
        EventKind::Timer(_) | EventKind::CloseRequested => vec![],
    }
}
