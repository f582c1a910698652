//! The message loop, and timers.

use std::sync::Arc;
use std::time::Duration;

use super::windows::{ferrogl_DestroyWindow, ferrogl_ValidateRect, kill_timers};
use super::*;
use crate::toolkits::win32::{Filter, Timer};

/// `MSG`.
#[repr(C)]
pub struct RawMessage {
    window: Handle,
    id: u32,
    w: usize,
    l: isize,
    time: u32,
    pointer: [c_int; 2],
}

fn milliseconds() -> u32 {
    host::session(|session| session.read_time().as_millis() as u32)
}

impl From<Message> for RawMessage {
    fn from(Message { window, id, w, l }: Message) -> Self {
        let pointer = host::session(|session| session.pointer_on_screen());
        Self { window: window as Handle, id, w, l, time: milliseconds(), pointer }
    }
}

/// The next message, if there is one now. Painting comes last, and after any new input.
fn peek(filter: Filter, removes: bool) -> Option<Message> {
    let posted = || win32(|win32, _| win32.queue.next(filter, removes));
    posted().or_else(|| {
        deliver(host::poll(None, || false, true));
        posted().or_else(|| win32(|win32, _| win32.paint_message(filter)))
    })
}

fn wait(filter: Filter, removes: bool) -> Message {
    loop {
        if let Some(message) = peek(filter, removes) {
            return message;
        }
        let is_posted = || WIN32.lock().queue.next(filter, false).is_some();
        deliver(host::poll(Some(Duration::MAX), is_posted, false));
    }
}

fn dispatch(message: Message) -> isize {
    type Procedure = unsafe extern "C-unwind" fn(Handle, u32, usize, usize);
    let is_its = |timer: &Timer| timer.procedure == message.l as usize;
    if message.id != WM_TIMER || message.l == 0 {
        return send(message);
    }
    if win32(|win32, _| win32.timers.values().any(is_its)) {
        let (window, time) = (message.window as Handle, milliseconds() as usize);
        // SAFETY: the program vouched for the function when it set the timer.
        unsafe { transmute::<isize, Procedure>(message.l)(window, WM_TIMER, message.w, time) };
    }
    0
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_PeekMessageA(
    out: *mut RawMessage,
    window: Handle,
    first: u32,
    last: u32,
    flags: u32,
) -> Bool {
    const PM_REMOVE: u32 = 1;
    let message =
        peek(Filter { window: window_id(window), ids: [first, last] }, flags & PM_REMOVE != 0);
    // SAFETY: the program vouches for the pointer.
    message.map(|message| unsafe { store(out, message.into()) }).is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_GetMessageA(
    out: *mut RawMessage,
    window: Handle,
    first: u32,
    last: u32,
) -> Bool {
    let message = wait(Filter { window: window_id(window), ids: [first, last] }, true);
    // SAFETY: the program vouches for the pointer.
    unsafe { store(out, message.into()) };
    (message.id != WM_QUIT).into()
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_WaitMessage() -> Bool {
    wait(Filter::default(), false);
    1
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_TranslateMessage(message: *const RawMessage) -> Bool {
    // SAFETY: the program vouches for the pointer.
    let id = unsafe { message.as_ref() }.map_or(0, |message| message.id);
    if id == WM_KEYDOWN {
        win32(|win32, _| win32.queue.translate());
    }
    matches!(id, WM_KEYDOWN | WM_KEYUP).into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_DispatchMessageA(message: *const RawMessage) -> isize {
    // SAFETY: the program vouches for the pointer.
    let message = unsafe { message.as_ref() };
    message.map_or(0, |it| dispatch(Message::new(window_id(it.window), it.id, it.w, it.l)))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_PostMessageA(window: Handle, id: u32, w: usize, l: isize) -> Bool {
    win32(|win32, _| win32.queue.post(Message::new(window_id(window), id, w, l))).into()
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_SendMessageA(
    window: Handle,
    id: u32,
    w: usize,
    l: isize,
) -> isize {
    send(Message::new(window_id(window), id, w, l))
}

/// Under another toolkit's loop, that loop ends.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_PostQuitMessage(status: c_int) {
    win32(|win32, session| {
        win32.queue.quit = Some(status);
        session.set_leaving(true);
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_DefWindowProcA(
    window: Handle,
    id: u32,
    w: usize,
    _l: isize,
) -> isize {
    const SC_CLOSE: usize = 0xF060;
    match id {
        WM_CLOSE => _ = ferrogl_DestroyWindow(window),
        WM_PAINT => _ = ferrogl_ValidateRect(window, 0),
        WM_SYSCOMMAND if w & 0xFFF0 == SC_CLOSE => _ = ferrogl_SendMessageA(window, WM_CLOSE, 0, 0),
        _ => {}
    }
    (id == WM_NCCREATE).into()
}

/// The timer's message goes through the queue. In another toolkit's loop it is dispatched at once.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_SetTimer(
    window: Handle,
    number: usize,
    milliseconds: u32,
    procedure: usize,
) -> usize {
    const SHORTEST: u32 = 10;
    let replaces = ferrogl_KillTimer(window, number) != 0;
    host::host(|host| {
        let win32 = &mut *WIN32.lock();
        let number = if window != 0 || replaces { number } else { win32.new_handle() };
        let window = window_id(window);
        let call = move || _ = dispatch(Message::new(window, WM_TIMER, number, procedure as isize));
        let id = host.add_timer(milliseconds.max(SHORTEST), true, Arc::new(call));
        win32.timers.insert(id, Timer { window, number, procedure });
        number.max(1)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_KillTimer(window: Handle, number: usize) -> Bool {
    kill_timers(|timer| (timer.window, timer.number) == (window_id(window), number)).into()
}
