//! The windows on the screen, and the thread that serves them.

use std::sync::Arc;
use std::sync::mpsc::Receiver;
use std::time::Instant;

use super::desktop::{Bell, Connection, NativeWindow};
use super::{Action, Fatal, Inbox, Message, Picture, Report, Request, Scene, TICK, WindowId};

/// What the desktop tells of a window.
pub(super) enum Notice {
    Report(Report),
    /// The window needs painting again.
    #[cfg(unix)]
    Damaged,
}

struct Window {
    client: Arc<Inbox>,
    id: WindowId,
    native: NativeWindow,
    picture: Picture,
    needs_paint: bool,
    /// A scene to show, and when.
    soon: Option<(Scene, Instant)>,
}

impl Window {
    /// Paints if need be.
    fn refresh(&mut self) {
        if let Some((scene, _)) = self.soon.take_if(|(_, due)| *due <= Instant::now()) {
            (self.picture, self.needs_paint) = (scene.opaque().compose(1), true);
        }
        self.native.update();
        if std::mem::take(&mut self.needs_paint) && !self.picture.pixels.is_empty() {
            self.native.paint(&self.picture);
        }
    }
}

pub(super) struct WindowServer {
    connection: Connection,
    windows: Vec<Window>,
    fatal: Fatal,
}

impl WindowServer {
    pub fn new(connection: Connection, fatal: Fatal) -> Self {
        Self { connection, windows: Vec::new(), fatal }
    }

    pub fn serve(mut self, messages: &Receiver<Message>, bell: &Bell) -> ! {
        loop {
            messages.try_iter().for_each(|message| self.obey(message));
            for (name, notice) in self.connection.read() {
                match (self.windows.iter_mut().find(|it| it.native.id == name), notice) {
                    (Some(window), Notice::Report(report)) => window.client.post(window.id, report),
                    #[cfg(unix)]
                    (Some(window), Notice::Damaged) => {
                        self.connection.catch_up(&window.native);
                        window.needs_paint = true;
                    }
                    (None, _) => {}
                }
            }
            for window in &mut self.windows {
                let asked = self.connection.take_close_request(&window.native);
                window.refresh();
                if asked || window.native.is_newly_closed() {
                    window.client.post(window.id, Report::Input(Action::Close.into()));
                }
            }
            let due = self.windows.iter().filter_map(|window| Some(window.soon.as_ref()?.1)).min();
            let natives = self.windows.iter().map(|window| &window.native);
            self.connection.wait(natives, bell, due);
        }
    }

    fn obey(&mut self, Message { client, window: id, request }: Message) {
        let is_meant = |window: &Window| window.id == id && Arc::ptr_eq(&window.client, &client);
        let place = self.windows.iter().position(is_meant);
        match (request, place.map(|place| &mut self.windows[place])) {
            (Request::Open(appearance, answer), _) => {
                let native = self.connection.create_window(&appearance).unwrap_or_else(|why| {
                    (self.fatal)(&format!("cannot open a window: {why}. Try --headless"))
                });
                answer.send(native.name()).ok();
                let (picture, soon) = Default::default();
                self.windows.push(Window { client, id, native, picture, needs_paint: false, soon });
            }
            (Request::Barrier(sender), _) => drop(sender),
            (Request::Close, _) => {
                if let Some(place) = place {
                    self.connection.destroy_window(self.windows.remove(place).native);
                }
            }
            (_, None) => {}
            (Request::Show(picture), Some(window)) => {
                (window.picture, window.needs_paint, window.soon) = (picture, true, None);
            }
            (Request::ShowSoon(scene), Some(window)) => {
                window.soon = Some((scene, Instant::now() + 2 * TICK));
            }
            (Request::Popups(popups), Some(window)) => {
                self.connection.show_popups(window.native.id, popups);
            }
            (Request::Title(title), Some(window)) => {
                self.connection.set_title(window.native.id, &title);
            }
            (Request::Control(control), Some(window)) => {
                self.connection.control(window.native.id, control);
            }
        }
    }
}
