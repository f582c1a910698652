//! Opens menus, works them by the mouse, and closes them.

use super::{MenuId, Popup};
use crate::platform::{Action, Button, ESCAPE, Input, Point, Request, WHEEL, WindowId, area};
use crate::session::script::Step;
use crate::session::{EventKind, Session};

impl Session {
    /// Opens the menu that is attached to a button, if there is one.
    pub(in crate::session) fn open_popup(
        &mut self,
        window: WindowId,
        button: Button,
        at: Point,
    ) -> Option<()> {
        let menu = *self.windows.all.get(&window)?.menus.get(&button)?;
        let (_, top) = self.windows.lineage(window).last()?;
        let bounds = match &self.screen {
            Some(screen) => area(top.position.map(|side| -side), screen.extent().pixels),
            None => area([0, 0], top.surface.size()),
        };
        self.input.popup = Some(Popup::open(&self.menus, menu, window, at, bounds)?);
        self.menus.current = menu;
        self.show_popup(window);
        self.tell(
            window,
            EventKind::MenuStatus { open: true, at: self.windows.relative(window, at) },
        );
        Some(())
    }

    fn show_popup(&mut self, window: WindowId) {
        self.mark_changed(window);
        if let Some(screen) = &self.screen {
            let panels = self.input.popup.as_ref().map(|popup| popup.draw(&self.menus));
            screen
                .send(self.windows.top_level(window), Request::Popups(panels.unwrap_or_default()));
        }
    }

    /// Returns the window that the menu belonged to.
    pub(in crate::session) fn close_popup(&mut self) -> Option<WindowId> {
        let window = self.input.popup.take()?.window;
        self.show_popup(window);
        let point = self.pointer_in(self.windows.top_level(window)).unwrap_or_default();
        let at = self.windows.relative(window, point);
        self.tell(window, EventKind::MenuStatus { open: false, at });
        Some(window)
    }

    pub fn destroy_menu(&mut self, menu: MenuId) {
        if self.input.popup.as_ref().is_some_and(|popup| popup.menu == menu) {
            self.close_popup();
        }
        self.menus.destroy(menu);
    }

    pub(in crate::session) fn pick(&mut self, (menu, value): (MenuId, i32)) {
        if let Some(window) = self.close_popup() {
            self.tell(window, EventKind::MenuPick { menu, value });
        }
    }

    /// Gives an input to the open menu. Returns whether that has used it up.
    pub(in crate::session) fn work_menu(&mut self, top: WindowId, input: Input) -> bool {
        let Some(popup) = &mut self.input.popup else { return false };
        let window = popup.window;
        match input.action {
            Action::KeyDown { key: ESCAPE, .. } => {
                self.dismiss_popup(top);
                return true;
            }
            // A drag that began before the menu opened must still end.
            Action::Release(button) if self.input.held.contains(&button) => return false,
            Action::Press(_) | Action::Release(_) | Action::Move => {}
            Action::Enter | Action::Leave => return true,
            _ => return false,
        }
        let changed = input.pointer.is_some_and(|point| popup.point_at(&self.menus, point));
        let inside = input.pointer.is_none_or(|point| popup.contains(point));
        let (path, armed) = (popup.path(&self.menus), popup.armed);
        match (input.action, self.menus.follow(popup.menu, &path)) {
            (Action::Press(button) | Action::Release(button), _) if WHEEL.contains(&button) => {}
            (Action::Release(_), Ok(entry)) => {
                self.record(top, &Step::Menu(path));
                self.pick(entry);
            }
            (Action::Release(_), _) if armed && !inside => self.dismiss_popup(top),
            (Action::Press(_), _) => {
                popup.armed = true;
                if !inside {
                    self.dismiss_popup(top);
                }
            }
            _ => {}
        }
        if changed {
            self.show_popup(window);
        }
        true
    }

    fn dismiss_popup(&mut self, top: WindowId) {
        self.record(top, &Step::Input(Action::KeyDown { key: ESCAPE, repeat: false }.into()));
        self.close_popup();
    }
}
