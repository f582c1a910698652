//! Hands the state that has changed down to the renderer, before a draw.

use std::sync::Arc;

use glam::Mat4;

use super::{Context, Dirty, Result};
use crate::config::Shading;
use crate::gl::constants::*;
use crate::pipeline::fragment::*;
use crate::pipeline::geometry::*;
use crate::pipeline::lighting::{Illumination, Lighting};
use crate::pixels::Samples;
use crate::simd::StandardFloatMode;

impl Context {
    #[inline]
    pub(super) fn prepare_to_draw(&mut self, primitive: Primitive) -> Result {
        self.outside_primitive()?;
        if self.record.is_some() {
            self.note_draw(primitive.name());
        }
        if self.dirty.intersects(!Dirty::BITMAP_STATE) {
            self.hand_down()?;
        }
        self.framebuffer.drawn = true;
        Ok(())
    }

    fn hand_down(&mut self) -> Result {
        let _mode = StandardFloatMode::enter();
        self.update_target()?;
        let dirty = self.dirty;
        self.dirty &= Dirty::BITMAP_STATE;
        if dirty.contains(Dirty::TRANSFORM) {
            self.renderer.set_transform(self.matrices.transform());
        }
        if dirty.contains(Dirty::MATERIALS) {
            self.hand_down_materials();
        }
        if dirty.contains(Dirty::VERTEX_STATE) {
            let (mut fragment, mut lighting) = (self.fragment_state(), self.lighting_state());
            fragment.lighting = self.take_pixel_lighting(&mut lighting, &fragment.textures);
            let mut geometry = match self.feedback.capture() {
                None => self.geometry_state(fragment.textures.iter().map(|unit| unit.number)),
                capture => GeometryState { capture, ..self.geometry_state(0..1) },
            };
            self.observe(&mut geometry, &mut fragment);
            self.renderer.set_state(Arc::new(DrawState::new(geometry, lighting, fragment)));
            self.dirty |= Dirty::BITMAP_STATE;
        }
        Ok(())
    }

    /// Prepares for fragments that take their values from the raster position.
    pub(super) fn prepare_to_stamp(&mut self, rectangle: Option<Arc<PixelRectangle>>) {
        self.framebuffer.drawn = true;
        if self.record.is_some() {
            self.note_draw(if rectangle.is_some() { "a rectangle of pixels" } else { "a bitmap" });
        }
        if self.dirty.contains(Dirty::BITMAP_STATE) || rectangle.is_some() {
            self.dirty.set(Dirty::BITMAP_STATE, rectangle.is_some());
            self.dirty |= Dirty::VERTEX_STATE;
            let mut fragment = FragmentState { rectangle, ..self.fragment_state() };
            let unchanged = |number| TexCoordState::new(number, [None; 4], Mat4::IDENTITY, false);
            let mut geometry = GeometryState {
                bounds: self.writable_bounds(),
                flat: true,
                texcoords: fragment.textures.iter().map(|unit| unchanged(unit.number)).collect(),
                fog_from_coord: true,
                ..GeometryState::default()
            };
            self.observe(&mut geometry, &mut fragment);
            geometry.census = None;
            self.renderer.set_state(Arc::new(DrawState::new(geometry, None, fragment)));
        }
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
    fn take_pixel_lighting(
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
            exposure: self.lighting.exposure,
            reinhard: self.lighting.reinhard,
        })
    }

    fn is_multisampling(&self) -> bool {
        self.renderer.target().samples == Samples::Multi && self.enabled.has(GL_MULTISAMPLE)
    }

    /// It has texture coordinates for these `units`.
    pub(super) fn geometry_state(&self, units: impl Iterator<Item = u8>) -> GeometryState {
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
        GeometryState {
            viewport: raster.viewport,
            depth_range: raster.depth_range.map(|depth| depth as f32),
            bounds: self.writable_bounds(),
            off_centre: self.renderer.target().samples != Samples::One,
            clip_planes: enabled.pick(GL_CLIP_PLANE0, &raster.clip_planes).collect(),
            normals: match (enabled.has(GL_NORMALIZE), enabled.has(GL_RESCALE_NORMAL)) {
                (true, _) => Normals::Normalized,
                (false, true) => Normals::Rescaled,
                (false, false) => Normals::AsGiven,
            },
            flat: self.shading() == ShadeModel::Flat,
            texcoords: units.map(texcoords).collect(),
            fog_from_coord: self.fragments.fog_source == GL_FOG_COORD,
            point: PointState {
                smooth: enabled.has(GL_POINT_SMOOTH),
                sprite: enabled.has(GL_POINT_SPRITE_ARB),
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
        }
    }

    pub(super) fn lighting_state(&self) -> Option<Lighting> {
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
        })
    }

    fn fragment_state(&self) -> FragmentState {
        let (ops, enabled, target) = (&self.fragments, &self.enabled, self.renderer.target());
        let (indexed, [near, far]) = (self.framebuffer.visual.indexed, self.raster.depth_range);
        let adds_secondary = if enabled.has(GL_LIGHTING) {
            self.lighting.separate_specular
        } else {
            enabled.has(GL_COLOR_SUM)
        };
        let back = usize::from(enabled.has(GL_STENCIL_TEST_TWO_SIDE_EXT));
        let (coverage, inverted) = ops.sample_coverage;
        let covered = ((1 << (coverage * 4.0 + 0.5) as u32) - 1) ^ if inverted { 0xF } else { 0 };
        FragmentState {
            polygon_stipple: enabled
                .has(GL_POLYGON_STIPPLE)
                .then(|| self.raster.polygon_stipple.clone())
                .flatten(),
            rectangle: None,
            indexed,
            textures: if indexed || !(0..TEXTURE_UNITS).any(|unit| enabled.unit_is_used(unit)) {
                Vec::new()
            } else {
                self.texture_units()
            },
            color_sum: adds_secondary && !indexed,
            fog: enabled.has(GL_FOG).then(|| ops.fog_for(indexed)),
            lighting: None,
            view: None,
            probe: None,
            smoothing: None,
            multisample: self.is_multisampling().then(|| Multisample {
                alpha_to_coverage: enabled.has(GL_SAMPLE_ALPHA_TO_COVERAGE),
                alpha_to_one: enabled.has(GL_SAMPLE_ALPHA_TO_ONE),
                samples: if enabled.has(GL_SAMPLE_COVERAGE) { covered } else { 0xF },
            }),
            alpha_test: (enabled.has(GL_ALPHA_TEST) && !indexed).then_some(ops.alpha_test),
            stencil: (enabled.has(GL_STENCIL_TEST) && target.first().stencil.is_some())
                .then_some([ops.stencil[0], ops.stencil[back]]),
            depth_clamp: enabled
                .has(GL_DEPTH_CLAMP)
                .then_some([near.min(far) as f32, near.max(far) as f32]),
            depth: (enabled.has(GL_DEPTH_TEST) && target.first().depth.is_some())
                .then_some(ops.depth),
            samples_passed: self.queries.counter(),
            output: self.output(),
            varyings: Vec::new(),
        }
    }

    pub(super) fn output(&self) -> Output {
        let (ops, enabled, indexed) =
            (&self.fragments, &self.enabled, self.framebuffer.visual.indexed);
        let Some(format) = self.framebuffer.color_format else {
            return Output { masked_bits: !0, ..Output::default() };
        };
        let is_logical =
            if indexed { enabled.has(GL_INDEX_LOGIC_OP) } else { enabled.has(GL_COLOR_LOGIC_OP) };
        Output {
            blend: (enabled.has(GL_BLEND) && !is_logical && !indexed).then_some(ops.blend),
            logic_op: is_logical.then_some(ops.logic_op),
            masked_bits: if indexed { !ops.index_mask & 0xFF } else { ops.masked_bits() },
            channels: format.channels,
            srgb: format.srgb && enabled.has(GL_FRAMEBUFFER_SRGB),
        }
    }
}
