//! A window on the screen, and the input that arrives in it.

use minifb::{ScaleMode, WindowOptions};

use super::x11::Connection;
use crate::pixels::Plane;
use crate::render::Canvas;
use crate::settings::settings;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Input {
    Character {
        key: u8,
        down: bool,
    },
    /// A key with no character, by GLUT's number for it.
    Special {
        key: i32,
        down: bool,
    },
    /// Left, middle and right are 0, 1 and 2, and the wheel is 3 and 4.
    Button {
        button: i32,
        down: bool,
    },
    Motion {
        dragging: bool,
    },
    Resize([usize; 2]),
    Close,
}

/// How things stood at the time of an input.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct InputState {
    pub pointer: [i32; 2],
    /// Shift, control and alt are bits 0, 1 and 2.
    pub modifiers: i32,
}

pub(crate) struct Window {
    native: minifb::Window,
    connection: Connection,
    pixels: Vec<u32>,
    pixels_size: [usize; 2],
    size: [usize; 2],
}

impl Window {
    /// `None` if there is no display.
    pub fn open(title: &str, size: [usize; 2]) -> Option<Self> {
        std::env::var_os("DISPLAY").filter(|display| !display.is_empty())?;
        let options = WindowOptions {
            resize: true,
            scale_mode: ScaleMode::UpperLeft,
            ..WindowOptions::default()
        };
        let mut native = minifb::Window::new(title, size[0], size[1], options).ok()?;
        native.set_target_fps(0);
        let connection = Connection::take_input_from(&native)?;
        Some(Self { native, connection, pixels: Vec::new(), pixels_size: size, size })
    }

    pub fn set_title(&mut self, title: &str) {
        self.native.set_title(title);
    }

    pub fn show(&mut self, plane: &Plane) {
        self.pixels_size = [plane.width(), plane.height()];
        self.pixels.resize(plane.width() * plane.height(), 0);
        let canvas = Canvas {
            bytes: bytemuck::cast_slice_mut(&mut self.pixels),
            stride: 4 * plane.width(),
            top_down: true,
        };
        canvas
            .copy_from(plane, settings().threads, |pixel| (pixel.swap_bytes() >> 8).to_ne_bytes());
        self.repaint();
    }

    fn repaint(&mut self) {
        let [width, height] = self.pixels_size;
        if !self.pixels.is_empty()
            && let Err(why) = self.native.update_with_buffer(&self.pixels, width, height)
        {
            eprintln!("ferrogl: cannot update the window: {why}");
        }
    }

    /// What has happened since the last call.
    pub fn poll(&mut self) -> Vec<(Input, InputState)> {
        self.native.update();
        let mut inputs = Vec::new();
        if self.connection.read(&mut inputs) {
            self.repaint();
        }
        let size = self.native.get_size().into();
        let resize =
            (std::mem::replace(&mut self.size, size) != size).then_some(Input::Resize(size));
        let close = (!self.native.is_open()).then_some(Input::Close);
        inputs.extend(resize.into_iter().chain(close).map(|input| (input, InputState::default())));
        inputs
    }
}
