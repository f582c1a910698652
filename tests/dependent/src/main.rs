//! Draws with ferrogl, as a user's program would.

use ferrogl::{Color, Context, Result, Window};

fn main() -> Result {
    let mut gl = Context::new(8, 8)?;
    Window::new("").headless(true).frames(2).run(&mut gl, |gl, _| {
        gl.clear(Color::BLACK);
        gl.draw_rect([0.0, 0.0], [1.0, 1.0]);
        Ok(())
    })?;
    assert_eq!(gl.image().pixels().filter(|pixel| pixel.0 == [255; 4]).count(), 16);
    Ok(())
}
