//! Making, destroying and arranging windows.

use std::sync::Arc;

use parking_lot::Mutex;

use super::{Happening, Session};
use crate::context::{Context, Surface};
use crate::environment::{self, settings};
use crate::output::run;
use crate::platform::{Control, Exposure, Point, Request, WindowId};
use crate::toolkits::glut::constants::*;
use crate::toolkits::glut::options::window_size;
use crate::toolkits::glut::windows::{Palette, Window};

/// The nearest place that X can express.
fn place(point: Point) -> Point {
    point.map(|coordinate| coordinate.clamp(i16::MIN.into(), i16::MAX.into()))
}

impl Session {
    fn add_window(
        &mut self,
        parent: Option<WindowId>,
        position: Point,
        size: [usize; 2],
    ) -> WindowId {
        let visual = self.options.visual();
        let shares = self.options.value(GLUT_RENDERING_CONTEXT) == GLUT_USE_CURRENT_CONTEXT;
        let shared = self.window().filter(|_| shares).map(|window| window.context.clone());
        let context = shared.unwrap_or_else(|| {
            Arc::new(Mutex::new(Context::new(visual, None, &settings().config)))
        });
        let window = Window::new(
            parent,
            place(position),
            Surface::new(visual, size, &settings().config),
            context,
        );
        let id = self.windows.add(window);
        self.set_window(id);
        self.run.posted = true;
        self.show_new_window();
        id
    }

    fn open(
        &mut self,
        title: String,
        position: Option<Point>,
        size: [usize; 2],
        border: bool,
    ) -> WindowId {
        if self.screen.is_none() && !environment::headless() && !self.has_windows() {
            run::stand_in_for_display();
        }
        self.check_context_version();
        let size = settings().size.unwrap_or(size);
        let id = self.add_window(None, position.unwrap_or_default(), size);
        self.send(id, Request::Open { title, size, position: position.map(place), border });
        // Whoever hears from the program that it is ready may send it input at once.
        self.screen.inspect(|screen| screen.finish());
        id
    }

    fn check_context_version(&mut self) {
        let value = |name| self.options.value(name);
        let (major, minor) = (value(GLUT_INIT_MAJOR_VERSION), value(GLUT_INIT_MINOR_VERSION));
        if (major, minor) >= (3, 2) && value(GLUT_INIT_PROFILE) == GLUT_CORE_PROFILE {
            self.warnings.push(format!(
                "glutInitContextProfile asks for the core profile of OpenGL {major}.{minor}, but \
                 ferrogl is OpenGL 1.5, which has no shaders"
            ));
        }
    }

    pub fn create_window(&mut self, title: String) -> WindowId {
        self.start();
        let border = !self.options.mode_has(GLUT_BORDERLESS | GLUT_CAPTIONLESS);
        let id = self.open(title, self.options.position(), self.options.size(), border);
        if self.options.iconic {
            self.send(id, Request::Control(Control::Iconify));
        }
        id
    }

    /// `None` if there is no such parent, or windows are nested beyond reason.
    pub fn create_subwindow(
        &mut self,
        parent: WindowId,
        at: Point,
        size: [i32; 2],
    ) -> Option<WindowId> {
        const DEEPEST: usize = 256;
        (self.windows.is_open(parent) && self.windows.lineage(parent).count() < DEEPEST)
            .then(|| self.add_window(Some(parent), at, window_size(size)))
    }

    /// The window lingers until its close event has been handled.
    pub fn destroy_window(&mut self, id: WindowId) -> Option<()> {
        self.windows.is_open(id).then_some(())?;
        // A single-buffered program may draw its last picture and close in one callback.
        self.finish_drawing();
        if self.windows.all[&id].parent.is_none() {
            self.end_frame();
        }
        self.mark_changed(id);
        let within = |other: &WindowId| self.windows.lineage(*other).any(|(it, _)| it == id);
        let family: Vec<_> = self.windows.all.keys().rev().copied().filter(within).collect();
        for member in family {
            if self.input.popup.as_ref().is_some_and(|popup| popup.window == member) {
                self.close_popup();
            }
            if !std::mem::replace(&mut self.windows.all.get_mut(&member)?.closing, true) {
                self.tell(member, Happening::Close);
            }
            for role in [&mut self.current, &mut self.game].into_iter().filter(|it| **it == member)
            {
                *role = 0;
            }
        }
        Some(())
    }

    /// `None` if there is no such window.
    pub fn set_window(&mut self, id: WindowId) -> Option<()> {
        if id != self.current {
            self.windows.all.get(&id)?;
            self.finish_drawing();
            self.current = id;
            self.window()?.attach();
        }
        Some(())
    }

    pub fn post_redisplay(&mut self, id: WindowId) -> Option<()> {
        self.windows.all.get_mut(&id)?.redisplay = true;
        self.run.posted = true;
        Some(())
    }

    /// Passes `control` to the screen, if the current window is on one. Otherwise it returns the
    /// window, for the caller to change. It is `None` too if there is no current window.
    fn arrange(&mut self, control: Control) -> Option<&mut Window> {
        let on_screen = self.window()?.parent.is_none() && self.screen.is_some();
        if on_screen {
            self.send(self.current, Request::Control(control));
            return None;
        }
        self.run.posted = true;
        self.mark_changed(self.current);
        self.window()
    }

    /// Whether `--size` has the last word on the current window.
    fn size_is_fixed(&mut self) -> bool {
        settings().size.is_some() && self.window().is_some_and(|window| window.parent.is_none())
    }

    pub fn reshape(&mut self, size: [i32; 2]) {
        self.set_full_screen(false);
        let size = window_size(size);
        if !self.size_is_fixed()
            && let Some(window) = self.arrange(Control::Resize(size))
        {
            window.next_size = Some(size);
        }
    }

    pub fn reposition(&mut self, position: Point) {
        self.set_full_screen(false);
        if let Some(window) = self.arrange(Control::Move(place(position))) {
            window.position = place(position);
        }
    }

    pub fn is_full_screen(&self) -> bool {
        self.windows.all.get(&self.current).is_some_and(|window| window.restored.is_some())
    }

    pub fn set_full_screen(&mut self, on: bool) -> Option<()> {
        let (screen, fixed) = (([0, 0], self.extent().pixels), self.size_is_fixed());
        let window =
            self.window().filter(|it| it.parent.is_none() && it.restored.is_some() != on)?;
        let now = (window.position, window.next_size.unwrap_or(window.surface.size()));
        let before = std::mem::replace(&mut window.restored, on.then_some(now));
        let (position, size) = Some(before.unwrap_or(screen)).filter(|_| !fixed)?;
        let window = self.arrange(Control::FullScreen(on))?;
        (window.position, window.next_size) = (position, Some(size));
        Some(())
    }

    pub fn restack(&mut self, on_top: bool) {
        if self.arrange(if on_top { Control::Raise } else { Control::Lower }).is_some() {
            self.windows.restack(self.current, on_top);
        }
    }

    pub fn set_shown(&mut self, shown: bool) {
        self.arrange(if shown { Control::Map } else { Control::Unmap });
        if let Some(window) = self.window().filter(|it| (it.exposure == Exposure::Hidden) == shown)
        {
            window.exposure = if shown { Exposure::Whole } else { Exposure::Hidden };
        }
    }

    pub fn iconify(&mut self) {
        if let Some(window) = self.arrange(Control::Iconify).filter(|it| it.parent.is_none()) {
            window.exposure = Exposure::Hidden;
        }
    }

    pub fn set_title(&mut self, title: String) {
        self.send(self.current, Request::Title(title));
    }

    pub fn set_icon_title(&mut self, title: String) {
        self.send(self.current, Request::Control(Control::IconTitle(title)));
    }

    pub(super) fn game_size(&self) -> [usize; 2] {
        let screen = self.extent().pixels;
        let asked = |axis: usize| self.options.game_mode.size[axis].filter(|&side| side > 0);
        window_size([0, 1].map(|axis| asked(axis).unwrap_or(screen[axis] as i32)))
    }

    /// The screen keeps its mode. A game of another size gets a bare window of just that size.
    pub fn enter_game_mode(&mut self) -> WindowId {
        self.start();
        self.leave_game_mode();
        let (size, screen) = (self.game_size(), self.extent().pixels);
        let centred = [0, 1].map(|axis| (screen[axis].saturating_sub(size[axis]) / 2) as i32);
        self.game = self.open("Game mode".into(), Some(centred), size, false);
        if size == screen {
            self.set_full_screen(true);
        }
        self.game
    }

    pub fn leave_game_mode(&mut self) {
        self.destroy_window(self.game);
    }

    /// `None` unless the window is in colour-index mode.
    pub fn palette(&self, id: WindowId) -> Option<&Palette> {
        let window = self.windows.all.get(&id).filter(|window| window.surface.visual().indexed)?;
        Some(&window.palette)
    }

    /// Changes the current window's colours, and so what it shows.
    pub fn change_palette(&mut self, change: impl FnOnce(&mut Palette)) -> Option<()> {
        let window = self.window().filter(|window| window.surface.visual().indexed)?;
        change(&mut window.palette);
        window.surface.set_palette(&window.palette);
        self.mark_changed(self.current);
        Some(())
    }
}
