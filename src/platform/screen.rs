//! The screen, as the program's thread sees it: requests go out, and reports come back.
//!
//! The windows live on a thread of their own. So they repaint, show the last flush and gather
//! input while the program computes, sleeps or waits in `scanf`.

use std::collections::VecDeque;
use std::ffi::CString;
use std::io::{PipeWriter, Write};
use std::sync::mpsc::{SyncSender, sync_channel};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use parking_lot::{Condvar, Mutex};

use super::{Action, Input, Point};
#[cfg(feature = "window")]
use super::{windows::Windows, x11::Connection};
use crate::output::{Picture, Scene};

/// The caller's own number for a window.
pub(crate) type WindowId = i32;

pub(crate) enum Request {
    Open {
        title: String,
        size: [usize; 2],
        position: Option<Point>,
        border: bool,
    },
    /// Does nothing, but drops the sender when the requests before it have been carried out.
    Barrier(SyncSender<()>),
    Close,
    Show(Picture),
    /// Shows the scene in a moment, unless a picture comes first.
    ShowSoon(Scene),
    /// Replaces the pop-ups, whose corners are measured from the window's. While there are any, the
    /// window gets all of the pointer's input.
    Popups(Vec<(Point, Picture)>),
    Title(String),
    Control(Control),
}

pub(crate) enum Control {
    IconTitle(String),
    Move(Point),
    Resize([usize; 2]),
    FullScreen(bool),
    Raise,
    Lower,
    Map,
    Unmap,
    Iconify,
    /// By GLUT's number for it.
    Cursor(i32),
    Warp(Point),
}

/// How much of a window can be seen. The values are GLUT's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Exposure {
    Hidden,
    Whole,
    Partial,
    Covered,
}

impl Exposure {
    pub fn is_seen(self) -> bool {
        matches!(self, Self::Whole | Self::Partial)
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Report {
    Input(Input),
    Moved(Point),
    Exposure(Exposure),
}

#[derive(Default)]
struct Unread {
    reports: VecDeque<(WindowId, Report)>,
    /// When the first request to close a window came.
    closing: Option<Instant>,
    woken: bool,
}

#[derive(Default)]
pub(super) struct Inbox {
    unread: Mutex<Unread>,
    arrival: Condvar,
}

impl Inbox {
    pub fn post(&self, window: WindowId, report: Report) {
        /// With this many reports unread, the pointer's path no longer matters.
        const BACKLOG: usize = 4096;
        let is = |report, action| matches!(report, Report::Input(input) if input.action == action);
        let mut unread = self.unread.lock();
        if is(report, Action::Close) {
            unread.closing.get_or_insert_with(Instant::now);
        } else if is(report, Action::Move)
            && unread.reports.len() > BACKLOG
            && unread.reports.back().is_some_and(|last| is(last.1, Action::Move))
        {
            unread.reports.pop_back();
        }
        unread.reports.push_back((window, report));
        self.arrival.notify_all();
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Extent {
    pub pixels: [usize; 2],
    pub millimetres: [i32; 2],
}

pub(crate) struct Screen {
    pub extent: Extent,
    requests: SyncSender<(WindowId, Request)>,
    /// A byte on it wakes the windows' thread.
    bell: PipeWriter,
    inbox: Arc<Inbox>,
}

impl Screen {
    /// The process's one screen, on the display of this name or else the default one.
    pub fn open(display: Option<CString>) -> Option<&'static Self> {
        static SCREEN: OnceLock<Option<Screen>> = OnceLock::new();
        SCREEN.get_or_init(|| Self::connect(display)).as_ref()
    }

    /// A guess at whether [`Self::open`] would succeed, made without connecting.
    pub fn seems_present() -> bool {
        #[cfg(feature = "window")]
        return Connection::seems_possible();
        #[cfg(not(feature = "window"))]
        false
    }

    #[cfg(not(feature = "window"))]
    fn connect(_: Option<CString>) -> Option<Self> {
        None
    }

    #[cfg(feature = "window")]
    fn connect(display: Option<CString>) -> Option<Self> {
        let (requests, received) = sync_channel(16);
        let (answer, answered) = sync_channel(1);
        let ((ringing, bell), inbox) = (std::io::pipe().ok()?, Arc::<Inbox>::default());
        let reports = inbox.clone();
        let serve = move || {
            let connection = Connection::open(display)?;
            answer.send(connection.extent()).ok()?;
            Windows::new(connection, reports).serve(&received, ringing)
        };
        std::thread::Builder::new().name("ferrogl windows".into()).spawn(serve).ok()?;
        Some(Self { extent: answered.recv().ok()?, requests, bell, inbox })
    }

    pub fn send(&self, window: WindowId, request: Request) {
        if self.requests.send((window, request)).is_ok() {
            (&self.bell).write_all(&[0]).ok();
        }
    }

    /// Waits until all requests so far have been carried out.
    pub fn finish(&self) {
        let (sender, done) = sync_channel(0);
        self.send(0, Request::Barrier(sender));
        done.recv().ok();
    }

    pub fn take_reports(&self) -> VecDeque<(WindowId, Report)> {
        std::mem::take(&mut *self.inbox.unread.lock()).reports
    }

    /// Takes the reports of one window, and leaves the others.
    pub fn take_reports_of(&self, window: WindowId) -> Vec<Report> {
        let reports = &mut self.inbox.unread.lock().reports;
        let taken = reports.iter().filter(|(id, _)| *id == window).map(|it| it.1).collect();
        reports.retain(|(id, _)| *id != window);
        taken
    }

    /// How long a request to close a window has gone unread.
    pub fn close_ignored_for(&self) -> Duration {
        self.inbox.unread.lock().closing.map_or(Duration::ZERO, |since| since.elapsed())
    }

    /// Sleeps until there is a report, [`Self::wake`] is called, or `limit` has passed.
    pub fn wait(&self, limit: Duration) {
        let quiet = |unread: &mut Unread| unread.reports.is_empty() && !unread.woken;
        self.inbox.arrival.wait_while_for(&mut self.inbox.unread.lock(), quiet, limit);
    }

    pub fn wake(&self) {
        self.inbox.unread.lock().woken = true;
        self.inbox.arrival.notify_all();
    }
}
