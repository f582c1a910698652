//! Windows.

use std::collections::HashMap;

use super::classes::find_class;
use super::*;
use crate::platform::{Appearance, Point};
use crate::session::{Policy, window_size};
use crate::toolkits::win32::pixel_format::PixelFormat;
use crate::toolkits::win32::{Class, Filter, Timer, Window};

/// `CREATESTRUCT`.
#[repr(C)]
struct Creation {
    data: usize,
    instance: Handle,
    menu: Handle,
    parent: Handle,
    height: c_int,
    width: c_int,
    y: c_int,
    x: c_int,
    style: u32,
    title: *const c_char,
    class: *const c_char,
    extended_style: u32,
}

/// Returns whether there were any.
pub(super) fn kill_timers(is_doomed: impl Fn(&Timer) -> bool) -> bool {
    host::host(|host| {
        let doomed = Vec::from_iter(WIN32.lock().timers.extract_if(|_, timer| is_doomed(timer)));
        doomed.iter().for_each(|&(id, _)| host.remove_timer(id));
        !doomed.is_empty()
    })
}

fn create(
    win32: &mut Win32,
    session: &mut Session,
    creation: &Creation,
    class: &str,
    title: String,
) -> Option<WindowId> {
    const CW_USEDEFAULT: c_int = c_int::MIN;
    let &Creation { data, x, y, width, height, style, extended_style, .. } = creation;
    let found = find_class(win32, class).and_then(|place| win32.classes[place].as_ref());
    let Some(&Class { procedure, .. }) = found.filter(|_| style & WS_CHILD == 0) else {
        let why = "ferrogl's Win32 has only top-level windows of the program's own classes";
        session.warnings.push(format!("CreateWindow cannot make a window of class {class}: {why}"));
        return None;
    };
    let appearance = Appearance {
        title,
        size: window_size(if width == CW_USEDEFAULT { [640, 480] } else { [width, height] }),
        position: (x != CW_USEDEFAULT).then_some([x, y]),
        border: style & WS_POPUP == 0 || style & WS_CAPTION == WS_CAPTION,
    };
    session.policy = Policy::POLLING;
    let id = session.create_window(appearance, PixelFormat::empty().visual(), None);
    session.set_cursor(id, win32.cursor());
    let longs = [
        (GWL_WNDPROC, procedure as isize),
        (GWL_STYLE, style as isize),
        (GWL_EXSTYLE, extended_style as isize),
    ];
    let longs = HashMap::from(longs);
    win32.windows.insert(
        id,
        Window {
            longs,
            creation_data: data,
            format: None,
            is_invalid: true,
            is_dying: false,
            told: None,
        },
    );
    Some(id)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_CreateWindowExA(
    extended_style: u32,
    class: *const c_char,
    title: *const c_char,
    style: u32,
    x: c_int,
    y: c_int,
    width: c_int,
    height: c_int,
    parent: Handle,
    menu: Handle,
    instance: Handle,
    data: usize,
) -> Handle {
    let creation = Creation {
        data,
        instance,
        menu,
        parent,
        height,
        width,
        y,
        x,
        style,
        title,
        class,
        extended_style,
    };
    // SAFETY: the program vouches for the strings.
    let (class, title) = unsafe { (name_or_number(class), string(title)) };
    let Some(id) = win32(|win32, session| create(win32, session, &creation, &class, title)) else {
        return 0;
    };
    let announce = |message| send(Message::new(id, message, 0, &raw const creation as isize));
    announce(WM_NCCREATE);
    // An older procedure returns only 32 bits.
    if announce(WM_CREATE) as i32 == -1 {
        ferrogl_DestroyWindow(id as Handle);
        return 0;
    }
    if style & WS_VISIBLE != 0 {
        ferrogl_ShowWindow(id as Handle, 1);
    }
    id as Handle
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_DestroyWindow(window: Handle) -> Bool {
    let id = window_id(window);
    // The procedure may destroy the window again as it is told.
    let is_first =
        win32(|win32, _| Some(!std::mem::replace(&mut win32.windows.get_mut(&id)?.is_dying, true)));
    if is_first != Some(true) {
        return 0;
    }
    [WM_DESTROY, WM_NCDESTROY]
        .into_iter()
        .for_each(|message| _ = send(Message::new(id, message, 0, 0)));
    if host::bound().is_some_and(|(current, _)| current == id) {
        host::make_current(None);
    }
    kill_timers(|timer| timer.window == id);
    attempt(|win32, session| win32.windows.remove(&id).map(|_| session.close_window(id)))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_IsWindow(window: Handle) -> Bool {
    attempt(|_, session| session.window(window_id(window)).map(drop))
}

/// Tells a window what has come of a change so far, unless it is another toolkit's.
fn tell_changes(id: WindowId) {
    if win32(|win32, _| win32.windows.contains_key(&id)) {
        deliver(host::own_events());
    }
}

/// The messages for a window that is shown for the first time.
fn first_messages(win32: &mut Win32, session: &mut Session, id: WindowId) -> Option<Vec<Message>> {
    let (shown, window) =
        (session.window(id)?, win32.windows.get_mut(&id).filter(|it| it.told.is_none())?);
    let geometry = *window.told.insert(shown.geometry());
    let greetings = [WM_SHOWWINDOW, WM_ACTIVATEAPP, WM_ACTIVATE, WM_SETFOCUS]
        .map(|it| Message::new(id, it, 1, 0));
    Some(greetings.into_iter().chain(Message::geometry(id, geometry)).collect())
}

/// Returns whether the window was shown before.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_ShowWindow(window: Handle, how: c_int) -> Bool {
    const SW_HIDE: c_int = 0;
    const SW_MAXIMIZE: c_int = 3;
    let id = window_id(window);
    let was_shown = win32(|_, session| {
        let was_shown = session.window(id)?.exposure.is_seen();
        if how == SW_MAXIMIZE {
            let screen = session.extent().pixels;
            session.reposition(id, [0, 0]);
            session.reshape(id, screen.map(|side| side as c_int));
        }
        session.set_shown(id, how != SW_HIDE);
        Some(was_shown)
    });
    tell_changes(id);
    let messages =
        win32(|win32, session| first_messages(win32, session, (how != SW_HIDE).then_some(id)?));
    messages.into_iter().flatten().for_each(|message| _ = send(message));
    (was_shown == Some(true)).into()
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_UpdateWindow(window: Handle) -> Bool {
    let filter = Filter { window: window_id(window), ids: [0; 2] };
    win32(|win32, _| win32.paint_message(filter)).map(send);
    ferrogl_IsWindow(window)
}

/// A window of another toolkit's is redisplayed.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_InvalidateRect(
    window: Handle,
    _area: usize,
    _erase: Bool,
) -> Bool {
    let id = window_id(window);
    attempt(|win32, session| {
        let own = win32.windows.get_mut(&id).map(|window| window.is_invalid = true);
        own.or_else(|| session.post_redisplay(id))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_ValidateRect(window: Handle, _area: usize) -> Bool {
    attempt(|win32, _| win32.windows.get_mut(&window_id(window)).map(|it| it.is_invalid = false))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_SetWindowTextA(
    window: Handle,
    title: *const c_char,
) -> Bool {
    // SAFETY: the program vouches for the title.
    win32(|_, session| session.set_title(window_id(window), unsafe { string(title) }));
    ferrogl_IsWindow(window)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_SetWindowPos(
    window: Handle,
    _after: Handle,
    x: c_int,
    y: c_int,
    width: c_int,
    height: c_int,
    flags: u32,
) -> Bool {
    const SWP_NOSIZE: u32 = 1;
    const SWP_NOMOVE: u32 = 2;
    const SWP_SHOWWINDOW: u32 = 0x40;
    win32(|_, session| {
        if flags & SWP_NOMOVE == 0 {
            session.reposition(window_id(window), [x, y]);
        }
        if flags & SWP_NOSIZE == 0 {
            session.reshape(window_id(window), [width, height]);
        }
    });
    if flags & SWP_SHOWWINDOW != 0 {
        ferrogl_ShowWindow(window, 1);
    }
    tell_changes(window_id(window));
    ferrogl_IsWindow(window)
}

/// No window stands for the screen.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_GetWindowRect(
    window: Handle,
    out: *mut [Point; 2],
) -> Bool {
    attempt(|_, session| {
        let (corner, size) = match window {
            0 => ([0, 0], session.extent().pixels),
            _ => session.window(window_id(window)).map(|it| (it.position, it.surface.size()))?,
        };
        // SAFETY: the program vouches for the pointer.
        unsafe { store(out, [corner, [0, 1].map(|axis| corner[axis] + size[axis] as c_int)]) };
        Some(())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_GetWindowLongPtrA(window: Handle, index: c_int) -> isize {
    win32(|win32, _| win32.windows.get(&window_id(window))?.longs.get(&index).copied()).unwrap_or(0)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_SetWindowLongPtrA(
    window: Handle,
    index: c_int,
    value: isize,
) -> isize {
    win32(|win32, _| {
        win32.windows.get_mut(&window_id(window)).map_or(0, |it| it.set_long(index, value))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_GetActiveWindow() -> Handle {
    host::session(|session| session.main_window()) as Handle
}
