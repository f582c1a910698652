//! Making, destroying and arranging windows.

use super::{EventKind, Geometry, Session, SharedContext, Window, window_size};
use crate::context::{Surface, Visual};
use crate::output::run;
use crate::platform::{Appearance, Control, Exposure, Point, Request, WindowId};

/// The nearest place that X can express.
fn place(point: Point) -> Point {
    point.map(|coordinate| coordinate.clamp(i16::MIN.into(), i16::MAX.into()))
}

impl Session {
    /// `visual`, with the alpha that the user may have asked to keep.
    pub fn visual(&self, visual: Visual) -> Visual {
        let alpha = (visual.alpha || self.settings.alpha.is_some()) && !visual.indexed;
        Visual { alpha, ..visual }
    }

    fn new_window(&self, visual: Visual, size: [usize; 2]) -> Window {
        Window::new(Surface::new(visual, size, &self.settings.config), self.settings.alpha)
    }

    fn add_window(&mut self, window: Window) -> WindowId {
        let has_callbacks = window.context.is_some();
        let id = self.windows.add(window);
        if has_callbacks {
            self.set_window(id);
        }
        self.run.posted = true;
        self.show_new_window();
        id
    }

    /// Makes a top-level window, which is hidden until [`Self::set_shown`]. One with a context
    /// becomes current.
    pub fn create_window(
        &mut self,
        appearance: Appearance,
        visual: Visual,
        context: Option<SharedContext>,
    ) -> WindowId {
        self.start();
        if self.screen.is_none() && !self.settings.headless && self.windows.all.is_empty() {
            self.stand_in_for_display();
        }
        let appearance = Appearance { position: appearance.position.map(place), ..appearance };
        let window = self.new_window(visual, self.settings.size.unwrap_or(appearance.size));
        let position = appearance.position.unwrap_or_default();
        let (unopened, exposure) = (Some(appearance), Exposure::Hidden);
        self.add_window(Window { position, context, unopened, exposure, ..window })
    }

    /// Keeps the picture of a run that was meant to have a window, and tells the user where.
    fn stand_in_for_display(&mut self) {
        if let Some(path) = run::keep_picture() {
            let fault = self.screen_fault.map(|why| format!(" ({why})")).unwrap_or_default();
            eprintln!(
                "ferrogl: no display found{fault}, so the picture goes to {}",
                path.display()
            );
        }
    }

    /// `None` if there is no such parent, or windows are nested beyond reason.
    pub fn create_subwindow(
        &mut self,
        parent: WindowId,
        position: Point,
        size: [i32; 2],
        visual: Visual,
        context: SharedContext,
    ) -> Option<WindowId> {
        const DEEPEST: usize = 256;
        (self.windows.is_open(parent) && self.windows.lineage(parent).count() < DEEPEST).then(
            || {
                self.add_window(Window {
                    parent: Some(parent),
                    position: place(position),
                    context: Some(context),
                    ..self.new_window(visual, window_size(size))
                })
            },
        )
    }

    /// The window lingers until its last event has been handled.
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
            if !std::mem::replace(&mut self.window(member)?.closing, true) {
                self.tell(member, EventKind::Close);
            }
            let roles = [&mut self.current, &mut self.featured];
            roles.into_iter().filter(|role| **role == member).for_each(|role| *role = 0);
        }
        Some(())
    }

    pub(super) fn remove_window(&mut self, id: WindowId) {
        self.windows.all.remove(&id);
        self.send(id, Request::Close);
        if self.current == id {
            self.current = 0;
        }
    }

    /// Makes a window current. It is `None` if there is no such window.
    pub fn set_window(&mut self, id: WindowId) -> Option<()> {
        if id != self.current {
            self.windows.all.get(&id)?;
            self.finish_drawing();
            self.current = id;
            self.window(id)?.attach();
        }
        Some(())
    }

    pub fn post_redisplay(&mut self, id: WindowId) -> Option<()> {
        self.window(id)?.redisplay = true;
        self.run.posted = true;
        Some(())
    }

    /// Passes `control` to the screen, if the window is on one. Otherwise it returns the window, for
    /// the caller to change. It is `None` too if there is no such window.
    fn arrange(&mut self, id: WindowId, control: Control) -> Option<&mut Window> {
        if self.window(id)?.native != 0 {
            self.send(id, Request::Control(control));
            return None;
        }
        self.run.posted = true;
        self.mark_changed(id);
        self.window(id)
    }

    /// Whether `--size` has the last word on a window.
    fn size_is_fixed(&mut self, id: WindowId) -> bool {
        self.settings.size.is_some() && self.window(id).is_some_and(|it| it.parent.is_none())
    }

    pub fn reshape(&mut self, id: WindowId, size: [i32; 2]) {
        self.set_full_screen(id, false);
        let size = window_size(size);
        if !self.size_is_fixed(id)
            && let Some(window) = self.arrange(id, Control::Resize(size))
        {
            window.next_size = Some(size);
        }
    }

    /// The least and the greatest size that the user may give a window.
    pub fn limit_size(&mut self, id: WindowId, limits: [[usize; 2]; 2]) -> Option<()> {
        self.window(id)?.size_limits = Some(limits);
        self.send(id, Request::Control(Control::SizeLimits(limits)));
        Some(())
    }

    pub fn reposition(&mut self, id: WindowId, position: Point) {
        self.set_full_screen(id, false);
        if let Some(window) = self.arrange(id, Control::Move(place(position))) {
            window.position = place(position);
            window.unopened.iter_mut().for_each(|it| it.position = Some(place(position)));
        }
    }

    pub fn set_full_screen(&mut self, id: WindowId, on: bool) -> Option<()> {
        let screen = Geometry { position: [0, 0], size: self.extent().pixels };
        let fixed = self.size_is_fixed(id);
        let window =
            self.window(id).filter(|it| it.parent.is_none() && it.is_full_screen() != on)?;
        let now = Geometry { position: window.position, size: window.coming_size() };
        let before = std::mem::replace(&mut window.restored, on.then_some(now));
        let Geometry { position, size } = Some(before.unwrap_or(screen)).filter(|_| !fixed)?;
        let window = self.arrange(id, Control::FullScreen(on))?;
        (window.position, window.next_size) = (position, Some(size));
        Some(())
    }

    pub fn restack(&mut self, id: WindowId, on_top: bool) {
        if self.arrange(id, if on_top { Control::Raise } else { Control::Lower }).is_some() {
            self.windows.restack(id, on_top);
        }
    }

    pub fn set_shown(&mut self, id: WindowId, shown: bool) -> Option<()> {
        match self.window(id)?.unopened.take_if(|_| shown) {
            Some(appearance) => self.open(id, appearance),
            None => self.arrange(id, if shown { Control::Map } else { Control::Unmap }).map(drop),
        };
        let window = self.window(id).filter(|it| (it.exposure == Exposure::Hidden) == shown)?;
        window.exposure = if shown { Exposure::Whole } else { Exposure::Hidden };
        Some(())
    }

    /// Puts a window up on the screen, if there is one, with all that has been asked of it so far.
    fn open(&mut self, id: WindowId, appearance: Appearance) -> Option<()> {
        let (screen, window) = (self.screen.as_ref()?, self.windows.all.get_mut(&id)?);
        window.native =
            screen.open_window(id, Appearance { size: window.coming_size(), ..appearance })?;
        let controls = [
            window.size_limits.map(Control::SizeLimits),
            window.cursor.map(|cursor| Control::Cursor(Some(cursor))),
            window.captures_pointer.then_some(Control::Capture(true)),
        ];
        controls.into_iter().flatten().for_each(|it| screen.send(id, Request::Control(it)));
        Some(())
    }

    pub fn iconify(&mut self, id: WindowId) {
        if let Some(window) = self.arrange(id, Control::Iconify).filter(|it| it.parent.is_none()) {
            window.exposure = Exposure::Hidden;
        }
    }

    pub fn is_on_screen(&self) -> bool {
        self.screen.is_some()
    }

    pub fn set_title(&mut self, id: WindowId, title: String) {
        match self.window(id).and_then(|window| window.unopened.as_mut()) {
            Some(appearance) => appearance.title = title,
            None => self.send(id, Request::Title(title)),
        }
    }

    pub fn set_icon_title(&mut self, id: WindowId, title: String) {
        self.send(id, Request::Control(Control::IconTitle(title)));
    }
}
