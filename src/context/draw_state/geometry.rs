//! The state of the fixed vertex stage, of lighting and of rasterization, as a draw takes it.

use std::sync::Arc;

use crate::config::Shading;
use crate::context::Context;
use crate::context::rasterization::{ProvokingVertex, SpriteOrigin};
use crate::gl::constants::*;
use crate::pipeline::fragment::{Bumps, EnvMode, PixelLighting, TextureUnit};
use crate::pipeline::geometry::*;
use crate::pipeline::lighting::{Illumination, Lighting};
use crate::pixels::Samples;

impl Context {
    /// The state for the fixed vertex stage, with texture coordinates for these `units`.
    pub(in crate::context) fn geometry_state(
        &self,
        units: impl Iterator<Item = u8>,
    ) -> GeometryState {
        let (raster, enabled) = (&self.raster, &self.enabled);
        let offset = |mode| {
            let is_on = match mode {
                PolygonMode::Point => enabled.has(GL_POLYGON_OFFSET_POINT),
                PolygonMode::Line => enabled.has(GL_POLYGON_OFFSET_LINE),
                PolygonMode::Fill => enabled.has(GL_POLYGON_OFFSET_FILL),
            };
            is_on.then_some(raster.offset)
        };
        let texcoords = |number: u8| {
            let unit = usize::from(number);
            let own = &self.textures.units[unit];
            let generator = |i: usize| match enabled.unit_has(unit, GL_TEXTURE_GEN_S + i as u32) {
                true => Some(own.generators[i]),
                false => own.projection.map(|_| TexGen::copying(i)),
            };
            TexCoordState::new(
                number,
                std::array::from_fn(generator),
                self.matrices.textures[unit].top,
                raster.sprite_units[unit],
            )
        };
        // Samples do the work of antialiasing, where there are any (§3.2.1).
        let smooths = !self.is_multisampling();
        // A polygon's soft edge would hide what is drawn behind it later, and would be only a fringe
        // unless blended. Programs that ask for either expect what other drivers give: a hard edge.
        let polygons_blend =
            enabled.has(GL_BLEND) && !(enabled.has(GL_DEPTH_TEST) && self.fragments.depth.write);
        let is_recorded = self.renderer.target().recording.is_some();
        GeometryState {
            program: None,
            patches: PatchState {
                vertices: raster.patch.vertices,
                default_levels: Levels { outer: raster.patch.outer, inner: raster.patch.inner },
            },
            recording: match (self.feedback_mode(), self.counts_primitives()) {
                _ if !self.condition_holds() => Recording::Nothing,
                (Some(_), _) => Recording::Feedback,
                (None, true) => Recording::Count,
                (None, false) => Recording::Nothing,
            },
            discards: self.discards_primitives(),
            layers: self.renderer.target().layers.len(),
            viewport: raster.viewport,
            depth_range: raster.depth_range.map(|depth| depth as f32),
            bounds: self.writable_bounds(),
            off_centre: self.renderer.target().samples != Samples::One,
            clip_planes: enabled.pick(GL_CLIP_PLANE0, &raster.clip_planes).collect(),
            clip_distances: 0,
            normals: match (enabled.has(GL_NORMALIZE), enabled.has(GL_RESCALE_NORMAL)) {
                (true, _) => Normals::Normalized,
                (false, true) => Normals::Rescaled,
                (false, false) => Normals::AsGiven,
            },
            flat: self.shading() == ShadeModel::Flat,
            provoking_first: raster.provoking_vertex == ProvokingVertex::First,
            two_sided: false,
            clamps_colors: self.fragments.clamp.vertex.applies(self.draws_fixed_point()),
            texcoords: units.map(texcoords).collect(),
            fog_from_coord: self.fragments.fog_source == GL_FOG_COORD,
            point: PointState {
                smooth: enabled.has(GL_POINT_SMOOTH),
                sprite: enabled.has(GL_POINT_SPRITE_ARB),
                sprite_origin_lower_left: raster.sprite_origin == SpriteOrigin::LowerLeft,
                ..raster.point
            },
            line: LineState {
                width: raster.line_width,
                stipple: enabled.has(GL_LINE_STIPPLE).then_some(raster.line_stipple),
                smooth: enabled.has(GL_LINE_SMOOTH) && smooths,
            },
            polygon: PolygonState {
                front: raster.front,
                cull: enabled.has(GL_CULL_FACE).then_some(raster.cull_face),
                mode: raster.polygon_mode,
                offset: raster.polygon_mode.map(offset),
                smooth: enabled.has(GL_POLYGON_SMOOTH) && smooths && polygons_blend,
            },
            capture: None,
            census: None,
            is_recorded,
            traced_against: (is_recorded && enabled.has(FERROGL_RAY_TRACING))
                .then_some(self.framebuffer.cleared_to),
        }
    }

    pub(in crate::context) fn lighting_state(&self) -> Option<Lighting> {
        let (state, enabled, indexed) =
            (&self.lighting, &self.enabled, self.framebuffer.visual.indexed);
        enabled.has(GL_LIGHTING).then(|| Lighting {
            lights: enabled.pick(GL_LIGHT0, &state.lights).collect(),
            ambient: state.ambient,
            local_viewer: state.local_viewer,
            two_sided: state.two_sided,
            color_material: (enabled.has(GL_COLOR_MATERIAL) && !indexed)
                .then_some(state.color_material),
            separate_specular: state.separate_specular,
            indexed,
            phong_highlights: state.phong_highlights,
            exposure: state.exposure,
            reinhard: state.reinhard,
        })
    }

    /// The shade model, as the settings may force it.
    fn shading(&self) -> ShadeModel {
        match self.config.overrides.shading {
            Some(Shading::Flat) => ShadeModel::Flat,
            Some(Shading::Gouraud) => ShadeModel::Smooth,
            Some(Shading::Phong) if self.enabled.has(GL_LIGHTING) => ShadeModel::PerPixel,
            _ => self.raster.shade_model,
        }
    }

    /// Takes lighting over from the vertices, if the shade model or a texture unit asks for that.
    pub(super) fn take_pixel_lighting(
        &self,
        lighting: &mut Option<Lighting>,
        units: &[TextureUnit],
    ) -> Option<PixelLighting> {
        lighting
            .as_ref()
            .filter(|lighting| !lighting.indexed && self.feedback.capture().is_none())?;
        let own = |place: usize| &self.textures.units[usize::from(units[place].number)];
        let bumps = (0..units.len()).find_map(|place| match own(place).env.mode {
            EnvMode::NormalMap => Some((place, Bumps::Normals)),
            EnvMode::HeightMap => Some((place, Bumps::Heights(own(place).bump_height))),
            _ => None,
        });
        let mut shadow_maps =
            (0..units.len()).filter(|&place| own(place).env.mode == EnvMode::ShadowMap).peekable();
        if bumps.is_none() && shadow_maps.peek().is_none() && self.shading() != ShadeModel::PerPixel
        {
            return None;
        }
        let shadow_of =
            |light| shadow_maps.clone().find(|&place| own(place).shadowed_light == light);
        Some(PixelLighting {
            lights: Arc::new(Illumination::new(lighting.take()?)),
            bumps,
            shadows: (GL_LIGHT0..=GL_LIGHT7)
                .filter(|&light| self.enabled.has(light))
                .map(shadow_of)
                .collect(),
        })
    }
}
