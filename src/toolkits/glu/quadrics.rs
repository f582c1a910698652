//! Spheres, cylinders and disks (chapter 6 of GLU's specification).
//!
//! Each is a profile of rings turned about z. Vertices, normals and the order of both are those of
//! Mesa's GLU, on which flat shading and the diagonals of quadrilaterals depend.

use std::f64::consts::{PI, TAU};
use std::ops::Range;

use glam::{DVec2, DVec3};

use super::{Error, Result, glu_enum, require};
use crate::context::Context;
use crate::pipeline::geometry::{Attribute, Primitive};

/// Mesa's limit on slices and on a sphere's stacks. More are drawn as this many.
const MAX_SLICES: i32 = 239;
/// The limit on a cylinder's stacks and a disk's loops.
const MAX_STACKS: i32 = 4096;

glu_enum! {
    DrawStyle { Point = GLU_POINT, Line = GLU_LINE, #[default] Fill = GLU_FILL, Silhouette = GLU_SILHOUETTE }
}
glu_enum! {
    Normals { #[default] Smooth = GLU_SMOOTH, Flat = GLU_FLAT, None = GLU_NONE }
}
glu_enum! {
    Orientation { #[default] Outside = GLU_OUTSIDE, Inside = GLU_INSIDE }
}

/// How figures are drawn.
#[derive(Clone, Copy, Default)]
pub(crate) struct Quadric {
    pub style: DrawStyle,
    pub normals: Normals,
    pub orientation: Orientation,
    pub textured: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Sphere,
    Cylinder,
    Disk { outer: f64 },
}

/// A circle about z. Each vector is a distance from the axis and a height.
struct Ring {
    position: DVec2,
    normal: DVec2,
    /// The normal of the band that ends at this ring.
    facet: DVec2,
}

/// A direction from the axis.
struct Spoke {
    direction: DVec2,
    /// The direction of the slice that ends at this spoke.
    facet: DVec2,
}

/// A surface with valid dimensions.
pub(crate) struct Figure {
    kind: Kind,
    rings: Vec<Ring>,
    spokes: Vec<Spoke>,
    /// Whether the last spoke is the first again.
    closed: bool,
}

/// The unit vector at `angle` from the second axis toward the first.
fn bearing(angle: f64) -> DVec2 {
    libm::sincos(angle).into()
}

fn valid(holds: bool) -> Result {
    require(holds, Error::InvalidValue)
}

impl Figure {
    pub fn sphere(radius: f64, slices: i32, stacks: i32) -> Result<Self> {
        valid(radius >= 0.0)?;
        let stacks = stacks.min(MAX_SLICES);
        Self::new(Kind::Sphere, [0.0, TAU], slices, stacks, |share| {
            let normal = if share == 1.0 { DVec2::NEG_Y } else { bearing(PI * share) };
            let facet = bearing(PI * (share - 0.5 / f64::from(stacks)));
            Ring { position: normal * radius, normal, facet }
        })
    }

    pub fn cylinder([base, top]: [f64; 2], height: f64, slices: i32, stacks: i32) -> Result<Self> {
        valid(base >= 0.0 && top >= 0.0 && height >= 0.0 && (height > 0.0 || base != top))?;
        let normal = DVec2::new(height, base - top).normalize_or_zero();
        Self::new(Kind::Cylinder, [0.0, TAU], slices, stacks, |share| Ring {
            position: DVec2::new(base + (top - base) * share, height * share),
            normal,
            facet: normal,
        })
    }

    /// The angles are in degrees, clockwise from y.
    pub fn disk(
        [inner, outer]: [f64; 2],
        slices: i32,
        loops: i32,
        [start, sweep]: [f64; 2],
    ) -> Result<Self> {
        valid(outer > 0.0 && (0.0..=outer).contains(&inner))?;
        let sweep = if sweep.abs() > 360.0 { 360.0 } else { sweep };
        let angles = [start + sweep.min(0.0), sweep.abs()].map(f64::to_radians);
        Self::new(Kind::Disk { outer }, angles, slices, loops, |share| Ring {
            position: DVec2::X * (outer + (inner - outer) * share),
            normal: DVec2::Y,
            facet: DVec2::Y,
        })
    }

    /// `ring` is given how far along the profile it lies, from 0 to 1.
    fn new(
        kind: Kind,
        [start, sweep]: [f64; 2],
        slices: i32,
        stacks: i32,
        ring: impl Fn(f64) -> Ring,
    ) -> Result<Self> {
        valid(slices >= 2 && stacks >= 1)?;
        let (slices, stacks) = (slices.min(MAX_SLICES), stacks.min(MAX_STACKS));
        let (closed, step) = (sweep == TAU, sweep / f64::from(slices));
        let spoke = |index: i32| {
            let angle = start + step * f64::from(if closed { index % slices } else { index });
            Spoke { direction: bearing(angle), facet: bearing(angle - step / 2.0) }
        };
        Ok(Self {
            kind,
            rings: (0..=stacks).map(|index| ring(f64::from(index) / f64::from(stacks))).collect(),
            spokes: (0..=slices).map(spoke).collect(),
            closed,
        })
    }
}

impl Quadric {
    pub fn draw(self, gl: &mut Context, figure: &Figure) {
        let (stacks, slices) = (figure.rings.len() - 1, figure.spokes.len() - 1);
        let mut pen = Pen { gl, quadric: self, figure, stacks, slices };
        match self.style {
            DrawStyle::Fill => pen.fill(),
            DrawStyle::Point => pen.points(),
            DrawStyle::Line | DrawStyle::Silhouette => pen.lines(),
        }
    }
}

/// A figure being drawn. Its vertices are named by ring and spoke.
struct Pen<'a> {
    gl: &'a mut Context,
    quadric: Quadric,
    figure: &'a Figure,
    stacks: usize,
    slices: usize,
}

impl Pen<'_> {
    fn fill(&mut self) {
        let (stacks, kind) = (self.stacks, self.figure.kind);
        // A textured sphere has no fans, as a pole needs an s for each slice.
        let bands = match kind {
            Kind::Sphere if !self.quadric.textured => {
                self.fan(0, 1);
                self.fan(stacks, stacks - 1);
                1..stacks - 1
            }
            Kind::Disk { .. } if self.figure.rings[stacks].position.x == 0.0 => {
                self.fan(stacks, stacks - 1);
                0..stacks - 1
            }
            _ => 0..stacks,
        };
        for band in bands {
            let downward = (kind == Kind::Sphere) == self.outside();
            let [first, second] = if downward { [band + 1, band] } else { [band, band + 1] };
            self.primitive(Primitive::QuadStrip, 0..self.slices + 1, |pen, spoke| {
                // On a sphere, a facet's normal starts only at its last vertex.
                if !(pen.flat() && kind == Kind::Sphere) {
                    pen.face_normal(first, band + 1, spoke);
                }
                pen.vertex(first, spoke);
                pen.face_normal(second, band + 1, spoke);
                pen.vertex(second, spoke);
            });
        }
    }

    fn fan(&mut self, centre: usize, rim: usize) {
        let (band, slices) = (centre.max(rim), self.slices);
        let sphere = self.figure.kind == Kind::Sphere;
        let backward = (centre == 0 || !sphere) == self.outside();
        self.primitive(Primitive::TriangleFan, 0..slices + 1, |pen, step| {
            let spoke = if backward { slices - step } else { step };
            if step == 0 {
                if !(pen.flat() && sphere) {
                    pen.face_normal(centre, band, 0);
                }
                pen.vertex(centre, 0);
            }
            if !(pen.flat() && backward) {
                pen.face_normal(rim, band, spoke);
            } else if step > 0 {
                pen.face_normal(rim, band, spoke + 1);
            }
            pen.vertex(rim, spoke);
        });
    }

    fn points(&mut self) {
        let figure = self.figure;
        self.primitive(Primitive::Points, self.distinct_spokes(), |pen, spoke| {
            for (index, ring) in figure.rings.iter().enumerate() {
                pen.normal(ring.normal, figure.spokes[spoke].direction);
                pen.vertex(index, spoke);
            }
        });
    }

    /// A silhouette lacks the edges between facets that lie in one plane.
    fn lines(&mut self) {
        let Self { figure, stacks, slices, .. } = *self;
        let every = self.quadric.style == DrawStyle::Line;
        for (index, ring) in figure.rings.iter().enumerate() {
            let end = index == 0 || index == stacks;
            // The ends of a sphere are points.
            let is_drawn = if figure.kind == Kind::Sphere { !end } else { end || every };
            if is_drawn {
                self.primitive(Primitive::LineStrip, 0..slices + 1, |pen, spoke| {
                    let Spoke { direction, facet } = figure.spokes[spoke];
                    pen.normal(ring.normal, if pen.flat() { facet } else { direction });
                    pen.vertex(index, spoke);
                });
            }
        }
        for spoke in self.distinct_spokes() {
            let end = !figure.closed && (spoke == 0 || spoke == slices);
            if every || end || !matches!(figure.kind, Kind::Disk { .. }) {
                self.primitive(Primitive::LineStrip, 0..stacks + 1, |pen, index| {
                    let ring = &figure.rings[index];
                    let normal = match figure.kind {
                        Kind::Cylinder => ring.normal * DVec2::X,
                        _ if pen.flat() => ring.facet,
                        _ => ring.normal,
                    };
                    pen.normal(normal, figure.spokes[spoke].direction);
                    pen.vertex(index, spoke);
                });
            }
        }
    }

    /// Programs call quadrics inside a `glBegin` of their own, and still get most of the figure.
    fn primitive(
        &mut self,
        primitive: Primitive,
        steps: Range<usize>,
        mut draw: impl FnMut(&mut Self, usize),
    ) {
        let begun = self.gl.begin(primitive);
        self.gl.report(begun);
        steps.for_each(|step| draw(self, step));
        let ended = self.gl.end();
        self.gl.report(ended);
    }

    fn distinct_spokes(&self) -> Range<usize> {
        0..self.slices + usize::from(!self.figure.closed)
    }

    fn outside(&self) -> bool {
        self.quadric.orientation == Orientation::Outside
    }

    fn flat(&self) -> bool {
        self.quadric.normals == Normals::Flat
    }

    /// The normal of a vertex or, if flat, of the facet that ends at `band` and `spoke`.
    fn face_normal(&mut self, ring: usize, band: usize, spoke: usize) {
        let (rings, spoke) = (&self.figure.rings, &self.figure.spokes[spoke]);
        if self.flat() {
            self.normal(rings[band].facet, spoke.facet);
        } else {
            self.normal(rings[ring].normal, spoke.direction);
        }
    }

    fn normal(&mut self, profile: DVec2, direction: DVec2) {
        let outward = (direction * profile.x).extend(profile.y);
        let normal = match (self.quadric.normals, self.figure.kind) {
            (Normals::None, _) => return,
            _ if self.outside() => outward,
            // The inside of a cone keeps its slope, in every GLU that descends from SGI's.
            (_, Kind::Cylinder) => outward * DVec3::new(-1.0, -1.0, 1.0),
            _ => -outward,
        };
        self.gl.attribute(Attribute::NORMAL, normal.as_vec3().extend(1.0).into());
    }

    fn vertex(&mut self, ring: usize, spoke: usize) {
        let profile = self.figure.rings[ring].position;
        let across = self.figure.spokes[spoke].direction * profile.x;
        if self.quadric.textured {
            let s = 1.0 - spoke as f32 / self.slices as f32;
            let along = ring as f32 / self.stacks as f32;
            let [s, t] = match self.figure.kind {
                Kind::Sphere => [s, 1.0 - along],
                Kind::Cylinder => [s, along],
                Kind::Disk { outer } => (across / outer / 2.0 + 0.5).as_vec2().into(),
            };
            self.gl.attribute(Attribute::TEXCOORD, [s, t, 0.0, 1.0]);
        }
        self.gl
            .attribute(Attribute::POSITION, across.extend(profile.y).as_vec3().extend(1.0).into());
    }
}
