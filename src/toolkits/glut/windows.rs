//! GLUT's windows: their contexts, cursors and colour maps, and game mode.

use std::sync::Arc;

use parking_lot::Mutex;

use super::Glut;
use super::constants::*;
use super::shapes::Attributes;
use crate::context::{Context, ContextAttributes, ShareGroup, Visual};
use crate::platform::{Appearance, Cursor, Point, WindowId};
use crate::session::{SharedContext, window_size};

pub(crate) type Palette = [[f32; 3]; 256];

/// The cursors that GLUT numbers from 0.
#[rustfmt::skip]
const CURSORS: [Cursor; 20] = {
    use Cursor::*;
    [
        RightArrow, Arrow, Hand, Skull, Help, Cycle, Spray, Wait, Text, Crosshair, UpDown,
        LeftRight, TopSide, BottomSide, LeftSide, RightSide, TopLeftCorner, TopRightCorner,
        BottomRightCorner, BottomLeftCorner,
    ]
};

pub(crate) struct WindowState {
    /// GLUT's number for it.
    pub(super) cursor: i32,
    /// `None` unless the window is in colour-index mode.
    pub(super) palette: Option<Box<Palette>>,
    pub joystick_interval: i32,
    pub shape_attributes: Attributes,
}

/// The eight colours of IRIS GL, which old programs count on, and then greys.
fn default_palette() -> Box<Palette> {
    Box::new(std::array::from_fn(|index| match index {
        0..8 => [1, 2, 4].map(|bit| f32::from(index & bit != 0)),
        _ => [index as f32 / 255.0; 3],
    }))
}

impl Glut<'_> {
    /// The context of the current window.
    pub fn context(&mut self) -> Option<SharedContext> {
        self.session.window(self.session.current_window())?.context.clone()
    }

    /// What GLUT keeps of the current window.
    pub fn window(&mut self) -> Option<&mut WindowState> {
        self.state.windows.get_mut(&self.session.current_window())
    }

    pub fn forget_window(&mut self, id: WindowId) {
        self.state.windows.remove(&id);
    }

    /// The attributes to ask for. Programs name far more than they use, so a version that there is
    /// not gets the highest that there is.
    fn context_attributes(&mut self) -> ContextAttributes {
        let (asked, config) = (self.state.options.context(), &self.session.settings.config);
        let version = ContextAttributes::highest_version(config);
        if asked.grant(config).is_ok() {
            return asked;
        }
        let ([major, minor], [ours, our_minor]) = (asked.version, version);
        self.session.warnings.push(format!(
            "glutInitContextVersion asks for OpenGL {major}.{minor}, and gets {ours}.{our_minor}"
        ));
        let forward_compatible = asked.forward_compatible && version >= [3, 0];
        ContextAttributes { version, forward_compatible, ..asked }
    }

    /// The buffers and the context for a new window.
    fn prepare_window(&mut self) -> Option<(Visual, SharedContext)> {
        let visual = self.session.visual(self.state.options.visual());
        let shares = self.state.options.value(GLUT_RENDERING_CONTEXT) == GLUT_USE_CURRENT_CONTEXT;
        if let Some(context) = self.context().filter(|_| shares) {
            return Some((visual, context));
        }
        let (asked, config) = (self.context_attributes(), &self.session.settings.config);
        let context = Context::with_attributes(visual, ShareGroup::default(), config, asked);
        Some((visual, Arc::new(Mutex::new(context.ok()?))))
    }

    /// Takes charge of the window that has just been made current.
    fn adopt_window(&mut self, visual: Visual) {
        let window = WindowState {
            cursor: GLUT_CURSOR_INHERIT as i32,
            palette: visual.indexed.then(default_palette),
            joystick_interval: 0,
            shape_attributes: Attributes::default(),
        };
        self.state.windows.insert(self.session.current_window(), window);
        self.change_palette(|_| {});
    }

    fn open(&mut self, appearance: Appearance) -> Option<WindowId> {
        let (visual, context) = self.prepare_window()?;
        let id = self.session.create_window(appearance, visual, Some(context));
        self.adopt_window(visual);
        self.session.set_shown(id, true);
        Some(id)
    }

    pub fn create_window(&mut self, title: String) -> Option<WindowId> {
        let options = &self.state.options;
        let border = !options.mode_has(GLUT_BORDERLESS | GLUT_CAPTIONLESS);
        let id = self.open(Appearance {
            title,
            size: options.size(),
            position: options.position(),
            border,
        })?;
        if self.state.options.iconic && self.session.is_on_screen() {
            self.session.iconify(id);
        }
        Some(id)
    }

    /// `None` if there is no such parent.
    pub fn create_subwindow(
        &mut self,
        parent: WindowId,
        at: Point,
        size: [i32; 2],
    ) -> Option<WindowId> {
        let (visual, context) = self.prepare_window()?;
        let id = self.session.create_subwindow(parent, at, size, visual, context)?;
        self.adopt_window(visual);
        Some(id)
    }

    pub(super) fn game_size(&mut self) -> [usize; 2] {
        let (screen, mode) = (self.session.extent().pixels, &self.state.options.game_mode);
        let asked = |axis: usize| mode.size[axis].filter(|&side| side > 0);
        window_size([0, 1].map(|axis| asked(axis).unwrap_or(screen[axis] as i32)))
    }

    /// The screen keeps its mode. A game of another size gets a bare window of just that size.
    pub fn enter_game_mode(&mut self) -> Option<WindowId> {
        self.leave_game_mode();
        let (size, screen) = (self.game_size(), self.session.extent().pixels);
        let position =
            Some([0, 1].map(|axis| (screen[axis].saturating_sub(size[axis]) / 2) as i32));
        let id =
            self.open(Appearance { title: "Game mode".into(), size, position, border: false })?;
        self.session.featured = id;
        if size == screen {
            self.session.set_full_screen(id, true);
        }
        Some(id)
    }

    pub fn leave_game_mode(&mut self) {
        self.session.destroy_window(self.session.featured);
    }

    pub fn set_cursor(&mut self, number: i32) -> Option<()> {
        self.window()?.cursor = number;
        let cursor = match number as u32 {
            GLUT_CURSOR_NONE => Some(Cursor::Hidden),
            GLUT_CURSOR_FULL_CROSSHAIR => Some(Cursor::Crosshair),
            index => CURSORS.get(index as usize).copied(),
        };
        self.session.set_cursor(self.session.current_window(), cursor)
    }

    /// `None` unless the window is in colour-index mode.
    pub fn palette(&self, id: WindowId) -> Option<&Palette> {
        self.state.windows.get(&id)?.palette.as_deref()
    }

    /// Changes the current window's colours, and so what it shows.
    pub fn change_palette(&mut self, change: impl FnOnce(&mut Palette)) -> Option<()> {
        let id = self.session.current_window();
        let palette = self.state.windows.get_mut(&id)?.palette.as_mut()?;
        change(palette);
        self.session.window(id)?.surface.set_palette(palette);
        self.session.mark_changed(id);
        Some(())
    }
}
