//! Moves and stacks windows, and shapes, warps and confines the pointer.

use std::ptr::{null, null_mut};

use windows_sys::Win32::Foundation::{HWND, POINT, RECT};
use windows_sys::Win32::Graphics::Gdi::*;
use windows_sys::Win32::UI::Input::KeyboardAndMouse::GetFocus;
use windows_sys::Win32::UI::WindowsAndMessaging::*;

use super::messages::{pointer_in, with_state};
use super::{Connection, geometry};
use crate::pixels::MAX_PLANE_SIZE;
use crate::platform::{Control, Cursor, Point};

impl Connection {
    pub fn control(&mut self, window: HWND, control: Control) {
        // SAFETY: it takes no pointer.
        let show = |how| _ = unsafe { ShowWindow(window, how) };
        match control {
            Control::IconTitle(_) => {}
            Control::Move(corner) => place(window, Some(corner), None),
            Control::Resize(size) => place(window, None, Some(outer_size(window, size))),
            Control::Raise => stack(window, HWND_TOP),
            Control::Lower => stack(window, HWND_BOTTOM),
            Control::Map => show(SW_SHOWNORMAL),
            Control::Unmap => show(SW_HIDE),
            Control::Iconify => show(SW_MINIMIZE),
            Control::SizeLimits(limits) => with_state(window, |it| it.size_limits = Some(limits)),
            Control::FullScreen(true) => fill_screen(window),
            Control::FullScreen(false) => leave_full_screen(window),
            Control::Warp(point) => match with_state(window, |state| state.captured) {
                Some(_) => with_state(window, |state| state.captured = Some(point)),
                None => warp(window, point),
            },
            Control::Capture(on) => {
                confine_pointer(window, false);
                let captured = on.then(|| pointer_in(window));
                with_state(window, |state| state.captured = captured);
                // SAFETY: it takes no argument.
                confine_pointer(window, unsafe { GetFocus() } == window);
            }
            Control::Cursor(shape) => {
                with_state(window, |state| state.cursor = shape);
                show_cursor(window);
            }
        }
    }
}

/// Gives a window's frame a new corner, a new size, or both.
fn place(window: HWND, corner: Option<Point>, size: Option<[i32; 2]>) {
    let kept = corner.map_or(SWP_NOMOVE, |_| 0) | size.map_or(SWP_NOSIZE, |_| 0);
    let flags = kept | SWP_NOZORDER | SWP_NOACTIVATE | SWP_FRAMECHANGED;
    let ([x, y], [width, height]) = (corner.unwrap_or_default(), size.unwrap_or_default());
    // SAFETY: it takes no pointer.
    unsafe { SetWindowPos(window, null_mut(), x, y, width, height, flags) };
}

fn stack(window: HWND, behind: HWND) {
    // SAFETY: it takes no pointer.
    unsafe { SetWindowPos(window, behind, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE | SWP_NOACTIVATE) };
}

/// The size of a window's frame, when its inside has `size`.
fn outer_size(window: HWND, size: [usize; 2]) -> [i32; 2] {
    let [right, bottom] = size.map(|side| side.min(MAX_PLANE_SIZE) as i32);
    let mut frame = RECT { left: 0, top: 0, right, bottom };
    // SAFETY: the pointer is to a local.
    unsafe { AdjustWindowRect(&mut frame, GetWindowLongPtrW(window, GWL_STYLE) as u32, 0) };
    [frame.right - frame.left, frame.bottom - frame.top]
}

/// Replaces the system's limits, which keep a window from being tiny or larger than the screen.
pub(super) fn limit_size(window: HWND, limits: &mut MINMAXINFO) {
    let asked = with_state(window, |state| state.size_limits);
    let sizes = asked.unwrap_or([[1; 2], [MAX_PLANE_SIZE; 2]]).map(|it| outer_size(window, it));
    [limits.ptMinTrackSize, limits.ptMaxTrackSize] = sizes.map(|[x, y]| POINT { x, y });
}

fn fill_screen(window: HWND) {
    let length = size_of::<WINDOWPLACEMENT>() as u32;
    let mut placement = WINDOWPLACEMENT { length, ..Default::default() };
    let mut monitor = MONITORINFO { cbSize: size_of::<MONITORINFO>() as u32, ..Default::default() };
    // SAFETY: the pointers are to locals that state their sizes.
    unsafe {
        GetWindowPlacement(window, &mut placement);
        GetMonitorInfoW(MonitorFromWindow(window, MONITOR_DEFAULTTONEAREST), &mut monitor);
        let style = GetWindowLongPtrW(window, GWL_STYLE);
        with_state(window, |state| _ = state.windowed.get_or_insert((style, placement)));
        SetWindowLongPtrW(window, GWL_STYLE, style & !(WS_OVERLAPPEDWINDOW as isize));
    }
    let RECT { left, top, right, bottom } = monitor.rcMonitor;
    place(window, Some([left, top]), Some([right - left, bottom - top]));
}

fn leave_full_screen(window: HWND) {
    if let Some((style, placement)) = with_state(window, |state| state.windowed.take()) {
        // SAFETY: the placement came from the system.
        unsafe {
            SetWindowLongPtrW(window, GWL_STYLE, style);
            SetWindowPlacement(window, &placement);
        }
        place(window, None, None);
    }
}

pub(super) fn warp(window: HWND, [x, y]: Point) {
    let ([left, top], _) = geometry(window);
    // SAFETY: it takes no pointer.
    unsafe { SetCursorPos(left.saturating_add(x), top.saturating_add(y)) };
}

/// Keeps the pointer inside a window that has captured it, or lets it go. It goes with the focus.
pub(super) fn confine_pointer(window: HWND, on: bool) {
    if with_state(window, |state| state.captured.is_some()) {
        let ([left, top], [width, height]) = geometry(window);
        let inside = RECT { left, top, right: left + width as i32, bottom: top + height as i32 };
        // SAFETY: the pointer is null or to a local.
        unsafe { ClipCursor(if on { &inside } else { null() }) };
    }
}

/// Gives the pointer the system's nearest look to the one that a window wants.
pub(super) fn show_cursor(window: HWND) {
    use Cursor::*;
    let shape = with_state(window, |state| state.cursor).unwrap_or(Arrow);
    let name = match shape {
        RightArrow | Arrow | Hidden => IDC_ARROW,
        Hand => IDC_HAND,
        Skull => IDC_NO,
        Help => IDC_HELP,
        Cycle | Move => IDC_SIZEALL,
        Spray | Crosshair => IDC_CROSS,
        Wait => IDC_WAIT,
        Text => IDC_IBEAM,
        UpDown | TopSide | BottomSide => IDC_SIZENS,
        LeftRight | LeftSide | RightSide => IDC_SIZEWE,
        TopLeftCorner | BottomRightCorner => IDC_SIZENWSE,
        TopRightCorner | BottomLeftCorner => IDC_SIZENESW,
    };
    // SAFETY: the name is that of one of the system's cursors.
    unsafe { SetCursor(if shape == Hidden { null_mut() } else { LoadCursorW(null_mut(), name) }) };
}
