//! The windows on the screen, and the thread that serves them.

use std::collections::BTreeMap;
use std::io::{PipeReader, Read};
use std::sync::Arc;
use std::sync::mpsc::Receiver;
use std::time::Instant;

use minifb::{ScaleMode, WindowOptions};

use super::Inbox;
use super::x11::{Connection, Handle, Notice};
use super::{Action, Control, Point, Report, Request, WindowId};
use crate::output::{Picture, Scene, run};
use crate::session::TICK;

struct Window {
    native: minifb::Window,
    handle: Handle,
    picture: Picture,
    needs_paint: bool,
    /// A scene to show, and when.
    soon: Option<(Scene, Instant)>,
    closed: bool,
}

impl Window {
    /// Paints if need be. Returns whether the window has just been asked to close.
    fn refresh(&mut self) -> bool {
        if let Some((scene, _)) = self.soon.take_if(|(_, due)| *due <= Instant::now()) {
            (self.picture, self.needs_paint) = (scene.compose(1), true);
        }
        self.native.update();
        let Picture { size: [width, height], pixels, .. } = &self.picture;
        if std::mem::take(&mut self.needs_paint)
            && !pixels.is_empty()
            && let Err(why) = self.native.update_with_buffer(pixels, *width, *height)
        {
            eprintln!("ferrogl: cannot update the window: {why}");
        }
        !self.native.is_open() && !std::mem::replace(&mut self.closed, true)
    }
}

pub(super) struct Windows {
    connection: Connection,
    inbox: Arc<Inbox>,
    open: BTreeMap<WindowId, Window>,
}

impl Windows {
    pub fn new(connection: Connection, inbox: Arc<Inbox>) -> Self {
        Self { connection, inbox, open: BTreeMap::new() }
    }

    /// Returns only when no more requests can come.
    pub fn serve(
        mut self,
        requests: &Receiver<(WindowId, Request)>,
        mut bell: PipeReader,
    ) -> Option<()> {
        loop {
            for (id, request) in requests.try_iter() {
                self.obey(id, request);
            }
            for (handle, notice) in self.connection.read() {
                let mut windows = self.open.iter_mut();
                match (windows.find(|(_, window)| window.handle.id == handle), notice) {
                    (Some((&id, _)), Notice::Report(report)) => self.inbox.post(id, report),
                    (Some((_, window)), Notice::Damaged) => {
                        self.connection.catch_up(window.handle);
                        window.needs_paint = true;
                    }
                    (None, _) => {}
                }
            }
            for (&id, window) in &mut self.open {
                if window.refresh() {
                    self.inbox.post(id, Report::Input(Action::Close.into()));
                }
            }
            let due = self.open.values().filter_map(|window| Some(window.soon.as_ref()?.1)).min();
            let handles = self.open.values().map(|window| window.handle);
            if self.connection.wait(handles, &bell, due) && matches!(bell.read(&mut [0; 64]), Ok(0))
            {
                return None;
            }
        }
    }

    fn obey(&mut self, id: WindowId, request: Request) {
        match (request, self.open.get_mut(&id)) {
            (Request::Open { title, size, position, border }, _) => {
                let window = self.create(&title, size, position, border).unwrap_or_else(|why| {
                    run::abandon(&format!("cannot open a window: {why}. Try --headless"), 1)
                });
                self.open.insert(id, window);
            }
            (Request::Close, _) => drop(self.open.remove(&id)),
            (Request::Barrier(sender), _) => drop(sender),
            (_, None) => {}
            (Request::Show(picture), Some(window)) => {
                (window.picture, window.needs_paint, window.soon) = (picture, true, None);
            }
            (Request::ShowSoon(scene), Some(window)) => {
                window.soon = Some((scene, Instant::now() + 2 * TICK));
            }
            (Request::Popups(popups), Some(window)) => {
                self.connection.show_popups(window.handle, popups);
            }
            (Request::Title(title), Some(window)) => window.native.set_title(&title),
            (Request::Control(control), Some(window)) => {
                self.connection.control(window.handle, control);
            }
        }
    }

    fn create(
        &mut self,
        title: &str,
        size: [usize; 2],
        position: Option<Point>,
        border: bool,
    ) -> Result<Window, String> {
        let options = WindowOptions {
            resize: true,
            borderless: !border,
            scale_mode: ScaleMode::UpperLeft,
            ..WindowOptions::default()
        };
        let mut native =
            minifb::Window::new("", size[0], size[1], options).map_err(|why| format!("{why:?}"))?;
        native.set_target_fps(0);
        let handle = self.connection.adopt(&native).ok_or("it is not an X11 window")?;
        if let Some(position) = position {
            self.connection.control(handle, Control::Move(position));
        }
        self.connection.notice_geometry(handle.id);
        // It gets its name last: whoever finds it by that can count on being heard.
        native.set_title(title);
        let picture = Picture::default();
        Ok(Window { native, handle, picture, needs_paint: false, soon: None, closed: false })
    }
}
