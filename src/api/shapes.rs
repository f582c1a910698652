//! The shapes of GLUT, and the quadrics of GLU.

use super::{Context, GlError, PolygonMode, Result, setters, signed};
use crate::toolkits::glu::quadrics::{self, DrawStyle, Figure, Normals, Orientation};
use crate::toolkits::glut::shapes::{self, Style};

/// One of GLUT's shapes. Each has normals, and only the tableware has texture coordinates.
///
/// The round ones are turned about z. Slices go round that axis, and stacks along it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// A cube about the origin, with edges of this length.
    Cube(f32),
    /// A sphere about the origin.
    Sphere {
        /// The distance from the axis to the widest part.
        radius: f32,
        /// The facets round the axis.
        slices: u32,
        /// The facets along the axis.
        stacks: u32,
    },
    /// A closed cone that stands on z = 0.
    Cone {
        /// The radius of its base.
        radius: f32,
        /// The length along z.
        height: f32,
        /// The facets round the axis.
        slices: u32,
        /// The facets along the axis.
        stacks: u32,
    },
    /// A closed cylinder that stands on z = 0.
    Cylinder {
        /// The distance from the axis to the widest part.
        radius: f32,
        /// The length along z.
        height: f32,
        /// The facets round the axis.
        slices: u32,
        /// The facets along the axis.
        stacks: u32,
    },
    /// A ring about the origin.
    Torus {
        /// The radius of its tube.
        tube: f32,
        /// From the origin to the middle of the tube.
        radius: f32,
        /// The facets round the tube.
        sides: u32,
        /// The facets round the axis.
        rings: u32,
    },
    /// Four faces, with corners at a radius of 1.
    Tetrahedron,
    /// Eight faces, with corners at a radius of 1.
    Octahedron,
    /// Twelve pentagons, with corners at a radius of √3.
    Dodecahedron,
    /// Twenty faces, with corners at a radius of 1.
    Icosahedron,
    /// Twelve rhombi, with their farthest corners at a radius of 1.
    RhombicDodecahedron,
    /// Newell's teapot, upright along y. Its body has about this radius.
    Teapot(f32),
    /// Newell's teacup, at this size.
    Teacup(f32),
    /// Newell's teaspoon, at this size.
    Teaspoon(f32),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Profile {
    Sphere(f64),
    Cylinder([f64; 2], f64),
    Disk([f64; 2], [f64; 2]),
}

/// One of GLU's surfaces, turned about z. Unlike a [`Shape`], it has texture coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quadric {
    profile: Profile,
    slices: u32,
    stacks: u32,
    mode: PolygonMode,
    faceted: bool,
    inside_out: bool,
}

impl Quadric {
    fn new(profile: Profile) -> Self {
        let mode = PolygonMode::Fill;
        Self { profile, slices: 32, stacks: 16, mode, faceted: false, inside_out: false }
    }

    /// A sphere about the origin.
    pub fn sphere(radius: f32) -> Self {
        Self::new(Profile::Sphere(radius.into()))
    }

    /// An open tube that stands on z = 0, with these radii at its ends.
    pub fn cylinder(base: f32, top: f32, height: f32) -> Self {
        Self::new(Profile::Cylinder([base.into(), top.into()], height.into()))
    }

    /// The part of the plane z = 0 between two radii.
    pub fn disk(inner: f32, outer: f32) -> Self {
        Self::partial_disk(inner, outer, 0.0, 360.0)
    }

    /// A sector of a disk, in degrees clockwise from y.
    pub fn partial_disk(inner: f32, outer: f32, start: f32, sweep: f32) -> Self {
        Self::new(Profile::Disk([inner.into(), outer.into()], [start.into(), sweep.into()]))
    }

    setters! {
        /// Sets the facets round the axis, from 2 to 239. There are 32 at first.
        slices: u32;
        /// Sets the facets along the axis, or from the middle of a disk. There are 16 at first.
        stacks: u32;
        /// Draws it filled, in lines or in points.
        mode: PolygonMode;
        /// Gives each facet one normal.
        faceted: bool;
        /// Turns its front and its normals inwards.
        inside_out: bool;
    }
}

impl Context {
    /// Draws a shape's faces.
    pub fn draw_solid(&mut self, shape: Shape) -> Result {
        self.draw_shape(shape, Style::Solid)
    }

    /// Draws a shape's edges.
    pub fn draw_wire(&mut self, shape: Shape) -> Result {
        self.draw_shape(shape, Style::Wire)
    }

    fn draw_shape(&mut self, shape: Shape, style: Style) -> Result {
        let pair = |a: f32, b: f32| [f64::from(a), f64::from(b)];
        Ok(shapes::draw(&mut self.engine, style, |pen| match shape {
            Shape::Cube(size) => shapes::CUBE.draw(pen, size.into()),
            Shape::Sphere { radius, slices, stacks } => {
                shapes::sphere(pen, radius.into(), signed(slices), signed(stacks))
            }
            Shape::Cone { radius, height, slices, stacks } => {
                shapes::cone(pen, pair(radius, height), signed(slices), signed(stacks))
            }
            Shape::Cylinder { radius, height, slices, stacks } => {
                shapes::cylinder(pen, pair(radius, height), signed(slices), signed(stacks))
            }
            Shape::Torus { tube, radius, sides, rings } => {
                shapes::torus(pen, pair(tube, radius), signed(sides), signed(rings))
            }
            Shape::Tetrahedron => shapes::TETRAHEDRON.draw(pen, 1.0),
            Shape::Octahedron => shapes::OCTAHEDRON.draw(pen, 1.0),
            Shape::Dodecahedron => shapes::DODECAHEDRON.draw(pen, 1.0),
            Shape::Icosahedron => shapes::ICOSAHEDRON.draw(pen, 1.0),
            Shape::RhombicDodecahedron => shapes::RHOMBIC_DODECAHEDRON.draw(pen, 1.0),
            Shape::Teapot(size) => shapes::TEAPOT.draw(pen, size.into()),
            Shape::Teacup(size) => shapes::TEACUP.draw(pen, size.into()),
            Shape::Teaspoon(size) => shapes::TEASPOON.draw(pen, size.into()),
        })?)
    }

    /// Draws a quadric, with coordinates for the first texture unit.
    pub fn draw_quadric(&mut self, quadric: Quadric) -> Result {
        let (slices, stacks) = (signed(quadric.slices), signed(quadric.stacks));
        let figure = match quadric.profile {
            Profile::Sphere(radius) => Figure::sphere(radius, slices, stacks),
            Profile::Cylinder(radii, height) => Figure::cylinder(radii, height, slices, stacks),
            Profile::Disk(radii, angles) => Figure::disk(radii, slices, stacks, angles),
        };
        let rule = "a quadric needs two slices, a stack, no negative size, and its hole inside it";
        let figure = figure.map_err(|_| GlError::InvalidValue(rule))?;
        let pen = quadrics::Quadric {
            style: match quadric.mode {
                PolygonMode::Point => DrawStyle::Point,
                PolygonMode::Line => DrawStyle::Line,
                PolygonMode::Fill => DrawStyle::Fill,
            },
            normals: if quadric.faceted { Normals::Flat } else { Normals::Smooth },
            orientation: if quadric.inside_out {
                Orientation::Inside
            } else {
                Orientation::Outside
            },
            textured: true,
        };
        pen.draw(&mut self.engine, &figure);
        Ok(())
    }
}
