//! Makes windows and paints them, through minifb.

use minifb::{ScaleMode, WindowOptions};
use windows_sys::Win32::Foundation::HWND;
use windows_sys::Win32::UI::WindowsAndMessaging::SetWindowTextW;

use super::{Connection, messages};
use crate::platform::{Appearance, Control, Picture};

pub(in crate::platform) struct NativeWindow {
    pub id: HWND,
    window: minifb::Window,
    /// What is on show. minifb keeps its address, and repaints from there at any time.
    pixels: Vec<u32>,
}

impl NativeWindow {
    /// The number by which programs know it.
    pub fn name(&self) -> u64 {
        self.id as u64
    }

    /// Lets minifb read its own events.
    pub fn update(&mut self) {
        self.window.update();
    }

    /// Never: the window's procedure reports each request to close, before minifb can read it.
    pub fn is_newly_closed(&mut self) -> bool {
        false
    }

    pub fn paint(&mut self, Picture { size, pixels, .. }: &Picture) {
        self.pixels.clone_from(pixels);
        if let Err(why) = self.window.update_with_buffer(&self.pixels, size[0], size[1]) {
            eprintln!("ferrogl: cannot update the window: {why}");
        }
    }
}

impl Connection {
    /// Returns once the window is up, with its input coming to this connection.
    pub fn create_window(&mut self, appearance: &Appearance) -> Result<NativeWindow, String> {
        let options = WindowOptions {
            resize: true,
            none: !appearance.border,
            scale_mode: ScaleMode::UpperLeft,
            ..WindowOptions::default()
        };
        let [width, height] = appearance.size;
        let mut window =
            minifb::Window::new("", width, height, options).map_err(|why| format!("{why:?}"))?;
        window.set_target_fps(0);
        // Until its first update, minifb's procedure does not follow the window's size.
        window.update();
        let id = window.get_window_handle();
        messages::listen_to(id);
        // The system has made a small window wider, to fit the buttons of its title bar.
        self.control(id, Control::Resize(appearance.size));
        if let Some(position) = appearance.position {
            self.control(id, Control::Move(position));
        }
        messages::notice_geometry(id);
        // It gets its name last: whoever finds it by that can count on being heard.
        self.set_title(id, &appearance.title);
        Ok(NativeWindow { id, window, pixels: Vec::new() })
    }

    pub fn destroy_window(&mut self, window: NativeWindow) {
        self.control(window.id, Control::Capture(false));
    }

    /// Never: a request to close comes as a notice.
    pub fn take_close_request(&self, _window: &NativeWindow) -> bool {
        false
    }

    pub fn set_title(&self, window: HWND, title: &str) {
        let text: Vec<_> = title.encode_utf16().chain([0]).collect();
        // SAFETY: the text ends in a zero, and outlives the call.
        unsafe { SetWindowTextW(window, text.as_ptr()) };
    }
}
