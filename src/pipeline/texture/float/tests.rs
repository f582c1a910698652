//! Holds the whole chain against the specification's formulas, worked out a lane at a time.

use std::sync::Arc;

use super::{Units, Workspace};
use crate::gl::CompareFunc;
use crate::pipeline::texture::{Filter, MinFilter, Sampler, Swizzle, Texture, TextureTarget, Wrap};
use crate::pixels::{Channels, Class, Format, Image, Packing};
use crate::shader::ir::{Lookup, TextureArguments};
use crate::shader::{TextureRequest, Textures};
use crate::simd::{Column, Isa, WAVE_LANES, available_levels};

const WRAPS: [Wrap; 5] =
    [Wrap::Repeat, Wrap::MirroredRepeat, Wrap::Clamp, Wrap::ClampToEdge, Wrap::ClampToBorder];

const MIN_FILTERS: [MinFilter; 6] = [
    MinFilter::Nearest,
    MinFilter::Linear,
    MinFilter::NearestMipmapNearest,
    MinFilter::LinearMipmapNearest,
    MinFilter::NearestMipmapLinear,
    MinFilter::LinearMipmapLinear,
];

const FORMATS: [Format; 9] = [
    Format::RGBA8,
    Format { srgb: true, ..Format::RGBA8 },
    Format::RGBA32F,
    Format::new(Packing::Rgba8, Class::Snorm, Channels::LuminanceAlpha),
    Format::new(Packing::Rgba16, Class::Float, Channels::Rgb),
    Format::new(Packing::Rg16, Class::Unorm, Channels::Rg),
    Format::new(Packing::Rg32, Class::Float, Channels::Rg),
    Format::new(Packing::Rgb10A2, Class::Unorm, Channels::Rgba),
    Format::new(Packing::Rg11B10, Class::Float, Channels::Rgb),
];

struct Random(u32);

impl Random {
    fn below(&mut self, count: usize) -> usize {
        self.0 = self.0.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (self.0 >> 8) as usize % count
    }

    fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * self.below(1 << 20) as f32 / (1 << 20) as f32
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    fn column(&mut self, low: f32, high: f32) -> Column {
        floats(|_| self.between(low, high))
    }

    /// A texture of random colours, with all its levels.
    fn texture(&mut self, target: TextureTarget, size: [usize; 3], format: Format) -> Texture {
        let dimensions = target.dimensions();
        let longest = size[..dimensions].iter().max().unwrap();
        let levels = if target.has_mipmaps() { longest.ilog2() + 1 } else { 1 };
        let padded = self.below(2) == 0;
        let level = |level: u32| {
            let halved =
                |axis: usize| (size[axis] >> if axis < dimensions { level } else { 0 }).max(1);
            let mut image = Image::with_format([0, 1, 2].map(halved), format).unwrap();
            for texel in image.rows_mut().flat_map(|(_, row)| row.chunks_mut(format.words())) {
                let color = [(); 4].map(|()| self.between(0.0, 1.0));
                texel.copy_from_slice(&format.store_one(color)[..format.words()]);
            }
            if padded {
                image.close_seams();
            }
            Arc::new(image)
        };
        Texture::new(target, (0..levels).map(level).collect(), [0; 3], Sampler::default())
    }
}

fn floats(mut value: impl FnMut(usize) -> f32) -> Column {
    Column(std::array::from_fn(|lane| value(lane).to_bits()))
}

fn at(columns: &[Column]) -> TextureArguments<&Column> {
    let coordinates = std::array::from_fn(|axis| columns.get(axis));
    TextureArguments { coordinates, ..TextureArguments::default() }
}

/// The results of a lookup, which must be the same bits at every level that the CPU has, and for
/// each quad when the whole wave is copies of it.
fn sample(texture: &Texture, lookup: Lookup, arguments: TextureArguments<&Column>) -> [Column; 4] {
    let mut workspace = Workspace::default();
    let mut run = |isa, arguments| {
        let (wanted, lanes, mut results) = ([true; 4], WAVE_LANES, [Column::ZERO; 4]);
        let request = TextureRequest { sampler: 0, lookup, arguments, wanted, lanes, active: None };
        let units = Units::new(isa, [Some(Arc::new(texture.clone()))]);
        units.with(&mut workspace).sample(&request, &mut results);
        results
    };
    let results = run(Isa::Scalar, arguments);
    for &isa in available_levels() {
        assert!(run(isa, arguments) == results, "{isa:?} differs");
    }
    let copies = [0, 52].map(|first| {
        (
            first,
            arguments.map(|column| Column(std::array::from_fn(|lane| column[first + lane % 4]))),
        )
    });
    for (first, copy) in &copies {
        let arguments = TextureArguments {
            coordinates: copy.coordinates.each_ref().map(Option::as_ref),
            layer: copy.layer.as_ref(),
            reference: copy.reference.as_ref(),
            lod: copy.lod.as_ref(),
            ddx: copy.ddx.each_ref().map(Option::as_ref),
            ddy: copy.ddy.each_ref().map(Option::as_ref),
            offset: copy.offset,
        };
        for (alone, together) in run(Isa::Scalar, arguments).iter().zip(&results) {
            assert_eq!(alone[..4], together[*first..][..4], "a quad depends on its neighbours");
        }
    }
    results
}

fn color(results: &[Column; 4], lane: usize) -> [f32; 4] {
    results.map(|column| f32::from_bits(column.0[lane]))
}

fn texel(image: &Image, [i, j, k]: [usize; 3]) -> [f32; 4] {
    image.format().load_one(&image.row(j, k)[i * image.format().words()..])
}

/// The texels along one axis and their weights, by table 3.18. `None` is the border.
fn taps(u: f32, size: i32, wrap: Wrap, filter: Filter) -> Vec<(Option<usize>, f32)> {
    let u = if wrap == Wrap::Clamp { u.clamp(0.0, size as f32) } else { u };
    let wrapped = |i: i32| match wrap {
        Wrap::Repeat => Some(i.rem_euclid(size)),
        Wrap::MirroredRepeat => Some(i.rem_euclid(2 * size).min((-1 - i).rem_euclid(2 * size))),
        Wrap::ClampToEdge => Some(i.clamp(0, size - 1)),
        Wrap::Clamp if filter == Filter::Nearest => Some(i.clamp(0, size - 1)),
        Wrap::Clamp | Wrap::ClampToBorder => (0..size).contains(&i).then_some(i),
    };
    let first = if filter == Filter::Nearest { u.floor() } else { (u - 0.5).floor() };
    let share = if filter == Filter::Nearest { 0.0 } else { u - 0.5 - first };
    let tap = |(step, weight)| (wrapped(first as i32 + step).map(|i| i as usize), weight);
    [(0, 1.0 - share), (1, share)].map(tap).into()
}

/// The colour at a place and a level of detail, by §3.8.11.
fn expected(texture: &Texture, at: [f32; 3], layer: f32, offset: [i32; 3], lod: f32) -> [f32; 4] {
    let (sampler, format) = (&texture.sampler, texture.format());
    let filter = if lod > 0.0 { sampler.min_filter.within_level() } else { sampler.mag_filter };
    let lod = lod.clamp(0.0, (texture.images.len() - 1) as f32);
    let levels = match sampler.min_filter.between_levels() {
        None => [(0.0, 1.0), (0.0, 0.0)],
        Some(Filter::Nearest) => [((lod + 0.5).ceil() - 1.0, 1.0), (0.0, 0.0)],
        Some(Filter::Linear) => [(lod.floor(), 1.0 - lod.fract()), (lod.ceil(), lod.fract())],
    };
    let mut sum = [0.0; 4];
    for (level, weight) in levels {
        let image = &texture.images[level as usize];
        let [xs, ys, zs] = std::array::from_fn(|axis| {
            let size = image.size()[axis];
            if axis >= texture.target.dimensions() {
                return vec![(Some(((layer + 0.5) as usize).min(size - 1)), 1.0)];
            }
            let scale = if texture.target == TextureTarget::Rectangle { 1.0 } else { size as f32 };
            taps(at[axis] * scale + offset[axis] as f32, size as i32, sampler.wrap[axis], filter)
        });
        for (x, y, z) in xs
            .iter()
            .flat_map(|x| ys.iter().map(move |y| (x, y)))
            .flat_map(|(x, y)| zs.iter().map(move |z| (x, y, z)))
        {
            let color = match (x.0, y.0, z.0) {
                (Some(i), Some(j), Some(k)) => texel(image, [i, j, k]),
                _ => format.load_one(&format.store_one(sampler.border_color)),
            };
            (0..4).for_each(|c| sum[c] += color[c] * weight * x.1 * y.1 * z.1);
        }
    }
    sum
}

#[track_caller]
fn assert_near(found: [f32; 4], wanted: [f32; 4], about: &str) {
    let is_near = found.iter().zip(wanted).all(|(a, b)| (a - b).abs() < 0.008);
    assert!(is_near, "{found:?} is not {wanted:?}: {about}");
}

#[test]
fn every_target_format_filter_and_wrap_mode_follows_the_formulas() {
    use TextureTarget::{D1, D1Array, D2, D2Array, D3, Rectangle};
    let mut random = Random(1);
    for round in 0..1500 {
        let target = random.pick(&[D1, D2, D2, D2, D3, Rectangle, D1Array, D2Array]);
        let size = std::array::from_fn(|axis| {
            if axis < target.image_dimensions() { random.pick(&[1, 2, 3, 8, 13]) } else { 1 }
        });
        let format = random.pick(&FORMATS);
        let mut texture = random.texture(target, size, format);
        let wraps = if target == Rectangle { &WRAPS[2..] } else { &WRAPS };
        let usual = random.pick(wraps);
        texture.sampler = Sampler {
            wrap: [(); 3].map(|()| if round % 2 == 0 { usual } else { random.pick(wraps) }),
            min_filter: random.pick(&MIN_FILTERS),
            mag_filter: random.pick(&[Filter::Nearest, Filter::Linear]),
            border_color: [0.25, 0.5, 0.75, 0.0],
            ..Sampler::default()
        };
        // Coordinates keep off the edges of texels, where rounding decides which is nearest.
        let scale = if target == Rectangle { 13.0 } else { 1.0 };
        let coordinates =
            [(); 3].map(|()| floats(|_| (random.below(2048) as f32 - 767.5) / 512.0 * scale));
        let offset = [(); 3].map(|()| if round % 3 == 0 { random.below(16) as i32 - 8 } else { 0 });
        let (low, high) = random.pick(&[(-1.0, 4.5), (-1.0, 0.0), (1.2, 1.4)]);
        let (layers, lods) = (random.column(-2.0, 14.0), random.column(low, high));
        let arguments =
            TextureArguments { layer: Some(&layers), lod: Some(&lods), offset, ..at(&coordinates) };
        let results = sample(&texture, Lookup::Lod, arguments);
        for lane in 0..WAVE_LANES {
            let of = |column: &Column| f32::from_bits(column.0[lane]);
            let wanted =
                expected(&texture, coordinates.each_ref().map(of), of(&layers), offset, of(&lods));
            let about = format!("{target:?} {size:?} {format:?} in round {round}");
            assert_near(color(&results, lane), wanted, &about);
        }
    }
}

/// A 64x64 texture whose red is an eighth of the level's number.
fn numbered_levels(target: TextureTarget, layers: usize) -> Texture {
    let level = |level: usize| {
        let mut image = Image::with_format([64 >> level, 64 >> level, layers], RED_32F).unwrap();
        image.rows_mut().for_each(|(_, row)| row.fill((level as f32 / 8.0).to_bits()));
        Arc::new(image)
    };
    let sampler = Sampler { min_filter: MinFilter::LinearMipmapLinear, ..Sampler::default() };
    Texture::new(target, (0..7).map(level).collect(), [0; 3], sampler)
}

const RED_32F: Format = Format::new(Packing::R32, Class::Float, Channels::Red);

#[test]
fn the_level_of_detail_follows_from_quads_gradients_and_biases() {
    let lod = |lane: usize| (lane / 4) as f32 / 7.0;
    let step = floats(|lane| lod(lane).exp2() / 64.0);
    let check = |results: [Column; 4], wanted: &dyn Fn(f32) -> f32| {
        for lane in 0..WAVE_LANES {
            let red = wanted(lod(lane)).clamp(0.0, 6.0) / 8.0;
            assert_near(color(&results, lane), [red, 0.0, 0.0, 1.0], &format!("lane {lane}"));
        }
    };
    let mut texture = numbered_levels(TextureTarget::D2, 1);
    let s = floats(|lane| f32::from_bits(step.0[lane]) * (lane % 2) as f32);
    let t = floats(|lane| f32::from_bits(step.0[lane]) * (lane / 2 % 2) as f32 / 4.0);
    let (plane, bias) = ([s, t], Column::splat((-1.5_f32).to_bits()));
    check(sample(&texture, Lookup::Implicit, at(&plane)), &|lod| lod);
    let biased = TextureArguments { lod: Some(&bias), ..at(&plane) };
    check(sample(&texture, Lookup::Bias, biased), &|lod| lod - 1.5);
    let gradients = TextureArguments { ddy: [None, Some(&step), None], ..at(&plane) };
    check(sample(&texture, Lookup::Gradients, gradients), &|lod| lod);

    // A face is two units wide, at a distance of one.
    let direction = [Column::splat(0.5_f32.to_bits()), s, t];
    let cube = numbered_levels(TextureTarget::Cube, 6);
    check(sample(&cube, Lookup::Implicit, at(&direction)), &|lod| lod);

    texture.sampler.max_anisotropy = 16.0;
    check(sample(&texture, Lookup::Implicit, at(&plane)), &|lod| {
        lod - (lod.exp2().min(4.0) - 0.01).ceil().log2()
    });
    texture.sampler =
        Sampler { lod_bias: 1.0, lod_range: [2.0, 4.5], max_anisotropy: 1.0, ..texture.sampler };
    check(sample(&texture, Lookup::Implicit, at(&plane)), &|lod| (lod + 1.0).clamp(2.0, 4.5));
}

#[test]
fn a_seamless_cube_blends_its_faces_at_edges_and_corners() {
    let mut image = Image::with_format([2, 2, 6], RED_32F).unwrap();
    image.rows_mut().for_each(|([_, face], row)| row.fill(((1 << face) as f32).to_bits()));
    let sampler =
        Sampler { min_filter: MinFilter::Linear, seamless_cube: true, ..Sampler::default() };
    let texture = Texture::new(TextureTarget::Cube, vec![Arc::new(image)], [0; 3], sampler);
    let part = |lane: usize, axis: usize| (lane / 3_usize.pow(axis as u32) % 3) as f32 - 1.0;
    let results = sample(
        &texture,
        Lookup::Implicit,
        at(&[0, 1, 2].map(|axis| floats(|lane| part(lane, axis)))),
    );
    for lane in (0..27).filter(|&lane| lane != 13) {
        let axes = (0..3).filter(|&axis| part(lane, axis) != 0.0);
        let faces: Vec<_> =
            axes.map(|axis| 2 * axis + usize::from(part(lane, axis) < 0.0)).collect();
        let mean = faces.iter().map(|face| (1 << face) as f32).sum::<f32>() / faces.len() as f32;
        assert_near(color(&results, lane), [mean, 0.0, 0.0, 1.0], &format!("faces {faces:?}"));
    }
}

#[test]
fn depths_are_compared_before_they_are_filtered() {
    let depth = |packing, class| Format::new(packing, class, Channels::Depth);
    for format in [depth(Packing::Depth24, Class::Unorm), depth(Packing::R32, Class::Float)] {
        let mut image = Image::with_format([2, 1, 1], format).unwrap();
        image
            .row_mut(0, 0)
            .copy_from_slice(&[0.25, 0.75].map(|depth| format.store_one([depth; 4])[0]));
        let mut texture =
            Texture::new(TextureTarget::D2, vec![Arc::new(image)], [0; 3], Sampler::default());
        let (place, references) =
            ([Column::splat(0.375_f32.to_bits())], floats(|lane| lane as f32 / 4.0));
        for (function, wanted) in [
            (CompareFunc::LessEqual, [1.0, 1.0, 0.25, 0.25, 0.0]),
            (CompareFunc::Less, [1.0, 0.25, 0.25, 0.0, 0.0]),
            (CompareFunc::Equal, [0.0, 0.75, 0.0, 0.25, 0.0]),
            (CompareFunc::GreaterEqual, [0.0, 0.75, 0.75, 1.0, 1.0]),
        ] {
            texture.sampler.compare = (true, function);
            let arguments = TextureArguments { reference: Some(&references), ..at(&place) };
            let results = sample(&texture, Lookup::Implicit, arguments);
            for (lane, share) in wanted.into_iter().enumerate() {
                assert_eq!(color(&results, lane), [share, share, share, 1.0], "{function:?}");
            }
        }
    }
}

#[test]
fn a_fetch_gives_the_texel_or_zeros_and_a_size_that_of_the_level() {
    let mut random = Random(2);
    let mut texture = random.texture(TextureTarget::D2Array, [9, 5, 3], Format::RGBA8);
    texture.sampler.swizzle = [Swizzle::Alpha, Swizzle::One, Swizzle::Red, Swizzle::Red];
    let mut numbers =
        |count| Column(std::array::from_fn(|_| (random.below(count) as u32).wrapping_sub(1)));
    let (place, layers, lods) = ([numbers(7), numbers(4)], numbers(5), numbers(6));
    let arguments = TextureArguments { layer: Some(&layers), lod: Some(&lods), ..at(&place) };
    let [texels, sizes] =
        [Lookup::Fetch, Lookup::Size].map(|lookup| sample(&texture, lookup, arguments));
    for lane in 0..WAVE_LANES {
        let at = [place[0][lane], place[1][lane], layers[lane]].map(|number| number as usize);
        let image = texture.images.get(lods[lane] as usize);
        let size = image.map_or([0; 3], |image| image.size());
        let inside = image.filter(|_| (0..3).all(|axis| at[axis] < size[axis]));
        let [r, _, _, a] = inside.map_or([0.0; 4], |image| texel(image, at));
        assert_eq!(color(&texels, lane), [a, 1.0, r, r]);
        assert_eq!([0, 1, 2].map(|axis| sizes[axis][lane] as usize), size);
    }
}

#[test]
fn any_bits_give_the_same_colours_at_every_level() {
    const ODD: [f32; 8] = [f32::NAN, -f32::NAN, f32::INFINITY, -3e38, 1e10, -1e-30, 0.0, 0.3];
    let mut random = Random(3);
    for _ in 0..300 {
        let (target, size) = random.pick(&[
            (TextureTarget::D2, [8, 3, 1]),
            (TextureTarget::D3, [4, 3, 5]),
            (TextureTarget::Cube, [4, 4, 6]),
        ]);
        let format = random.pick(&FORMATS);
        let mut texture = random.texture(target, size, format);
        texture.sampler = Sampler {
            wrap: [random.pick(&WRAPS); 3],
            min_filter: random.pick(&MIN_FILTERS),
            max_anisotropy: random.pick(&[1.0, 4.0]),
            seamless_cube: random.below(2) == 0,
            ..Sampler::default()
        };
        let columns = [(); 4].map(|()| floats(|_| random.pick(&ODD)));
        let lookup = random.pick(&[Lookup::Implicit, Lookup::Bias, Lookup::Lod, Lookup::Fetch]);
        let results =
            sample(&texture, lookup, TextureArguments { lod: Some(&columns[3]), ..at(&columns) });
        let values = results.iter().flat_map(|column| column.0.map(f32::from_bits));
        assert!(values.into_iter().all(|value| (-0.01..=1.01).contains(&value)));
    }
}
