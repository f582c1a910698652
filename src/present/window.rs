//! A window on the screen, and the input that arrives in it.

use std::cell::RefCell;
use std::rc::Rc;

use minifb::{InputCallback, Key, MouseButton, MouseMode, ScaleMode, WindowOptions};

use crate::pixels::Plane;
use crate::render::Canvas;
use crate::settings::settings;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Input {
    Character(u8),
    /// A key with no character, by GLUT's number for it.
    Special(i32),
    /// Left, middle and right are 0, 1 and 2.
    Button {
        button: usize,
        down: bool,
    },
    Motion {
        dragging: bool,
    },
    Resize([usize; 2]),
    Close,
}

/// Keys arrive through a callback, so that none is lost between polls.
struct Keys(Rc<RefCell<Vec<Input>>>);

impl InputCallback for Keys {
    fn add_char(&mut self, character: u32) {
        if let Ok(byte @ (b' '..=b'~' | 0xA0..)) = u8::try_from(character) {
            self.0.borrow_mut().push(Input::Character(byte));
        }
    }

    fn set_key_state(&mut self, key: Key, down: bool) {
        use Key::*;
        const FUNCTION: [Key; 12] = [F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12];
        const MOVEMENT: [Key; 9] = [Left, Up, Right, Down, PageUp, PageDown, Home, End, Insert];
        const CONTROL: [(Key, u8); 6] =
            [(Backspace, 8), (Tab, 9), (Enter, 13), (NumPadEnter, 13), (Escape, 27), (Delete, 127)];
        let mut special = FUNCTION.into_iter().zip(1..).chain(MOVEMENT.into_iter().zip(100..));
        let special =
            special.find(|&(known, _)| known == key).map(|(_, number)| Input::Special(number));
        let control = CONTROL
            .into_iter()
            .find(|&(known, _)| known == key)
            .map(|(_, byte)| Input::Character(byte));
        self.0.borrow_mut().extend(special.or(control).filter(|_| down));
    }
}

pub(crate) struct Window {
    native: minifb::Window,
    keys: Rc<RefCell<Vec<Input>>>,
    pixels: Vec<u32>,
    pixels_size: [usize; 2],
    size: [usize; 2],
    buttons: [bool; 3],
    pub pointer: [i32; 2],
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
        let keys = Rc::new(RefCell::default());
        native.set_target_fps(0);
        native.set_input_callback(Box::new(Keys(keys.clone())));
        Some(Self {
            native,
            keys,
            pixels: Vec::new(),
            pixels_size: size,
            size,
            buttons: [false; 3],
            pointer: [0; 2],
        })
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

    /// Puts the last picture up again, since the window may have been covered.
    pub fn repaint(&mut self) {
        let [width, height] = self.pixels_size;
        if !self.pixels.is_empty()
            && let Err(why) = self.native.update_with_buffer(&self.pixels, width, height)
        {
            eprintln!("ferrogl: cannot update the window: {why}");
        }
    }

    /// What has happened since the last call.
    pub fn poll(&mut self) -> Vec<Input> {
        self.native.update();
        let mut inputs = self.keys.take();
        let (width, height) = self.native.get_size();
        if std::mem::replace(&mut self.size, [width, height]) != [width, height] {
            inputs.push(Input::Resize(self.size));
        }
        if let Some((x, y)) = self.native.get_unscaled_mouse_pos(MouseMode::Pass) {
            let (pointer, dragging) = ([x as i32, y as i32], self.buttons.contains(&true));
            let inside = (0.0..width as f32).contains(&x) && (0.0..height as f32).contains(&y);
            if std::mem::replace(&mut self.pointer, pointer) != pointer && (dragging || inside) {
                inputs.push(Input::Motion { dragging });
            }
        }
        for (button, native) in
            [MouseButton::Left, MouseButton::Middle, MouseButton::Right].into_iter().enumerate()
        {
            let down = self.native.get_mouse_down(native);
            if std::mem::replace(&mut self.buttons[button], down) != down {
                inputs.push(Input::Button { button, down });
            }
        }
        inputs.extend((!self.native.is_open()).then_some(Input::Close));
        inputs
    }
}
