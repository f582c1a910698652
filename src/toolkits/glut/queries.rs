//! `glutGet` and its relatives. Each gives `None` for a name that it does not know.

use std::sync::atomic::Ordering::Relaxed;

use super::Glut;
use super::constants::*;
use super::fonts::JOIN_DOTS;
use super::shapes::SHOW_NORMALS;
use crate::gl::constants::*;
use crate::session::OnClose;

/// The version of freeglut whose interface this is.
const VERSION: i32 = 3_04_00;

/// The queries that the context answers.
#[rustfmt::skip]
const OF_CONTEXT: [(u32, u32); 11] = [
    (GLUT_WINDOW_RED_SIZE, GL_RED_BITS), (GLUT_WINDOW_GREEN_SIZE, GL_GREEN_BITS),
    (GLUT_WINDOW_BLUE_SIZE, GL_BLUE_BITS), (GLUT_WINDOW_ALPHA_SIZE, GL_ALPHA_BITS),
    (GLUT_WINDOW_DEPTH_SIZE, GL_DEPTH_BITS), (GLUT_WINDOW_STENCIL_SIZE, GL_STENCIL_BITS),
    (GLUT_WINDOW_ACCUM_RED_SIZE, GL_ACCUM_RED_BITS),
    (GLUT_WINDOW_ACCUM_GREEN_SIZE, GL_ACCUM_GREEN_BITS),
    (GLUT_WINDOW_ACCUM_BLUE_SIZE, GL_ACCUM_BLUE_BITS),
    (GLUT_WINDOW_ACCUM_ALPHA_SIZE, GL_ACCUM_ALPHA_BITS), (GLUT_WINDOW_NUM_SAMPLES, GL_SAMPLES),
];

impl Glut<'_> {
    pub fn get(&mut self, name: u32) -> Option<i32> {
        Some(match name {
            GLUT_ELAPSED_TIME => self.session.read_time().as_millis() as i32,
            GLUT_INIT_STATE => self.state.initialised.into(),
            GLUT_VERSION => VERSION,
            GLUT_SCREEN_WIDTH => self.session.extent().pixels[0] as i32,
            GLUT_SCREEN_HEIGHT => self.session.extent().pixels[1] as i32,
            GLUT_SCREEN_WIDTH_MM => self.session.extent().millimetres[0],
            GLUT_SCREEN_HEIGHT_MM => self.session.extent().millimetres[1],
            GLUT_MENU_NUM_ITEMS => {
                self.session.menus.current_items().map_or(0, |items| items.len() as i32)
            }
            GLUT_DISPLAY_MODE_POSSIBLE => {
                (!self.state.options.mode_has(GLUT_STEREO | GLUT_LUMINANCE)).into()
            }
            GLUT_FULL_SCREEN => {
                let window = self.session.window(self.session.current_window());
                window.is_some_and(|window| window.is_full_screen()).into()
            }
            GLUT_STROKE_FONT_DRAW_JOIN_DOTS => JOIN_DOTS.load(Relaxed).into(),
            GLUT_GEOMETRY_VISUALIZE_NORMALS => SHOW_NORMALS.load(Relaxed).into(),
            GLUT_WINDOW_BORDER_WIDTH | GLUT_WINDOW_BORDER_HEIGHT | GLUT_WINDOW_SRGB => 0,
            GLUT_WINDOW_X..=GLUT_WINDOW_FORMAT_ID => self.get_of_window(name).unwrap_or(0),
            _ => self.state.options.get(name)?,
        })
    }

    fn get_of_window(&self, name: u32) -> Option<i32> {
        let id = self.session.current_window();
        let window = self.session.windows.all.get(&id)?;
        let (visual, size) = (window.surface.visual(), window.surface.size());
        Some(match name {
            GLUT_WINDOW_X => window.position[0],
            GLUT_WINDOW_Y => window.position[1],
            GLUT_WINDOW_WIDTH => size[0] as i32,
            GLUT_WINDOW_HEIGHT => size[1] as i32,
            GLUT_WINDOW_BUFFER_SIZE if visual.indexed => 8,
            GLUT_WINDOW_BUFFER_SIZE => 24 + 8 * i32::from(visual.alpha),
            GLUT_WINDOW_DOUBLEBUFFER => visual.double.into(),
            GLUT_WINDOW_RGBA => (!visual.indexed).into(),
            GLUT_WINDOW_COLORMAP_SIZE => self.palette(id)?.len() as i32,
            GLUT_WINDOW_PARENT => window.parent?,
            GLUT_WINDOW_NUM_CHILDREN => self.session.windows.children(Some(id)).count() as i32,
            GLUT_WINDOW_CURSOR => self.state.windows.get(&id)?.cursor,
            GLUT_WINDOW_FORMAT_ID => 1,
            _ => {
                let (_, state) = OF_CONTEXT.iter().find(|(query, _)| *query == name)?;
                window.context.as_ref()?.lock().get(*state).ok()?.numbers[0] as i32
            }
        })
    }

    /// `glutSetOption`.
    pub fn set_option(&mut self, name: u32, value: i32) -> Option<()> {
        match name {
            GLUT_WINDOW_CURSOR => self.set_cursor(value)?,
            GLUT_GEOMETRY_VISUALIZE_NORMALS => SHOW_NORMALS.store(value != 0, Relaxed),
            GLUT_STROKE_FONT_DRAW_JOIN_DOTS => JOIN_DOTS.store(value != 0, Relaxed),
            _ => self.state.options.set(name, value)?,
        }
        let policy = &mut self.session.policy;
        match name {
            GLUT_SKIP_STALE_MOTION_EVENTS => policy.skips_stale_motion = value != 0,
            GLUT_ACTION_ON_WINDOW_CLOSE => {
                let goes_on = value as u32 == GLUT_ACTION_CONTINUE_EXECUTION;
                policy.on_close = if goes_on { OnClose::Destroy } else { OnClose::Leave };
            }
            _ => {}
        }
        Some(())
    }

    /// There is a keyboard and a mouse, and nothing else.
    pub fn get_device(&mut self, name: u32) -> Option<i32> {
        Some(match name {
            GLUT_HAS_KEYBOARD | GLUT_HAS_MOUSE => 1,
            GLUT_NUM_MOUSE_BUTTONS => 3,
            GLUT_DEVICE_KEY_REPEAT => (!self.session.policy.ignores_key_repeat).into(),
            GLUT_DEVICE_IGNORE_KEY_REPEAT => self
                .session
                .window(self.session.current_window())
                .is_some_and(|it| it.ignores_repeat)
                .into(),
            GLUT_JOYSTICK_POLL_RATE => self.window().map_or(0, |window| window.joystick_interval),
            GLUT_HAS_SPACEBALL..=GLUT_JOYSTICK_AXES => 0,
            _ => return None,
        })
    }

    pub fn get_game_mode(&mut self, name: u32) -> Option<i32> {
        Some(match name {
            GLUT_GAME_MODE_ACTIVE => (self.session.featured != 0).into(),
            GLUT_GAME_MODE_POSSIBLE => 1,
            GLUT_GAME_MODE_WIDTH => self.game_size()[0] as i32,
            GLUT_GAME_MODE_HEIGHT => self.game_size()[1] as i32,
            GLUT_GAME_MODE_PIXEL_DEPTH => self.state.options.game_mode.bits.unwrap_or(32),
            GLUT_GAME_MODE_REFRESH_RATE => self.state.options.game_mode.rate.unwrap_or(60),
            GLUT_GAME_MODE_DISPLAY_CHANGED => 0,
            _ => return None,
        })
    }
}
