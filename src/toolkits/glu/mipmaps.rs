//! Scales images, and builds mipmaps of them.

use crate::context::{Context, ImageTarget, InternalFormat, Pixels};
use crate::gl::constants::*;
use crate::gl::{Error, Result, check};
use crate::pixels::{Channels, Contents, Image, Layout, PixelStore, Transfer};

/// The image that a program has supplied, as it stands.
fn load(Pixels { layout, bytes }: Pixels<'_>) -> Result<(Image, Channels)> {
    check(!layout.size.contains(&0) && bytes.is_some(), "there must be an image")?;
    let channels = match layout.format.contents() {
        Contents::Color | Contents::Index => Channels::Rgba,
        Contents::Depth => Channels::Depth,
        _ => return Err(Error::InvalidEnum(layout.format as u32)),
    };
    // Indices stay indices, and do not go through the colour maps.
    let transfer = Transfer { indexed: true, ..Transfer::NONE };
    Ok((layout.unpack(bytes.unwrap_or_default(), &transfer)?, channels))
}

fn store(image: &Image, layout: &Layout, bytes: &mut [u8]) {
    let kept = Pixels::texel_bits(layout.format);
    for ([y, z], row) in image.rows() {
        let row: Vec<_> = row.iter().map(|pixel| pixel & kept).collect();
        layout.pack_row(&row, [0, y, z], &Transfer::NONE, bytes);
    }
}

/// `gluScaleImage`.
pub(crate) fn scale_image<'a>(
    from: Pixels<'_>,
    layout: &Layout,
    bytes: impl FnOnce() -> Result<&'a mut [u8]>,
) -> Result {
    if !from.layout.size.contains(&0) && !layout.size.contains(&0) {
        let (image, channels) = load(from)?;
        store(&image.scaled(layout.size, channels, false)?, layout, bytes()?);
    }
    Ok(())
}

/// Loads an image and its halvings into the bound texture. With `levels`, which are the image's own,
/// the first to load and the last, its sides must be powers of two. Without, it is scaled to such.
pub(crate) fn build_mipmaps(
    gl: &mut Context,
    target: u32,
    dimensions: usize,
    internal: u32,
    levels: Option<[i32; 3]>,
    pixels: Pixels<'_>,
) -> Result {
    let largest = ImageTarget::new(target, Some(dimensions), 0)?.max_size();
    InternalFormat::for_texture(internal)?;
    check(pixels.layout.size.iter().all(|&side| side <= 4 * largest), "the image is too large")?;
    let (mut image, channels) = load(pixels)?;
    // GLU rounds up from one and a half times a power of two.
    let mut size = image.size().map(|side| (1 << (side + side / 3).ilog2()).min(largest));
    let steps = size.into_iter().fold(1, usize::max).ilog2() as i32;
    let [own, first, last] = levels.unwrap_or([0, 0, steps]);
    let in_order = 0 <= own && own <= first && first <= last && last - own <= steps;
    check(
        in_order && (levels.is_none() || size == image.size()),
        "the levels must be among the image's",
    )?;

    let (format, kind) = match pixels.layout.format.contents() {
        Contents::Index => (GL_COLOR_INDEX, GL_UNSIGNED_BYTE),
        Contents::Depth => (GL_DEPTH_COMPONENT, GL_UNSIGNED_INT),
        _ => (GL_RGBA, GL_UNSIGNED_BYTE),
    };
    for level in own..=last {
        if size != image.size() {
            image = image.scaled(size, channels, false)?;
        }
        if level >= first {
            let layout =
                Layout::new(&size.map(|side| side as i32), format, kind, PixelStore::TIGHT)?;
            let mut bytes = crate::gl::allocate(layout.extent())?;
            store(&image, &layout, &mut bytes);
            let target = ImageTarget::new(target, None, level)?;
            gl.tex_image(target, internal, 0, Pixels { layout, bytes: Some(&bytes) })?;
        }
        size = size.map(|side| (side / 2).max(1));
    }
    Ok(())
}
