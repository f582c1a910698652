//! What GLX keeps for a connection: its configurations and its drawables (§3.3.5, §3.3.6).

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::Mutex;

use super::constants::*;
use super::{Error, Request, Result};
use crate::config::Config;
use crate::pixels::MAX_PLANE_SIZE;
use crate::platform::drawable::{Native, Server, Xid};
use crate::winsys::refusal::refuse_size;
use crate::winsys::{Attributes, Drawable, FbConfig, Kind};

pub(crate) struct Display {
    pub server: Arc<Server>,
    pub config: Config,
    screens: Vec<Vec<FbConfig>>,
    /// A GLX window has the name of its X window.
    drawables: Mutex<BTreeMap<Xid, Arc<Drawable>>>,
    /// The address of each `XVisualInfo` handed out, oldest first, and what it stood for. This is
    /// what tells configurations apart when they have to share an X visual.
    described: Mutex<Vec<(usize, FbConfig)>>,
}

static DISPLAYS: Mutex<Vec<Arc<Display>>> = Mutex::new(Vec::new());

impl Display {
    pub fn of(server: Arc<Server>, config: &Config) -> Arc<Self> {
        let mut displays = DISPLAYS.lock();
        displays.retain(|display| display.server.is_open());
        if let Some(known) = displays.iter().find(|known| Arc::ptr_eq(&known.server, &server)) {
            return known.clone();
        }
        let screens =
            server.screens().map(|screen| FbConfig::of_screen(&server, screen, config)).collect();
        let (drawables, described) = Default::default();
        let display = Arc::new(Self { server, config: *config, screens, drawables, described });
        displays.push(display.clone());
        display
    }

    pub fn raise(&self, request: Request, error: Error) {
        let (code, resource) = error.encode(self.server.first_error());
        self.server.raise(code, request as u8, resource);
    }

    pub fn configs(&self, screen: i32) -> &[FbConfig] {
        self.screens.get(screen as usize).map_or(&[], Vec::as_slice)
    }

    /// Records that the `XVisualInfo` at `address` describes `config`.
    pub fn describe(&self, address: usize, config: FbConfig) {
        const REMEMBERED: usize = 256;
        let mut described = self.described.lock();
        if described.len() == REMEMBERED {
            described.remove(0);
        }
        described.push((address, config));
    }

    /// The configuration of the `XVisualInfo` at `address`, or else the last one with its visual.
    pub fn config_of_visual(&self, address: usize, screen: i32, x_visual: Xid) -> Option<FbConfig> {
        let described = self.described.lock();
        let alike = described.iter().filter(|(_, config)| config.x_visual == x_visual);
        let found = alike.max_by_key(|(known, _)| *known == address).map(|(_, config)| *config);
        found.or_else(|| FbConfig::of_x_visual(self.configs(screen), x_visual))
    }

    /// A drawable that was made on this connection, or a pbuffer of another to the same server.
    pub fn drawable(&self, name: Xid) -> Option<Arc<Drawable>> {
        let own = |display: &Self| display.drawables.lock().get(&name).cloned();
        own(self).or_else(|| {
            let displays = DISPLAYS.lock();
            let peers = displays.iter().filter(|other| other.server.name == self.server.name);
            peers.filter_map(|other| own(other)).find(|found| found.kind == Kind::Pbuffer)
        })
    }

    /// As [`Self::drawable`], but a bare X window becomes one, with the buffers of `config` or
    /// else those of its visual.
    pub fn drawable_or_window(&self, name: Xid, config: Option<FbConfig>) -> Result<Arc<Drawable>> {
        if let Some(known) = self.drawable(name) {
            return Ok(known);
        }
        let window = Native::window(&self.server, name).ok_or(Error::Drawable(name))?;
        let config = config
            .or_else(|| self.config_of_visual(0, self.server.default_screen(), window.x_visual));
        Ok(self.add_window(config.ok_or(Error::Match)?, window))
    }

    /// The size of a drawable or of a bare X window.
    fn size(&self, name: Xid) -> Option<[usize; 2]> {
        let bare = || Native::window(&self.server, name)?.size();
        self.drawable(name).map(|drawable| drawable.size()).or_else(bare)
    }

    fn add(&self, name: Xid, drawable: Drawable) -> Arc<Drawable> {
        let drawable = Arc::new(drawable);
        self.drawables.lock().insert(name, drawable.clone());
        drawable
    }

    /// X does not say when a window is destroyed, so each new one looks for those that are gone.
    fn add_window(&self, config: FbConfig, window: Native) -> Arc<Drawable> {
        let known = self.drawables.lock().clone();
        for (name, drawable) in known.iter().filter(|(_, known)| known.kind == Kind::Window) {
            if drawable.native.as_ref().and_then(Native::size).is_none() {
                self.drawables.lock().remove(name);
            }
        }
        self.add(window.id, Drawable::window(config, window, &self.config))
    }

    pub fn create_window(&self, config: FbConfig, name: Xid) -> Result<Xid> {
        let window = Native::window(&self.server, name).ok_or(Error::XWindow(name))?;
        self.add_window(config, window);
        Ok(name)
    }

    pub fn create_pixmap(&self, config: FbConfig, pixmap: Xid) -> Result<Xid> {
        let native = Native::pixmap(&self.server, pixmap, config.x_visual);
        let drawable =
            Drawable::pixmap(config, native.ok_or(Error::XPixmap(pixmap))?, &self.config);
        let name = self.server.reserve_name();
        self.add(name, drawable);
        Ok(name)
    }

    pub fn create_pbuffer(&self, config: FbConfig, attributes: impl Attributes) -> Result<Xid> {
        let attributes: BTreeMap<_, _> = attributes.map(<(_, _)>::from).collect();
        let asked = |name| attributes.get(&name).copied().unwrap_or(0);
        let size @ [width, height] = [GLX_PBUFFER_WIDTH, GLX_PBUFFER_HEIGHT].map(asked);
        let (least, most) = (width.min(height), width.max(height));
        if least < 0 || asked(GLX_LARGEST_PBUFFER) == 0 && most as usize > MAX_PLANE_SIZE {
            refuse_size("a pbuffer", size, 0);
            return Err(if least < 0 { Error::Value(least) } else { Error::Alloc });
        }
        let size = size.map(|side| side as usize);
        let name = self.server.reserve_name();
        let pbuffer = self.add(name, Drawable::pbuffer(config, size, &self.config));
        pbuffer.store(GLX_LARGEST_PBUFFER, asked(GLX_LARGEST_PBUFFER));
        Ok(name)
    }

    /// Takes away a drawable's name. The drawable lasts as long as it is current.
    pub fn destroy(&self, kind: Kind, name: Xid) -> Result {
        let mut drawables = self.drawables.lock();
        let is_known = drawables.get(&name).is_some_and(|found| found.kind == kind);
        let destroyed = is_known.then(|| drawables.remove(&name));
        // Dropping a drawable talks to the server, which no lock should wait for.
        drop(drawables);
        match (kind, destroyed) {
            _ if name == 0 => {}
            // A GLX window goes with its X window.
            (Kind::Window, _) => {
                Native::window(&self.server, name).ok_or(Error::Window(name))?;
            }
            (Kind::Pixmap, None) => return Err(Error::Pixmap(name)),
            (Kind::Pbuffer, None) => return Err(Error::Pbuffer(name)),
            (_, Some(_)) => self.server.release_name(name),
        }
        Ok(())
    }

    /// An attribute of a drawable, or `None` if there is no such attribute.
    pub fn query(&self, name: Xid, attribute: i32) -> Result<Option<i32>> {
        if let GLX_WIDTH | GLX_HEIGHT = attribute {
            let size = self.size(name).ok_or(Error::Drawable(name))?;
            return Ok(Some(size[usize::from(attribute == GLX_HEIGHT)] as i32));
        }
        let drawable = self.drawable_or_window(name, None)?;
        Ok(drawable.stored(attribute).or(match attribute {
            GLX_FBCONFIG_ID => Some(drawable.fb_config.id),
            GLX_SCREEN => Some(drawable.fb_config.screen),
            GLX_PRESERVED_CONTENTS | GLX_SWAP_INTERVAL_EXT => Some(1),
            GLX_MAX_SWAP_INTERVAL_EXT => Some(i32::MAX),
            GLX_LARGEST_PBUFFER | GLX_EVENT_MASK => Some(0),
            _ => None,
        }))
    }
}
