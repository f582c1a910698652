//! Windows and their hints.

use super::events::{call, deliver};
use super::*;
use crate::ffi::text::string;
use crate::platform::drawable::Server;
use crate::toolkits::glfw::{Arguments, Callback, Hints, invalid_enum, require};

fn resize(window: &Window, session: &mut Session, size: [c_int; 2]) {
    // A window manager holds a window of fixed size to its limits.
    if !window.attributes.is_on(RESIZABLE) {
        session.limit_size(window.id, [crate::session::window_size(size); 2]);
    }
    session.reshape(window.id, size);
}

/// Changes a window, and tells the program what has come of that so far.
fn arrange(handle: Handle, change: impl FnOnce(&mut Window, &mut Session) -> Result) {
    window(handle, change);
    deliver(host::own_events());
}

fn tell(handle: Handle, callback: Callback, on: bool) {
    call(window_id(handle), callback, Arguments::Integers(vec![on.into()]));
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwDefaultWindowHints() {
    glfw(|glfw, _| {
        glfw.hints = Hints::default();
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwWindowHint(hint: c_int, value: c_int) {
    glfw(|glfw, _| glfw.hints.set(hint, value))
}

/// Such hints name a window to one desktop or another, and change nothing else.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwWindowHintString(hint: c_int, _value: *const c_char) {
    glfw(|glfw, _| glfw.hints.get(hint));
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwCreateWindow(
    width: c_int,
    height: c_int,
    title: *const c_char,
    monitor: Handle,
    share: Handle,
) -> Handle {
    // SAFETY: the program vouches for the title.
    let title = unsafe { string(title) };
    let share = (share != 0).then(|| window_id(share));
    glfw(|glfw, session| glfw.create_window(session, [width, height], title, monitor != 0, share))
        as Handle
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwDestroyWindow(handle: Handle) {
    let id = window_id(handle);
    if host::bound().is_some_and(|(current, _)| current == id) {
        host::make_current(None);
    }
    glfw(|glfw, session| Ok(glfw.windows.remove(&id).map(|_| session.close_window(id))));
}

/// A loop on a window that could not be made must end.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwWindowShouldClose(handle: Handle) -> c_int {
    (!window(handle, |window, _| Ok(!window.should_close))).into()
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSetWindowShouldClose(handle: Handle, value: c_int) {
    window(handle, |window, _| Ok(std::mem::replace(&mut window.should_close, value != 0)));
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetWindowTitle(handle: Handle) -> *const c_char {
    window(handle, |window, _| Ok(window.title.as_ptr()))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwSetWindowTitle(handle: Handle, title: *const c_char) {
    // SAFETY: the program vouches for the title.
    let title = unsafe { string(title) };
    window(handle, |window, session| {
        window.title = CString::new(&*title).unwrap_or_default();
        session.set_title(window.id, title);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetWindowPos(
    handle: Handle,
    x: *mut c_int,
    y: *mut c_int,
) {
    let position = window(handle, |it, session| Ok(session.window(it.id).map(|it| it.position)));
    // SAFETY: the program vouches for the pointers.
    unsafe { store_each([x, y], position.unwrap_or_default()) }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSetWindowPos(handle: Handle, x: c_int, y: c_int) {
    window(handle, |window, session| {
        session.reposition(window.id, [x, y]);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetWindowSize(
    handle: Handle,
    width: *mut c_int,
    height: *mut c_int,
) {
    let size = window(handle, |window, session| Ok(window.size(session)));
    // SAFETY: the program vouches for the pointers.
    unsafe { store_each([width, height], size.map(|side| side as c_int)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetFramebufferSize(
    handle: Handle,
    width: *mut c_int,
    height: *mut c_int,
) {
    // SAFETY: the program vouches for the pointers.
    unsafe { ferrogl_glfwGetWindowSize(handle, width, height) }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSetWindowSize(handle: Handle, width: c_int, height: c_int) {
    arrange(handle, |window, session| {
        require(width > 0 && height > 0, "a window's sides must be above 0")?;
        resize(window, session, [width, height]);
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSetWindowSizeLimits(
    handle: Handle,
    min_width: c_int,
    min_height: c_int,
    max_width: c_int,
    max_height: c_int,
) {
    window(handle, |window, session| {
        window.size_limits = [[min_width, min_height], [max_width, max_height]];
        window.limit_size(session);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetWindowFrameSize(
    _handle: Handle,
    left: *mut c_int,
    top: *mut c_int,
    right: *mut c_int,
    bottom: *mut c_int,
) {
    // SAFETY: the program vouches for the pointers.
    unsafe { store_each([left, top, right, bottom], [0; 4]) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetWindowContentScale(
    _handle: Handle,
    x: *mut f32,
    y: *mut f32,
) {
    // SAFETY: the program vouches for the pointers.
    unsafe { store_each([x, y], [1.0; 2]) }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwIconifyWindow(handle: Handle) {
    window(handle, |window, session| {
        session.iconify(window.id);
        window.attributes.set(ICONIFIED, 1)
    });
    tell(handle, Callback::WindowIconify, true);
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwMaximizeWindow(handle: Handle) {
    arrange(handle, |window, session| {
        window.restored_size = window.restored_size.or(Some(window.size(session)));
        session.set_full_screen(window.id, true);
        Ok(())
    });
    tell(handle, Callback::WindowMaximize, true);
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwRestoreWindow(handle: Handle) {
    let mut undone = None;
    arrange(handle, |window, session| {
        if window.attributes.is_on(ICONIFIED) {
            undone = Some(Callback::WindowIconify);
            session.set_shown(window.id, true);
        } else if let Some(size) = window.restored_size.take() {
            undone = Some(Callback::WindowMaximize);
            resize(window, session, size.map(|side| side as c_int));
        }
        window.attributes.set(ICONIFIED, 0)
    });
    undone.into_iter().for_each(|callback| tell(handle, callback, false));
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwShowWindow(handle: Handle) {
    window(handle, |window, session| Ok(session.set_shown(window.id, true)));
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwHideWindow(handle: Handle) {
    window(handle, |window, session| Ok(session.set_shown(window.id, false)));
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwFocusWindow(handle: Handle) {
    window(handle, |window, session| {
        session.restack(window.id, true);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetWindowMonitor(handle: Handle) -> Handle {
    window(handle, |window, _| Ok(if window.is_full_screen { MONITOR } else { 0 }))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSetWindowMonitor(
    handle: Handle,
    monitor: Handle,
    x: c_int,
    y: c_int,
    width: c_int,
    height: c_int,
    _rate: c_int,
) {
    arrange(handle, |window, session| {
        window.is_full_screen = monitor != 0;
        session.reposition(window.id, if window.is_full_screen { [0, 0] } else { [x, y] });
        resize(window, session, [width, height]);
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetWindowAttrib(handle: Handle, name: c_int) -> c_int {
    window(handle, |window, session| window.attribute(session, name))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSetWindowAttrib(handle: Handle, name: c_int, value: c_int) {
    window(handle, |window, session| match name {
        RESIZABLE | DECORATED | AUTO_ICONIFY | FLOATING | FOCUS_ON_SHOW | MOUSE_PASSTHROUGH => {
            window.attributes.set(name, (value != 0).into()).map(|()| window.limit_size(session))
        }
        _ => invalid_enum("changeable attribute", name),
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSetWindowUserPointer(handle: Handle, pointer: usize) {
    window(handle, |window, _| Ok(std::mem::replace(&mut window.data, pointer)));
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetWindowUserPointer(handle: Handle) -> usize {
    window(handle, |window, _| Ok(window.data))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetX11Display() -> usize {
    glfw(|_, session| {
        Ok(session.is_on_screen().then(Server::default).flatten().map_or(0, |it| it.address()))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetX11Window(handle: Handle) -> u64 {
    window(handle, |window, session| Ok(session.window(window.id).map_or(0, |it| it.native)))
}
