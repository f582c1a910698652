//! Pop-ups: bare windows that each show a picture, above all others.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ptr::{null, null_mut};

use windows_sys::Win32::Foundation::{HWND, LPARAM, LRESULT, WPARAM};
use windows_sys::Win32::Graphics::Gdi::{BeginPaint, EndPaint, PAINTSTRUCT, UpdateWindow};
use windows_sys::Win32::UI::WindowsAndMessaging::*;
use windows_sys::w;

use super::{Connection, geometry, messages};
use crate::platform::drawable::put_picture;
use crate::platform::{Picture, Point};

thread_local! {
    static PICTURES: RefCell<HashMap<HWND, Picture>> = RefCell::default();
}

pub(super) fn are_shown() -> bool {
    PICTURES.with_borrow(|pictures| !pictures.is_empty())
}

impl Connection {
    pub fn show_popups(&mut self, over: HWND, popups: Vec<(Point, Picture)>) {
        let ([left, top], _) = geometry(over);
        let shown =
            popups.into_iter().map(|([x, y], picture)| open(over, [left + x, top + y], picture));
        // The new ones go up before the old come down, so nothing flickers.
        for old in std::mem::replace(&mut self.popups, shown.collect()) {
            PICTURES.with_borrow_mut(|pictures| pictures.remove(&old));
            // SAFETY: it takes no pointer.
            unsafe { DestroyWindow(old) };
        }
        messages::hold_pointer(over);
    }
}

fn open(owner: HWND, [x, y]: Point, picture: Picture) -> HWND {
    const TRAITS: u32 = WS_EX_TOPMOST | WS_EX_TOOLWINDOW | WS_EX_NOACTIVATE;
    let (name, none) = (w!("ferrogl pop-up"), null_mut());
    let class = WNDCLASSW { lpfnWndProc: Some(paint), lpszClassName: name, ..Default::default() };
    let [width, height] = picture.size.map(|side| side as i32);
    // SAFETY: the name and the procedure are static. Registering a class again changes nothing.
    unsafe {
        RegisterClassW(&class);
        let popup = CreateWindowExW(
            TRAITS,
            name,
            null(),
            WS_POPUP,
            x,
            y,
            width,
            height,
            owner,
            none,
            none,
            none,
        );
        PICTURES.with_borrow_mut(|pictures| pictures.insert(popup, picture));
        ShowWindow(popup, SW_SHOWNOACTIVATE);
        UpdateWindow(popup);
        popup
    }
}

unsafe extern "system" fn paint(window: HWND, message: u32, w: WPARAM, l: LPARAM) -> LRESULT {
    // SAFETY: the arguments are the system's own, and the painting is ended as it was begun.
    unsafe {
        if message != WM_PAINT {
            return DefWindowProcW(window, message, w, l);
        }
        let mut painting = PAINTSTRUCT::default();
        let device = BeginPaint(window, &mut painting);
        PICTURES.with_borrow(|all| _ = all.get(&window).inspect(|it| put_picture(device, it)));
        EndPaint(window, &painting);
    }
    0
}
