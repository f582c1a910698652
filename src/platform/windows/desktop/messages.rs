//! The procedure of the library's windows, which turns their messages into reports.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use windows_sys::Win32::Foundation::{HWND, LPARAM, LRESULT, POINT, WPARAM};
use windows_sys::Win32::Graphics::Gdi::ScreenToClient;
use windows_sys::Win32::UI::Input::KeyboardAndMouse::*;
use windows_sys::Win32::UI::WindowsAndMessaging::*;

use super::keys::{Keyboard, modifiers};
use super::{control, geometry, popups};
use crate::platform::server::Notice;
use crate::platform::{Action, Button, Cursor, Exposure, Input, Point, Report, WHEEL};

/// It is in the header of the common controls, which is large.
const WM_MOUSELEAVE: u32 = 0x2A3;

/// What has been asked of a window, and what it is known to be doing.
#[derive(Clone, Copy, Default)]
pub(super) struct WindowState {
    pub cursor: Option<Cursor>,
    pub size_limits: Option<[[usize; 2]; 2]>,
    /// Where the program believes the pointer to be, while the window has captured it.
    pub captured: Option<Point>,
    /// While it fills the screen, its earlier style and place.
    pub windowed: Option<(isize, WINDOWPLACEMENT)>,
    /// Where the pointer was last seen, unless it has left.
    pointer: Option<Point>,
    /// A bit for each button that is down.
    buttons: u8,
    /// How far each wheel has turned since its last whole notch.
    wheels: [i32; 2],
}

thread_local! {
    static NOTICES: RefCell<Vec<(HWND, Notice)>> = RefCell::default();
    static WINDOWS: RefCell<HashMap<HWND, WindowState>> = RefCell::default();
    static KEYBOARD: RefCell<Keyboard> = RefCell::default();
    /// minifb's procedure, which is the same for all its windows.
    static PAINTER: Cell<WNDPROC> = const { Cell::new(None) };
}

/// Runs `body`, which must not call the system.
pub(super) fn with_state<T>(window: HWND, body: impl FnOnce(&mut WindowState) -> T) -> T {
    WINDOWS.with_borrow_mut(|windows| body(windows.entry(window).or_default()))
}

pub(super) fn take_notices() -> Vec<(HWND, Notice)> {
    NOTICES.take()
}

pub(super) fn has_notices() -> bool {
    NOTICES.with_borrow(|notices| !notices.is_empty())
}

/// Has a window of minifb's send its messages here first.
pub(super) fn listen_to(window: HWND) {
    // SAFETY: this slot of a window holds a procedure.
    PAINTER.set(unsafe {
        let before = SetWindowLongPtrW(window, GWLP_WNDPROC, procedure as *const () as isize);
        std::mem::transmute::<isize, WNDPROC>(before)
    });
}

fn report(window: HWND, report: Report) {
    NOTICES.with_borrow_mut(|notices| notices.push((window, Notice::Report(report))));
}

fn input(window: HWND, action: Action, pointer: Option<Point>) {
    let pointer = with_state(window, |state| state.captured).or(pointer);
    report(window, Report::Input(Input { action, pointer, modifiers: modifiers() }));
}

pub(super) fn notice_geometry(window: HWND) {
    let (corner, size) = geometry(window);
    // An iconified window has no inside, and is far off the screen.
    if !size.contains(&0) {
        report(window, Report::Moved(corner));
        report(window, Report::Input(Action::Resize(size).into()));
    }
}

/// The two signed halves of a message's parameter.
fn halves(parameter: isize) -> Point {
    [parameter as i16, (parameter >> 16) as i16].map(i32::from)
}

/// A place on the screen, measured from the corner of a window's inside.
fn within(window: HWND, [x, y]: Point) -> Point {
    let mut point = POINT { x, y };
    // SAFETY: the pointer is to a local.
    unsafe { ScreenToClient(window, &mut point) };
    [point.x, point.y]
}

pub(super) fn pointer_in(window: HWND) -> Point {
    let mut point = POINT::default();
    // SAFETY: the pointer is to a local.
    unsafe { GetCursorPos(&mut point) };
    within(window, [point.x, point.y])
}

unsafe extern "system" fn procedure(window: HWND, message: u32, w: WPARAM, l: LPARAM) -> LRESULT {
    let extra_button = || WHEEL.end + Button::from(halves(w as isize)[1] == XBUTTON2.into());
    match message {
        WM_KEYDOWN | WM_SYSKEYDOWN | WM_CHAR | WM_SYSCHAR | WM_KEYUP | WM_SYSKEYUP => {
            if let Some(action) = KEYBOARD.with_borrow_mut(|keys| keys.hear(message, w, l)) {
                input(window, action, Some(pointer_in(window)));
            }
            // minifb keeps all keys from the system, which would close the window on this one.
            if (message, w) == (WM_SYSKEYDOWN, VK_F4.into()) {
                report(window, Report::Input(Action::Close.into()));
            }
        }
        WM_LBUTTONDOWN | WM_LBUTTONUP => click(window, 0, message == WM_LBUTTONDOWN, halves(l)),
        WM_MBUTTONDOWN | WM_MBUTTONUP => click(window, 1, message == WM_MBUTTONDOWN, halves(l)),
        WM_RBUTTONDOWN | WM_RBUTTONUP => click(window, 2, message == WM_RBUTTONDOWN, halves(l)),
        WM_XBUTTONDOWN | WM_XBUTTONUP => {
            click(window, extra_button(), message == WM_XBUTTONDOWN, halves(l));
        }
        WM_MOUSEWHEEL => turn_wheel(window, 0, halves(w as isize)[1], halves(l)),
        WM_MOUSEHWHEEL => turn_wheel(window, 1, -halves(w as isize)[1], halves(l)),
        WM_MOUSEMOVE => follow_pointer(window, halves(l)),
        WM_MOUSELEAVE => {
            with_state(window, |state| state.pointer = None);
            report(window, Report::Input(Action::Leave.into()));
        }
        WM_SETCURSOR if halves(l)[0] == HTCLIENT as i32 => {
            control::show_cursor(window);
            return 1;
        }
        WM_SETFOCUS => control::confine_pointer(window, true),
        WM_KILLFOCUS => {
            control::confine_pointer(window, false);
            // The releases will go elsewhere, and the program must not think the keys stuck.
            for key in KEYBOARD.with_borrow_mut(Keyboard::release_all) {
                report(window, Report::Input(Action::KeyUp(key).into()));
            }
        }
        WM_SIZE | WM_SHOWWINDOW => {
            let is_hidden = if message == WM_SIZE { w == SIZE_MINIMIZED as usize } else { w == 0 };
            let exposure = if is_hidden { Exposure::Hidden } else { Exposure::Whole };
            report(window, Report::Exposure(exposure));
            notice_geometry(window);
        }
        WM_MOVE => notice_geometry(window),
        WM_GETMINMAXINFO => {
            // SAFETY: this message comes with the address of the limits.
            control::limit_size(window, unsafe { &mut *(l as *mut MINMAXINFO) });
            return 0;
        }
        // The program may decline, so the system must not go on to destroy the window.
        WM_CLOSE => {
            report(window, Report::Input(Action::Close.into()));
            return 0;
        }
        WM_NCDESTROY => _ = WINDOWS.with_borrow_mut(|windows| windows.remove(&window)),
        _ => {}
    }
    // SAFETY: the arguments are the system's own.
    unsafe { CallWindowProcW(PAINTER.get(), window, message, w, l) }
}

fn click(window: HWND, button: Button, is_down: bool, point: Point) {
    let bit = 1 << button.min(7);
    with_state(window, |state| {
        state.buttons = if is_down { state.buttons | bit } else { state.buttons & !bit };
    });
    hold_pointer(window);
    let action = if is_down { Action::Press(button) } else { Action::Release(button) };
    input(window, action, Some(point));
}

/// Has all the pointer's input come to a window while it has a button down or a pop-up open.
pub(super) fn hold_pointer(window: HWND) {
    let is_wanted = with_state(window, |state| state.buttons != 0) || popups::are_shown();
    // SAFETY: neither call takes a pointer.
    unsafe {
        if is_wanted {
            SetCapture(window);
        } else {
            ReleaseCapture();
        }
    }
}

/// Each whole notch, upwards or leftwards if positive, is a click. A touchpad sends parts of one.
fn turn_wheel(window: HWND, axis: usize, distance: i32, on_screen: Point) {
    const NOTCH: i32 = WHEEL_DELTA as i32;
    let notches = with_state(window, |state| {
        let turned = state.wheels[axis] + distance;
        state.wheels[axis] = turned % NOTCH;
        turned / NOTCH
    });
    let button = WHEEL.start + 2 * axis as Button + Button::from(notches < 0);
    for _ in 0..notches.abs() {
        for action in [Action::Press(button), Action::Release(button)] {
            input(window, action, Some(within(window, on_screen)));
        }
    }
}

/// A captured pointer is put back in the window's middle, and the program is told the sum of its
/// motions.
fn follow_pointer(window: HWND, point: Point) {
    let before = with_state(window, |state| state.pointer.replace(point));
    if before.is_none() {
        let mut tracking = TRACKMOUSEEVENT {
            cbSize: size_of::<TRACKMOUSEEVENT>() as u32,
            dwFlags: TME_LEAVE,
            hwndTrack: window,
            dwHoverTime: 0,
        };
        // SAFETY: the pointer is to a local.
        unsafe { TrackMouseEvent(&mut tracking) };
        input(window, Action::Enter, Some(point));
    }
    // Windows also sends this message when nothing has moved.
    if before == Some(point) {
        return;
    }
    if let Some((reported, before)) = with_state(window, |state| state.captured).zip(before) {
        let moved = [0, 1].map(|axis| reported[axis].saturating_add(point[axis] - before[axis]));
        // SAFETY: it takes no argument.
        let has_focus = unsafe { GetFocus() } == window;
        let rest = if has_focus { geometry(window).1.map(|side| side as i32 / 2) } else { point };
        with_state(window, |state| (state.captured, state.pointer) = (Some(moved), Some(rest)));
        if has_focus {
            control::warp(window, rest);
        }
    }
    input(window, Action::Move, Some(point));
}
