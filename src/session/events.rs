//! What the loop tells a program.

use super::{MenuId, TimerId};
use crate::platform::{Button, Exposure, Key, Modifiers, Point, WindowId};

/// Points are in the event's window.
#[derive(Clone, Copy)]
pub(crate) enum EventKind {
    /// The window is about to be drawn for the first time.
    Ready,
    Moved(Point),
    Resized([usize; 2]),
    /// `turned` says whether it has gone from seen to unseen, or back.
    Exposed {
        exposure: Exposure,
        turned: bool,
    },
    Display,
    Key {
        key: Key,
        down: bool,
        /// Whether it was down already.
        repeat: bool,
        at: Point,
    },
    Button {
        button: Button,
        down: bool,
        at: Point,
    },
    Motion {
        dragging: bool,
        at: Point,
    },
    Entry {
        inside: bool,
    },
    MenuStatus {
        open: bool,
        at: Point,
    },
    MenuPick {
        menu: MenuId,
        value: i32,
    },
    /// The user would close the window, and [`OnClose::Ask`](super::OnClose::Ask) is the policy.
    CloseRequested,
    /// The window's last event.
    Close,
    Timer(TimerId),
    Idle,
}

#[derive(Clone, Copy)]
pub(crate) struct Event {
    /// 0 for timers and idling.
    pub window: WindowId,
    pub kind: EventKind,
    /// The modifiers that were held at the latest input.
    pub modifiers: Modifiers,
}
