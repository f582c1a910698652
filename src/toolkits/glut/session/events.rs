//! What the loop tells a program.

use super::TimerId;
use crate::platform::{Button, Exposure, Key, Point, WindowId};
use crate::toolkits::glut::MenuId;

/// Points are in the event's window.
#[derive(Clone, Copy)]
pub(crate) enum Happening {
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
    /// The window's last event.
    Close,
    Timer {
        id: TimerId,
        value: i32,
    },
    Idle,
}

#[derive(Clone, Copy)]
pub(crate) struct Event {
    /// It is current while the event is handled. It is 0 for timers and idling.
    pub window: WindowId,
    pub what: Happening,
}
