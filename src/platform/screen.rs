//! The screen, as the program's thread sees it: requests go out, and reports come back.
//!
//! The windows live on a thread of their own. So they repaint, show the last flush and gather
//! input while the program computes, sleeps or waits in `scanf`.

use std::collections::VecDeque;
use std::ffi::CString;
use std::sync::mpsc::{SyncSender, sync_channel};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use parking_lot::{Condvar, Mutex};

use super::{Action, Input, Point};
use super::{Cursor, Picture, Scene};
#[cfg(feature = "window")]
use super::{desktop::Bell, desktop::Connection, server::WindowServer};
use crate::os::Instant;

/// A sixtieth of a second: the period of the display that programs are shown, real or not.
pub(crate) const TICK: Duration = Duration::from_nanos(16_666_667);

/// A client's own number for a window.
pub(crate) type WindowId = i32;

/// Ends the process, with this reason, when the windows' thread cannot go on.
pub(crate) type Fatal = fn(&str) -> !;

/// How a window first appears.
pub(crate) struct Appearance {
    pub title: String,
    pub size: [usize; 2],
    /// `None` leaves the place to the system.
    pub position: Option<Point>,
    pub border: bool,
}

pub(crate) enum Request {
    /// Answers with the system's own name for the window, once input can reach it.
    Open(Appearance, SyncSender<u64>),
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
    #[cfg_attr(windows, allow(dead_code, reason = "the task bar shows the window's own title"))]
    IconTitle(String),
    Move(Point),
    Resize([usize; 2]),
    FullScreen(bool),
    Raise,
    Lower,
    Map,
    Unmap,
    Iconify,
    /// The least and the greatest size that the user may give it.
    SizeLimits([[usize; 2]; 2]),
    /// `None` is the desktop's.
    Cursor(Option<Cursor>),
    /// While it is on, the pointer stays in the window, and its reported place has no bounds.
    Capture(bool),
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

/// A request, and whose window it is about.
pub(super) struct Message {
    pub client: Arc<Inbox>,
    pub window: WindowId,
    pub request: Request,
}

/// The way to the process's one thread of windows.
struct Link {
    extent: Extent,
    messages: SyncSender<Message>,
    /// Wakes the thread.
    ring: Box<dyn Fn() + Send + Sync>,
}

/// One client's view of the screen: it hears only of its own windows. Its clones are the same client.
#[derive(Clone)]
pub(crate) struct Screen {
    link: &'static Link,
    inbox: Arc<Inbox>,
}

impl Screen {
    /// A new client. The first one chooses the display, by name or else the default. If there is
    /// none, the error is anything more that the user should know.
    pub fn open(display: Option<CString>, fatal: Fatal) -> Result<Self, Option<&'static str>> {
        static LINK: OnceLock<Result<Link, Option<&'static str>>> = OnceLock::new();
        let link =
            LINK.get_or_init(|| Self::connect(display, fatal)).as_ref().map_err(|why| *why)?;
        Ok(Self { link, inbox: Arc::default() })
    }

    /// A guess at whether [`Self::open`] would succeed, made without connecting.
    pub fn seems_present() -> bool {
        #[cfg(feature = "window")]
        return Connection::seems_possible();
        #[cfg(not(feature = "window"))]
        false
    }

    #[cfg(not(feature = "window"))]
    fn connect(_: Option<CString>, _: Fatal) -> Result<Link, Option<&'static str>> {
        Err(Some("ferrogl was built without its `window` feature"))
    }

    #[cfg(feature = "window")]
    fn connect(display: Option<CString>, fatal: Fatal) -> Result<Link, Option<&'static str>> {
        const NO_THREAD: Option<&str> = Some("a thread for the windows could not be started");
        Connection::choose_display(display)?;
        let ((messages, received), (answer, answered)) = (sync_channel(16), sync_channel(1));
        let bell = Arc::new(Bell::new().or(Err(NO_THREAD))?);
        let heard = bell.clone();
        let serve = move || {
            let connection = Connection::open(fatal);
            answer.send(connection.as_ref().map(Connection::extent).map_err(|why| *why)).ok();
            if let Ok(connection) = connection {
                WindowServer::new(connection, fatal).serve(&received, &heard);
            }
        };
        crate::workers::spawn("ferrogl windows", serve).or(Err(NO_THREAD))?;
        let extent = answered.recv().or(Err(NO_THREAD))??;
        Ok(Link { extent, messages, ring: Box::new(move || bell.ring()) })
    }

    pub fn extent(&self) -> Extent {
        self.link.extent
    }

    pub fn send(&self, window: WindowId, request: Request) {
        if self.link.messages.send(Message { client: self.inbox.clone(), window, request }).is_ok()
        {
            (self.link.ring)();
        }
    }

    /// Puts a window up, and returns the system's name for it. Whoever then hears from the program
    /// that it is ready may send it input at once.
    pub fn open_window(&self, window: WindowId, appearance: Appearance) -> Option<u64> {
        let (sender, opened) = sync_channel(1);
        self.send(window, Request::Open(appearance, sender));
        opened.recv().ok()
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
