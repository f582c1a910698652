//! The modes of pixel storage and transfer (§3.6.1 to §3.6.3).

mod imaging;
mod memory;
mod raster_position;
mod rectangles;

use std::sync::Arc;

use imaging::{Imaging, ImagingModes};
pub(crate) use memory::Pixels;
pub(crate) use raster_position::Bitmap;
use raster_position::RasterPosition;

use super::{Context, Dirty, Error, Result, Value, clamp_unit};
use crate::gl::constants::*;
use crate::gl::{check, ordinal, size};
use crate::pixels::{Layout, MAX_MAP_LENGTH, PixelFormat, PixelStore, Transfer};

const UNPACK: usize = 0;
const PACK: usize = 1;
/// For red, green, blue, alpha and depth.
const SCALES: [u32; 5] =
    [GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE];

pub(super) struct PixelState {
    /// For `UNPACK` and for `PACK`.
    pub stores: [PixelStore; 2],
    pub transfer: Transfer,
    pub zoom: [f32; 2],
    pub raster_position: RasterPosition,
    imaging: Imaging,
}

/// What `GL_CURRENT_BIT` and `GL_PIXEL_MODE_BIT` save of the pixel state.
pub(super) struct SavedPixels {
    transfer: Transfer,
    zoom: [f32; 2],
    raster_position: RasterPosition,
    imaging: ImagingModes,
}

fn store_field(stores: &mut [PixelStore; 2], name: u32) -> Option<&mut u32> {
    let is_pack = matches!(
        name,
        GL_PACK_SWAP_BYTES..=GL_PACK_ALIGNMENT | GL_PACK_SKIP_IMAGES | GL_PACK_IMAGE_HEIGHT
    );
    let store = &mut stores[usize::from(is_pack)];
    Some(match name {
        GL_UNPACK_SWAP_BYTES | GL_PACK_SWAP_BYTES => &mut store.swap_bytes,
        GL_UNPACK_LSB_FIRST | GL_PACK_LSB_FIRST => &mut store.lsb_first,
        GL_UNPACK_ROW_LENGTH | GL_PACK_ROW_LENGTH => &mut store.row_length,
        GL_UNPACK_IMAGE_HEIGHT | GL_PACK_IMAGE_HEIGHT => &mut store.image_height,
        GL_UNPACK_SKIP_PIXELS | GL_PACK_SKIP_PIXELS => &mut store.skip[0],
        GL_UNPACK_SKIP_ROWS | GL_PACK_SKIP_ROWS => &mut store.skip[1],
        GL_UNPACK_SKIP_IMAGES | GL_PACK_SKIP_IMAGES => &mut store.skip[2],
        GL_UNPACK_ALIGNMENT | GL_PACK_ALIGNMENT => &mut store.alignment,
        _ => return None,
    })
}

/// A scale or a bias. Each bias has the number after its scale's.
fn transfer_field(transfer: &mut Transfer, name: u32) -> Option<&mut f32> {
    let find = |name: u32| SCALES.iter().position(|&scale| scale == name);
    match find(name) {
        Some(index) => Some(&mut transfer.scale[index]),
        None => Some(&mut transfer.bias[find(name.wrapping_sub(1))?]),
    }
}

fn map_index(map: u32) -> Result<usize> {
    ordinal(map, GL_PIXEL_MAP_I_TO_I, 10)
}

impl PixelState {
    pub fn new(indexed: bool) -> Self {
        let transfer = Transfer { indexed, ..Transfer::NONE };
        Self {
            stores: Default::default(),
            transfer,
            zoom: [1.0; 2],
            raster_position: RasterPosition::default(),
            imaging: Imaging::default(),
        }
    }

    pub fn save(&self) -> SavedPixels {
        let Self { zoom, raster_position, .. } = *self;
        SavedPixels {
            transfer: self.transfer.clone(),
            zoom,
            raster_position,
            imaging: self.imaging.modes,
        }
    }

    pub fn restore(&mut self, saved: SavedPixels, groups: u32) {
        if groups & GL_CURRENT_BIT != 0 {
            self.raster_position = saved.raster_position;
        }
        if groups & GL_PIXEL_MODE_BIT != 0 {
            // The maps belong to no group.
            self.transfer =
                Transfer { maps: std::mem::take(&mut self.transfer.maps), ..saved.transfer };
            (self.zoom, self.imaging.modes) = (saved.zoom, saved.imaging);
        }
    }

    /// A mode of storage or transfer.
    fn get(&self, name: u32) -> Option<f64> {
        let transfer = &self.transfer;
        Some(match name {
            GL_MAP_COLOR => transfer.map_color.into(),
            GL_MAP_STENCIL => transfer.map_stencil.into(),
            GL_INDEX_SHIFT => transfer.index_shift.into(),
            GL_INDEX_OFFSET => transfer.index_offset.into(),
            GL_ZOOM_X | GL_ZOOM_Y => self.zoom[(name - GL_ZOOM_X) as usize].into(),
            GL_PIXEL_MAP_I_TO_I_SIZE..=GL_PIXEL_MAP_A_TO_A_SIZE => {
                transfer.map((name - GL_PIXEL_MAP_I_TO_I_SIZE) as usize).len() as f64
            }
            // The fields are found as for setting them, so on copies.
            _ => match store_field(&mut { self.stores }, name) {
                Some(field) => (*field).into(),
                None => (*transfer_field(&mut transfer.clone(), name)?).into(),
            },
        })
    }
}

impl Context {
    /// Whether it has `GL_ARB_imaging`.
    fn has_imaging(&self) -> bool {
        self.is_programmable() && !self.is_core()
    }

    /// The answer of `glGet`, if `name` is a mode of storage or transfer.
    pub(super) fn get_of_pixels(&self, name: u32) -> Option<Value> {
        let of_imaging = { self.pixels.imaging.modes }.field(name).map(|field| f64::from(*field));
        self.pixels.get(name).or(of_imaging.filter(|_| self.has_imaging())).map(Value::of)
    }

    pub fn pixel_store(&mut self, name: u32, value: f64) -> Result {
        self.outside_primitive()?;
        let field = store_field(&mut self.pixels.stores, name).ok_or(Error::InvalidEnum(name))?;
        let whole = value.round();
        *field = match name {
            GL_UNPACK_SWAP_BYTES | GL_PACK_SWAP_BYTES | GL_UNPACK_LSB_FIRST | GL_PACK_LSB_FIRST => {
                (value != 0.0).into()
            }
            GL_UNPACK_ALIGNMENT | GL_PACK_ALIGNMENT => {
                check([1.0, 2.0, 4.0, 8.0].contains(&whole), "the alignment must be 1, 2, 4 or 8")?;
                whole as u32
            }
            _ => size(whole as i32)? as u32,
        };
        Ok(())
    }

    pub fn pixel_transfer(&mut self, name: u32, value: f32) -> Result {
        self.command(Dirty::empty(), move |gl| {
            let has_imaging = gl.has_imaging();
            let PixelState { transfer, imaging, .. } = &mut gl.pixels;
            match name {
                GL_MAP_COLOR => transfer.map_color = value != 0.0,
                GL_MAP_STENCIL => transfer.map_stencil = value != 0.0,
                GL_INDEX_SHIFT => transfer.index_shift = value.round() as i32,
                GL_INDEX_OFFSET => transfer.index_offset = value.round() as i32,
                _ => {
                    let of_imaging = imaging.modes.field(name).filter(|_| has_imaging);
                    *transfer_field(transfer, name)
                        .or(of_imaging)
                        .ok_or(Error::InvalidEnum(name))? = value
                }
            }
            Ok(())
        })
    }

    pub fn pixel_zoom(&mut self, zoom: [f32; 2]) -> Result {
        self.store(Dirty::empty(), move |gl| gl.pixels.zoom = zoom)
    }

    /// `read` gives the values, and is told whether they are colours.
    pub fn pixel_map(
        &mut self,
        map: u32,
        length: i32,
        read: impl FnOnce(&Self, bool) -> Result<Vec<f32>>,
    ) -> Result {
        let index = map_index(map)?;
        check(
            (1..=MAX_MAP_LENGTH as i32).contains(&length),
            "a map must have from 1 to 256 entries",
        )?;
        check(
            map > GL_PIXEL_MAP_I_TO_A || length.count_ones() == 1,
            "a map of indices must have a power of two entries",
        )?;
        let colors = map > GL_PIXEL_MAP_S_TO_S;
        let values: Arc<[f32]> = read(self, colors)?
            .into_iter()
            .map(|value| if colors { clamp_unit(value) } else { value })
            .collect();
        self.store(Dirty::empty(), move |gl| gl.pixels.transfer.maps[index] = Some(values.clone()))
    }

    pub fn get_pixel_map(&self, map: u32) -> Result<Value> {
        self.outside_primitive()?;
        Ok(Value {
            fractions: map > GL_PIXEL_MAP_S_TO_S,
            ..Value::numbers(self.pixels.transfer.map(map_index(map)?))
        })
    }

    fn layout(&self, sides: &[i32], format: u32, kind: u32, direction: usize) -> Result<Layout> {
        let layout = Layout::new(sides, format, kind, self.pixels.stores[direction])?;
        if layout.integer || layout.format == PixelFormat::Rg {
            self.accept_later(format)?;
        }
        if layout.encoding.is_float() && kind != GL_FLOAT {
            self.accept_later(kind)?;
        }
        Ok(layout)
    }

    /// The layout of pixels that the program has supplied.
    pub fn unpack_layout(&self, sides: &[i32], format: u32, kind: u32) -> Result<Layout> {
        self.layout(sides, format, kind, UNPACK)
    }

    /// The layout of pixels that the program will receive.
    pub fn pack_layout(&self, sides: &[i32], format: u32, kind: u32) -> Result<Layout> {
        self.layout(sides, format, kind, PACK)
    }
}
