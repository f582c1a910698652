//! Sets up points (§3.3), and the rectangles of bitmaps and pixels, which are much like them.

use glam::Vec3;

use super::setup::{Inherited, Setup, whole_pixels};
use super::{Captured, MAX_WIDTH, PointState};
use crate::glsl::Semantic;
use crate::pipeline::fragment::{Smoothing, Varying};
use crate::pipeline::raster::{Flags, PIXEL, PlacedBits, Position, PrimitiveKind, SUBPIXEL_BITS};
use crate::pixels::{DEPTH_MAX, Rect};

/// A rectangle of the window at one depth.
pub(crate) struct WindowRect {
    pub bounds: Rect,
    pub depth: f32,
    pub bitmap: Option<PlacedBits>,
}

impl Setup<'_> {
    #[inline]
    pub(super) fn emit_point(&mut self, vertex: u32, inherited: Inherited) {
        if self.outcode(vertex) != 0 {
            return;
        }
        let (geometry, point) = (self.geometry, &self.geometry.point);
        if geometry.capture.is_some() {
            return self.capture(Captured::Point, &[vertex], inherited);
        }
        let size = self.point_size(vertex);
        if point.smooth || point.sprite || self.fragment.multisample.is_some() {
            return self.emit_square(vertex, size, inherited);
        }
        let (size, Position { x, y, .. }) = (whole_point_size(size), self.position(vertex));
        let [x, y] = [x, y].map(|centre| (centre - (size - 1) * PIXEL / 2) >> SUBPIXEL_BITS);
        self.emit(
            PrimitiveKind::Point,
            [vertex; 3],
            Rect::new(x, y, size, size).intersect(geometry.bounds),
            inherited,
        );
    }

    #[inline]
    pub(super) fn point_size(&self, vertex: u32) -> f32 {
        let PointState { mut size, size_range: [least, most], attenuation, .. } =
            self.geometry.point;
        if self.geometry.point.size_from_shader {
            size = self.clip.point_sizes[vertex as usize];
        } else if self.geometry.point.is_attenuated() {
            // As in Mesa, depth stands in for distance.
            let distance = self.clip.eyes[vertex as usize][2].abs();
            size /=
                Vec3::from(attenuation).dot(Vec3::new(1.0, distance, distance * distance)).sqrt();
        }
        size.max(least).min(most).min(MAX_WIDTH)
    }

    /// A point whose size need not be whole, and across which something varies.
    #[inline(never)]
    fn emit_square(&mut self, vertex: u32, mut size: f32, mut inherited: Inherited) {
        let (point, mut fade) = (&self.geometry.point, 1.0);
        if self.fragment.multisample.is_some() && size < point.fade_threshold {
            (size, fade) =
                (point.fade_threshold.min(MAX_WIDTH), (size / point.fade_threshold).powi(2));
        }
        inherited.smoothing = (point.smooth && !point.sprite).then_some(Smoothing::Disc);
        // Every corner has the same colours, and so can have its own alpha.
        inherited.flags.remove(Flags::FLAT);
        let radius = size.max(1.0) / 2.0;
        let reach = radius + if inherited.smoothing.is_some() { 0.5 } else { 0.0 };
        let corners =
            [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]].map(|[x, y]: [f32; 2]| {
                let coverage = inherited.smoothing.map(|_| [x * reach, y * reach, radius, 0.0]);
                let new =
                    self.displace(vertex, [x, y].map(|side| side * reach * PIXEL as f32), coverage);
                let down = if point.sprite_origin_lower_left { -y } else { y };
                for (place, varying) in self.fragment.varyings.iter().enumerate() {
                    let is_replaced = match varying {
                        Varying::TexCoord(_) => self.geometry.texcoords[place].sprite,
                        _ => matches!(
                            varying,
                            Varying::Output { semantic: Semantic::PointCoord, .. }
                        ),
                    };
                    if point.sprite && is_replaced {
                        self.batch.varyings[place][new as usize] =
                            [0.5 + x / 2.0, 0.5 - down / 2.0, 0.0, 1.0];
                    }
                }
                let colors = &mut self.batch.colors[0]
                    [usize::from(inherited.flags.contains(Flags::BACK_COLORS))];
                let [rb, ga] =
                    colors[if self.geometry.flat { inherited.provoking } else { vertex } as usize];
                colors[new as usize] =
                    [rb, ga & 0xFFFF | (((ga >> 16) as f32 * fade) as u32) << 16];
                new
            });
        self.emit_quad(corners, self.geometry.bounds, inherited);
    }

    pub(super) fn window_rect(&mut self, vertex: u32, window_rect: &WindowRect) {
        let (bounds, mut inherited) =
            (window_rect.bounds.intersect(self.geometry.bounds), self.inherited(vertex, 0));
        let z = window_rect.depth * DEPTH_MAX as f32;
        self.batch.positions[vertex as usize] = Position { x: 0, y: 0, z, inverse_w: 1.0 };
        if let Some(bitmap) = window_rect.bitmap.as_ref().filter(|_| !bounds.is_empty()) {
            inherited.flags |= Flags::BITMAP;
            self.batch.bitmaps.push((self.batch.primitives.len() as u32, bitmap.clone()));
        }
        self.emit(PrimitiveKind::Point, [vertex; 3], bounds, inherited);
    }
}

/// Mesa takes a size that is halfway, such as the popular 2.5, downwards.
pub(super) fn whole_point_size(size: f32) -> i32 {
    whole_pixels(size - 0.5 / PIXEL as f32)
}
