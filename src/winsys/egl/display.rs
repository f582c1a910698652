//! Displays, and the objects that each holds between initialization and termination (§3.2).

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use parking_lot::{MappedMutexGuard, Mutex, MutexGuard};

use super::Result;
use super::constants::*;
use crate::config::Config;
use crate::platform::drawable::Server;
use crate::winsys::refuse;
use crate::winsys::{Drawable, FbConfig, new_handle};

pub(crate) enum Platform {
    /// With no screen named, the default one. With no server, `$DISPLAY` could not be opened.
    X11(Option<Arc<Server>>, Option<i32>),
    Surfaceless,
    Device,
}

impl Platform {
    /// The platform of `EGL_DEFAULT_DISPLAY`, given the one that the user names. With no X server,
    /// pbuffers can still be had.
    pub fn named(name: Option<&str>) -> Self {
        match name {
            Some("surfaceless") => Self::Surfaceless,
            Some("device") => Self::Device,
            _ => {
                Server::default().map_or(Self::Surfaceless, |server| Self::X11(Some(server), None))
            }
        }
    }

    fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::X11(a, screen_a), Self::X11(b, screen_b)) => {
                a.as_ref().map(Arc::as_ptr) == b.as_ref().map(Arc::as_ptr) && screen_a == screen_b
            }
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}

pub(crate) struct Display {
    pub handle: usize,
    platform: Platform,
    objects: Mutex<Option<Objects>>,
}

#[derive(Default)]
pub(crate) struct Objects {
    pub configs: Vec<FbConfig>,
    pub surfaces: BTreeMap<usize, Arc<Drawable>>,
    /// A fence is signalled from the start, as making one finishes all drawing.
    pub fences: BTreeSet<usize>,
}

/// A display lasts as long as the process.
static DISPLAYS: Mutex<Vec<Arc<Display>>> = Mutex::new(Vec::new());

impl Display {
    /// The handle of the display of a platform, which is the same each time.
    pub fn handle_of(platform: Platform) -> usize {
        let mut displays = DISPLAYS.lock();
        if let Some(known) = displays.iter().find(|display| display.platform.is(&platform)) {
            return known.handle;
        }
        let handle = new_handle();
        displays.push(Arc::new(Self { handle, platform, objects: Mutex::new(None) }));
        handle
    }

    pub fn find(handle: usize) -> Result<Arc<Self>> {
        DISPLAYS
            .lock()
            .iter()
            .find(|display| display.handle == handle)
            .cloned()
            .ok_or(EGL_BAD_DISPLAY)
    }

    pub fn server(&self) -> Option<&Arc<Server>> {
        if let Platform::X11(server, _) = &self.platform { server.as_ref() } else { None }
    }

    pub fn initialize(&self, config: &Config) -> Result {
        let mut configs = match &self.platform {
            Platform::X11(None, _) => Vec::new(),
            Platform::X11(Some(server), screen) => FbConfig::of_screen(
                server,
                screen.unwrap_or_else(|| server.default_screen()),
                config,
            ),
            Platform::Surfaceless | Platform::Device => FbConfig::without_server(config),
        };
        // EGL has no accumulation buffers, and leaves double buffering to each surface.
        configs.retain(|config| config.visual.double && !config.visual.accum);
        configs.iter_mut().zip(1..).for_each(|(config, id)| config.id = id);
        if configs.is_empty() {
            refuse("a display", "there is no X server with such a screen and a TrueColor visual");
            return Err(EGL_NOT_INITIALIZED);
        }
        self.objects.lock().get_or_insert(Objects { configs, ..Objects::default() });
        Ok(())
    }

    /// What is current lasts until it is released.
    pub fn terminate(&self) {
        self.objects.lock().take();
    }

    pub fn objects(&self) -> Result<MappedMutexGuard<'_, Objects>> {
        MutexGuard::try_map(self.objects.lock(), Option::as_mut).map_err(|_| EGL_NOT_INITIALIZED)
    }

    /// A configuration's handle is its identifier.
    pub fn config(&self, handle: usize) -> Result<FbConfig> {
        self.objects()?.configs.get(handle.wrapping_sub(1)).copied().ok_or(EGL_BAD_CONFIG)
    }

    pub fn surface(&self, handle: usize) -> Result<Arc<Drawable>> {
        self.objects()?.surfaces.get(&handle).cloned().ok_or(EGL_BAD_SURFACE)
    }

    /// Returns the surface's handle. An X window or pixmap can have only one surface.
    pub fn add_surface(&self, surface: Drawable) -> Result<usize> {
        let native = |surface: &Drawable| surface.native.as_ref().map(|native| native.id);
        let (surfaces, id) = (&mut self.objects()?.surfaces, native(&surface));
        if id.is_some() && surfaces.values().any(|other| native(other) == id) {
            refuse("a surface", "its window or pixmap already has one");
            return Err(EGL_BAD_ALLOC);
        }
        let handle = new_handle();
        surfaces.insert(handle, Arc::new(surface));
        Ok(handle)
    }
}
