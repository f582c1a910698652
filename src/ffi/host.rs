//! The process's one session, as the toolkits' entry points reach it.
//!
//! They share it, since programs mix them: a GLUT program may set a Win32 timer.

use std::cell::{Cell, RefCell};
use std::collections::{HashMap, HashSet};
use std::sync::{Arc, LazyLock, Once};
use std::time::Duration;

use parking_lot::ReentrantMutex;

use super::binding::toolkit::{self, ToolkitWindow};
use super::clock;
use super::current::{guard, with_optional};
use crate::context::Context;
use crate::environment::settings;
use crate::output::run;
use crate::platform::{WindowId, process, signals};
use crate::session::{Ending, Event, Pause, Session, SharedContext, TimerId};

/// Tells the program of a warning or an error, in place of standard error.
pub(super) type Listener = Option<Arc<dyn Fn(&str) + Send + Sync>>;

/// What a timer calls, in whichever toolkit's loop it fires.
pub(super) type TimerCallback = Arc<dyn Fn() + Send + Sync>;

struct Timer {
    call: TimerCallback,
    repeats: bool,
}

pub(super) struct Host {
    pub session: Session,
    timers: HashMap<TimerId, Timer>,
    pub on_warning: Listener,
    /// Says farewell to the windows of a program that is ended because one was closed.
    pub on_closed: Option<fn()>,
    warned: HashSet<String>,
    exiting: bool,
}

static HOST: LazyLock<ReentrantMutex<RefCell<Host>>> = LazyLock::new(|| {
    ReentrantMutex::new(RefCell::new(Host {
        session: Session::new(settings().clone(), clock::CLOCK.clone()),
        timers: HashMap::new(),
        on_warning: None,
        on_closed: None,
        warned: HashSet::new(),
        exiting: false,
    }))
});

thread_local! {
    /// The window that this thread draws into, and its size when the context was attached.
    static BOUND: Cell<(WindowId, [usize; 2])> = const { Cell::new((0, [0; 2])) };
}

/// What is left to do once the session is no longer borrowed.
struct Aftermath {
    warnings: Vec<String>,
    listener: Listener,
    ending: Option<Ending>,
    on_closed: Option<fn()>,
}

/// Runs `body`, which must not call the program back, and then does what the session has asked for.
/// A call that interrupts another, as from a signal handler, is ignored.
pub(super) fn host<T: Default>(body: impl FnOnce(&mut Host) -> T) -> T {
    let outcome = guard(|| {
        let lock = HOST.lock();
        let host = &mut *lock.try_borrow_mut().ok()?;
        host.session.wake();
        Some((body(host), host.settle()))
    });
    let Some((result, Aftermath { warnings, listener, ending, on_closed })) = outcome else {
        return T::default();
    };
    for warning in warnings {
        match &listener {
            Some(tell) => tell(&warning),
            None => eprintln!("ferrogl: {warning}"),
        }
    }
    match ending {
        None => result,
        Some(Ending::Exit { status, why }) => {
            why.inspect(|why| eprintln!("ferrogl: {why}"));
            run::exit(status)
        }
        Some(Ending::Closed) => {
            on_closed.inspect(|close| close());
            run::exit(0)
        }
    }
}

impl Host {
    fn settle(&mut self) -> Aftermath {
        const MOST_WARNINGS: usize = 100;
        self.session.has_virtual_time().into_iter().for_each(clock::settle);
        let mut warnings = std::mem::take(&mut self.session.warnings);
        warnings.retain(|it| self.warned.len() < MOST_WARNINGS && self.warned.insert(it.clone()));
        // The program's exit handlers may go on calling its toolkit.
        let ending = self.session.ending.take().filter(|_| !self.exiting);
        self.exiting |= ending.is_some();
        Aftermath { warnings, listener: self.on_warning.clone(), ending, on_closed: self.on_closed }
    }

    pub fn add_timer(&mut self, milliseconds: u32, repeats: bool, call: TimerCallback) -> TimerId {
        let id = self.session.add_timer(milliseconds, repeats);
        self.timers.insert(id, Timer { call, repeats });
        id
    }

    pub fn remove_timer(&mut self, id: TimerId) {
        self.session.remove_timer(id);
        self.timers.remove(&id);
    }

    /// What a timer that has fired is to call.
    fn timer_callback(&mut self, id: TimerId) -> Option<TimerCallback> {
        match self.timers.get(&id)? {
            Timer { call, repeats: true } => Some(call.clone()),
            _ => self.timers.remove(&id).map(|timer| timer.call),
        }
    }
}

pub(super) fn session<T: Default>(body: impl FnOnce(&mut Session) -> T) -> T {
    host(|host| body(&mut host.session))
}

/// Calls what a timer that has fired is for.
pub(super) fn fire_timer(id: TimerId) {
    host(|host| host.timer_callback(id)).inspect(|call| call());
}

/// Each warning is given once.
pub(super) fn warn(warning: String) {
    session(|session| session.warnings.push(warning));
}

/// Makes `context`, which is attached to a window, the calling thread's.
pub(super) fn bind(session: &mut Session, id: WindowId, context: SharedContext) {
    static STARTED: Once = Once::new();
    let Some(window) = session.window(id) else { return };
    let (surface, native) = (window.surface.clone(), window.native);
    BOUND.set((id, surface.size()));
    // SAFETY: as in any toolkit, the program sees to it that one thread draws at a time.
    unsafe { toolkit::make_current(ToolkitWindow { context, surface, native, flush, swap }) };
    STARTED.call_once(|| process::at_exit(flush_at_exit));
}

/// Flushes the calling thread's context, and makes `target` current in its place.
pub(super) fn make_current(target: Option<(WindowId, SharedContext)>) {
    if ToolkitWindow::current().is_some() {
        with_optional(|gl| gl.map(flush));
    }
    session(|session| {
        toolkit::release();
        BOUND.take();
        let (id, context) = target?;
        let surface = &session.window(id)?.surface;
        context.lock().attach(surface, surface);
        bind(session, id, context);
        Some(())
    });
}

/// The window that the calling thread draws into, and with which context.
pub(super) fn bound() -> Option<(WindowId, SharedContext)> {
    ToolkitWindow::current().map(|window| (BOUND.get().0, window.context))
}

/// Gives the calling thread's context the buffers that its window has got since a resize.
fn follow_resize() {
    let Some(ToolkitWindow { context, surface, .. }) = ToolkitWindow::current() else { return };
    let (id, size) = BOUND.get();
    if size != surface.size() {
        BOUND.set((id, surface.size()));
        context.lock().attach(&surface, &surface);
    }
}

/// Ends a frame of a window, which need not be this thread's.
pub(super) fn swap_window(id: WindowId, context: &SharedContext) -> Option<()> {
    session(|session| session.swap(id, context).map(|()| follow_resize()))
}

fn swap() {
    bound().and_then(|(id, context)| swap_window(id, &context));
}

fn flush(gl: &mut Context) {
    if gl.finish().is_ok() {
        session(|session| session.flush(BOUND.get().0));
    }
}

/// Keeps what a single-buffered program drew just before it exited.
extern "C" fn flush_at_exit() {
    // In a child of `fork`, the lock may be held by a thread that is not there.
    let Some(_lock) = HOST.try_lock_for(Duration::from_millis(100)) else { return };
    host(|host| host.exiting = true);
    // A signal may have interrupted the context in the middle of a call.
    if run::is_kept() && !signals::is_in_handler() && ToolkitWindow::current().is_some() {
        with_optional(|gl| gl.map(flush));
    }
}

/// The events of a program that owns its loop. With `wait`, it sleeps for so long if there are none,
/// unless the toolkit `has_own` to deliver. That is asked with the session locked, so that a thread
/// which posts one and then calls in is sure to be noticed.
pub(super) fn poll(
    wait: Option<Duration>,
    has_own: impl FnOnce() -> bool,
    busy: bool,
) -> Vec<Event> {
    let pause = |limit| {
        session(|session| if has_own() { Pause::None } else { session.await_events(limit) })
    };
    if let Some(Pause::Sleep(screen, limit)) = wait.map(pause) {
        screen.wait(limit);
    }
    session(|session| {
        let events = session.poll(busy);
        follow_resize();
        events
    })
}

/// The events that the program's own changes to its windows have caused.
pub(super) fn own_events() -> Vec<Event> {
    session(|session| {
        let events = session.take_events();
        follow_resize();
        events
    })
}
