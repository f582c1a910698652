//! The scenes of `scenes.c` that make the most calls, through the Rust API.

use std::f32::consts::TAU;
use std::time::Instant;

use ferrogl::image::{Rgb, imageops};
use ferrogl::*;

use crate::driver::Run;

pub const SCENES: [&str; 3] = ["points", "cubes", "immediate"];

/// As `measure` in C. Each frame ends with the picture in the program's memory, as it does there.
pub fn run(scene: &str, frames: u32) -> Result<Run> {
    let [width, height] = if scene == "points" { [800, 600] } else { [1280, 720] };
    let mut gl = Context::builder(width, height).alpha(Alpha::Straight).build()?;
    let (mesh, mut times, mut picture) = (torus_points(), Vec::new(), Default::default());
    for frame in 0..frames {
        let start = Instant::now();
        gl.clear_buffers(Buffers::COLOR | Buffers::DEPTH);
        gl.set_modelview(glam::Mat4::IDENTITY);
        match scene {
            "points" => points(&mut gl, frame)?,
            "cubes" => cubes(&mut gl, frame)?,
            _ => immediate(&mut gl, frame, &mesh)?,
        }
        picture = gl.image();
        times.push(start.elapsed().as_secs_f64() * 1e3);
    }
    times.sort_by(f64::total_cmp);
    let picture = imageops::flip_vertical(&picture).into_raw();
    Ok(Run { milliseconds: times[times.len() / 2], mebibytes: f64::NAN, picture })
}

fn points(gl: &mut Context, frame: u32) -> Result {
    gl.set_ortho([0.0, 800.0], [0.0, 600.0], [-1.0, 1.0])?;
    for i in 0..60_000_u32 {
        let at = [(i % 300 * 2 + frame) % 800, i / 300 * 3].map(|pixel| pixel as f32 + 0.5);
        gl.set_color(Rgb([i as u8, (i >> 8) as u8, 200]));
        gl.draw(Primitive::Points, |v| v.vertex2(at));
    }
    Ok(())
}

fn lit_camera(gl: &mut Context, distance: f32) -> Result {
    let half = gl.aspect() / 2.0;
    gl.set_frustum([-half, half], [-0.5, 0.5], [1.0, 100.0])?;
    gl.set_light(0, Light::directional([0.0, 0.0, 1.0]))?;
    gl.translate([0.0, 0.0, -distance]);
    gl.set_depth_test(CompareFunc::Less);
    gl.set_cull_face(Face::Back);
    gl.enable(Capability::Lighting);
    Ok(())
}

fn place(gl: &mut Context, i: u32, [columns, rows]: [u32; 2], spacing: f32, frame: u32) -> Result {
    let along = |index: u32, count: u32| (index as f32 - (count - 1) as f32 / 2.0) * spacing;
    gl.translate([along(i % columns, columns), along(i / columns, rows), 0.0]);
    gl.rotate((3 * frame + 17 * i + 20) as f32, [1.0, 0.7, 0.2]);
    let color =
        [(7, 0.1), (5, 0.15), (3, 0.3)].map(|(steps, step)| 0.3 + (i % steps) as f32 * step);
    gl.set_face_material(Face::Front, Material::matte(color))
}

fn cubes(gl: &mut Context, frame: u32) -> Result {
    use glam::Vec3;
    const NORMALS: [Vec3; 6] = [Vec3::X, Vec3::NEG_X, Vec3::Y, Vec3::NEG_Y, Vec3::Z, Vec3::NEG_Z];
    lit_camera(gl, 70.0)?;
    (0..3000).try_for_each(|i| {
        gl.with_matrix(|gl| {
            place(gl, i, [75, 40], 1.6, frame)?;
            gl.draw(Primitive::Quads, |v| {
                for (normal, corners) in
                    NORMALS.into_iter().zip(b"137504622673015445760231".chunks(4))
                {
                    v.normal(normal);
                    for corner in corners {
                        v.vertex([0, 1, 2].map(|axis| f32::from(corner >> axis & 1) - 0.5));
                    }
                }
            });
            Ok(())
        })
    })
}

const STEPS: usize = 113;

/// A normal and a position for each point of a grid.
fn torus_points() -> Vec<[[f32; 3]; 2]> {
    let point = |i: usize| {
        let [u, v] =
            [i / (STEPS + 1), i % (STEPS + 1)].map(|step| step as f32 * TAU / STEPS as f32);
        let normal @ [x, y, z] = [u.cos() * v.cos(), u.sin() * v.cos(), v.sin()];
        [normal, [u.cos() + 0.4 * x, u.sin() + 0.4 * y, 0.4 * z]]
    };
    (0..(STEPS + 1).pow(2)).map(point).collect()
}

fn immediate(gl: &mut Context, frame: u32, mesh: &[[[f32; 3]; 2]]) -> Result {
    lit_camera(gl, 7.0)?;
    (0..8).try_for_each(|i| {
        gl.with_matrix(|gl| {
            place(gl, i, [4, 2], 2.9, frame)?;
            for ring in 0..STEPS {
                gl.draw(Primitive::QuadStrip, |v| {
                    for i in 0..2 * (STEPS + 1) {
                        let [normal, position] = mesh[(ring + i % 2) * (STEPS + 1) + i / 2];
                        v.normal(normal).vertex(position);
                    }
                });
            }
            Ok(())
        })
    })
}
