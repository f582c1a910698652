//! What the page shows of the chosen draw: sections of rows, each a name, a value and a remark.
//!
//! Neighbouring draws have most sections in common, so each section is kept once.

use std::collections::HashMap;
use std::sync::Arc;

use glam::Mat4;

use super::encoding::{Table, array, object, png, string};
use crate::diagnosis::record::{
    Draw, DrawKind, Draws, Frame, ProgramInputs, Settings, TextureUse, shown_words,
};
use crate::diagnosis::summary;
use crate::gl::Named;
use crate::glsl::{Scalar, Uniform, ValueType};
use crate::pipeline::lighting::{Light, Material};
use crate::pipeline::texture::Texture;
use crate::pixels::pack_color;

fn row(name: &str, value: &str, remark: &str) -> String {
    array([name, value, remark].map(string))
}

fn section(title: &str, rows: impl IntoIterator<Item = String>) -> String {
    object(&[("title", string(title)), ("rows", array(rows))])
}

fn floats(values: &[f32]) -> String {
    shown_words(Scalar::Float, bytemuck::cast_slice(values))
}

/// Column-major words, row by row, with their columns aligned.
fn matrix(words: &[u32], rows: usize) -> String {
    let show = |&word: &u32| {
        let rounded = (f64::from(f32::from_bits(word)) * 1e4).round() / 1e4;
        shown_words(Scalar::Float, &[(rounded as f32).to_bits()])
    };
    let cells: Vec<_> = words.iter().map(show).collect();
    let width = cells.iter().map(String::len).max().unwrap_or(0);
    let line = |row| {
        cells[row..].iter().step_by(rows).map(|it| format!("{it:>width$}")).collect::<Vec<_>>()
    };
    (0..rows).map(|row| line(row).join(" ")).collect::<Vec<_>>().join("\n")
}

#[derive(Default)]
struct Sections {
    table: Table,
    /// The places of the sections that are made from a shared value, by its address.
    known: HashMap<usize, usize>,
    thumbnails: Table,
    /// The place of each image's thumbnail, by its address.
    images: HashMap<usize, usize>,
}

impl Sections {
    fn shared<T>(&mut self, value: &Arc<T>, make: impl FnOnce(&T) -> String) -> usize {
        *self
            .known
            .entry(Arc::as_ptr(value).addr())
            .or_insert_with(|| self.table.place_of(make(value)))
    }

    /// The places of a draw's sections.
    fn of(&mut self, draw: &Draw) -> Vec<usize> {
        let mut places =
            vec![self.table.place_of(outcome(draw)), self.shared(&draw.settings, state)];
        places.extend(draw.program.as_ref().map(|program| self.shared(program, uniforms)));
        let textures: Vec<_> = draw.inputs.textures.iter().map(|it| self.texture(it)).collect();
        let others = [
            (!draw.kind.intersects(DrawKind::CORE | DrawKind::RASTER)).then(|| matrices(draw)),
            (!textures.is_empty()).then(|| section("Textures", textures)),
            draw.inputs.material.map(|material| lighting(&material, &draw.inputs.lights)),
        ];
        places.extend(others.into_iter().flatten().map(|it| self.table.place_of(it)));
        places
    }

    /// A row, with the place of a thumbnail as a fourth member.
    fn texture(
        &mut self,
        TextureUse { sampler, unit, name, fault, texture, .. }: &TextureUse,
    ) -> String {
        const MOST_THUMBNAILS: usize = 256;
        let value = match (texture, fault) {
            (Some(it), _) => {
                let ([width, height, _], target) = (it.images[0].size(), Named(it.target as u32));
                format!("texture {name}, {target}\n{width}x{height}, levels: {}", it.images.len())
            }
            _ => format!("texture {name}"),
        };
        let remark = fault.map(|why| format!("incomplete: {why}")).unwrap_or_default();
        let mut row = [&format!("{sampler} unit {unit}"), &value, &remark]
            .map(|it| string(it.trim()))
            .to_vec();
        if let Some(texture) = texture {
            let address = Arc::as_ptr(&texture.images[0]).addr();
            if self.images.len() < MOST_THUMBNAILS && !self.images.contains_key(&address) {
                self.images.insert(address, self.thumbnails.place_of(thumbnail(texture)));
            }
            row.extend(self.images.get(&address).map(usize::to_string));
        }
        array(row)
    }
}

/// The JSON of a frame's details.
pub(super) fn of(frame: &Frame) -> String {
    let (mut sections, mut callers) = (Sections::default(), HashMap::new());
    let draws = frame.draws.iter().map(|draw| {
        let called = callers.entry(draw.site).or_insert_with(|| {
            let lines = draw.site.lines().into_iter().skip(1).take(4);
            let rows = lines.map(|line| row("from", &line.to_string(), ""));
            sections.table.place_of(section("Called", rows))
        });
        let places = [*called].into_iter().chain(sections.of(draw));
        object(&[("label", string(&draw.label())), ("sections", array(places))])
    });
    object(&[
        ("draws", array(draws)),
        ("sections", sections.table.into_json()),
        ("thumbnails", sections.thumbnails.into_json()),
    ])
}

fn outcome(draw: &Draw) -> String {
    let counts = summary::of_draws(&Draws(vec![draw]), "primitives");
    let rows = counts
        .lines()
        .filter_map(|it| it.split_once(':'))
        .map(|(name, it)| row(name.trim(), it.trim(), ""));
    let color = draw.census.lock().color.map(|it| row("first colour", &floats(&it), ""));
    let target =
        draw.kind.contains(DrawKind::OFF_SCREEN).then(|| row("into", "a framebuffer object", ""));
    section("What became of it", rows.chain(color).chain(target))
}

fn state(settings: &Settings) -> String {
    let rows = settings.iter().filter(|it| !it.is_initial()).map(|setting| {
        let call = setting.set_by.as_ref().map(|call| format!("{}{}", call.name, call.site.at()));
        row(&Named(setting.name).to_string(), &setting.shown_value(), &call.unwrap_or_default())
    });
    section("State that is not the default", rows)
}

fn matrices(draw: &Draw) -> String {
    let both = [
        ("modelview", draw.inputs.transform.modelview),
        ("projection", draw.inputs.transform.projection),
    ];
    let rows = both.iter().zip(&draw.origins).map(|(&(name, it), origin)| {
        let value = if it == Mat4::IDENTITY {
            "identity".into()
        } else {
            matrix(&it.to_cols_array().map(f32::to_bits), 4)
        };
        row(name, &value, &origin.latest.as_ref().map(ToString::to_string).unwrap_or_default())
    });
    section("Matrices", rows)
}

fn uniforms(program: &ProgramInputs) -> String {
    const MOST_ELEMENTS: usize = 8;
    let show = |uniform: &Uniform| {
        let element = |words: &[u32]| match uniform.ty {
            ValueType::Numeric(ty) if ty.is_matrix() => matrix(words, ty.rows.into()),
            ValueType::Numeric(ty) => shown_words(ty.scalar, words),
            ValueType::Sampler(_) => format!("unit {}", words[0]),
        };
        let words = program.value(uniform);
        let elements: Vec<_> =
            words.chunks(uniform.ty.words()).take(MOST_ELEMENTS).map(element).collect();
        let length = if uniform.is_array() { format!("[{}]", uniform.size) } else { String::new() };
        let name = uniform.name.trim_end_matches("[0]");
        (!words.is_empty())
            .then(|| row(name, &elements.join("\n"), &format!("{}{length}", uniform.ty)))
    };
    section(
        &format!("Uniforms of program {}", program.name),
        program.linked.uniforms.iter().filter_map(show),
    )
}

fn lighting(material: &Material, lights: &[Light]) -> String {
    let colors = |ambient: &[f32], diffuse: &[f32], specular: &[f32]| {
        format!(
            "ambient {}\ndiffuse {}\nspecular {}",
            floats(ambient),
            floats(diffuse),
            floats(specular)
        )
    };
    let Material { ambient, diffuse, specular, emission, shininess, .. } = material;
    let value = format!(
        "{}\nemission {}\nshininess {shininess}",
        colors(ambient, diffuse, specular),
        floats(emission)
    );
    let lights = lights.iter().map(|Light { ambient, diffuse, specular, position, .. }| {
        let value =
            format!("position {}\n{}", floats(position), colors(ambient, diffuse, specular));
        row("light", &value, "in eye coordinates")
    });
    section("Lighting", [row("material", &value, "")].into_iter().chain(lights))
}

/// The first layer of a texture's base level, by nearest texels.
fn thumbnail(texture: &Texture) -> String {
    const LONGEST_SIDE: usize = 128;
    let (image, format) = (&texture.images[0], texture.format());
    let [width, height, _] = image.size();
    let step = width.max(height).div_ceil(LONGEST_SIDE).max(1);
    let pixel = |x: usize, y: usize| {
        let stored =
            format.linear().load_one(&image.row(y, 0)[x * format.words()..][..format.words()]);
        let grey = [stored[0], stored[0], stored[0], 1.0];
        pack_color(if format.channels.has_depth() { grey } else { stored })
    };
    let rows =
        (0..height).step_by(step).flat_map(|y| (0..width).step_by(step).map(move |x| pixel(x, y)));
    png([width, height].map(|side| side.div_ceil(step)), rows)
}
