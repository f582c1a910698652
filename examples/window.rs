//! A ring of cubes that turns in a window. A click lights up a cube, and Escape ends it.

use ferrogl::glam::Vec3;
use ferrogl::*;

fn cubes(gl: &mut Context, chosen: Option<u32>) -> Result {
    for name in 0..10 {
        let color = if chosen == Some(name) { [1.0, 0.6, 0.1] } else { [0.3, 0.55, 0.9] };
        gl.set_material(Material::matte(color))?;
        gl.with_matrix(|gl| {
            gl.rotate(36.0 * name as f32, Vec3::Y);
            gl.translate([0.0, 0.0, 2.6]);
            gl.with_name(name, |gl| gl.draw_solid(Shape::Cube(1.0)))
        })?;
    }
    Ok(())
}

fn main() -> Result {
    let mut gl = Context::builder(480, 270).multisample(true).build()?;
    gl.set_depth_test(CompareFunc::Less);
    gl.enable(Capability::Lighting);
    gl.set_light(0, Light::directional([1.0, 2.0, 2.0]))?;

    let mut chosen = Some(0);
    Window::new("Cubes").run(&mut gl, |gl, frame| {
        gl.set_perspective(32.0, gl.aspect(), 1.0, 20.0)?;
        gl.look_at([0.0, 4.5, 8.0], [0.0, -0.6, 0.0], Vec3::Y);
        gl.rotate(20.0 * frame.time().as_secs_f32(), Vec3::Y);
        for &event in frame.events() {
            match event {
                Event::ButtonDown(Button::Left, pixel) => {
                    let hits = gl.pick(pixel, 1.0, |gl| cubes(gl, None))?;
                    chosen = hits.first().map(|nearest| nearest.names[0]);
                }
                Event::KeyDown(Key::Escape, _) => frame.close(),
                _ => {}
            }
        }
        gl.clear([0.1, 0.11, 0.14]);
        gl.draw_text(Anchor::Window([10.0, 10.0].into()), Font::Helvetica12, "Click a cube");
        cubes(gl, chosen)
    })
}
