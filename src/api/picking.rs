//! Finding what lies under the pointer.

use glam::{DVec2, Mat4};

use super::{Context, GlError, Result, popped, sure};
use crate::context::RenderMode;
use crate::gl::require;
use crate::toolkits::glu;

/// Something that [`Context::pick`] found.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Hit {
    /// The names that it was drawn under, from the outermost.
    pub names: Vec<u32>,
    /// The least depth in the region, from 0 to 1.
    pub near: f32,
    /// The greatest depth in the region.
    pub far: f32,
}

/// Reads the records of a selection buffer, and puts the nearest first.
fn parse_hits(mut words: &[u32]) -> Vec<Hit> {
    let mut hits = Vec::new();
    while let [count, near, far, rest @ ..] = words
        && let Some((names, rest)) = rest.split_at_checked(*count as usize)
    {
        let [near, far] =
            [*near, *far].map(|depth| (f64::from(depth) / f64::from(u32::MAX)) as f32);
        hits.push(Hit { names: names.into(), near, far });
        words = rest;
    }
    hits.sort_by(|a, b| a.near.total_cmp(&b.near));
    hits
}

impl Context {
    /// Finds what `body` would draw within a square of `size` pixels, the nearest first. Nothing is
    /// drawn. `pixel` is the square's middle, and counts from the top left, as in events and images.
    ///
    /// `body` may set the projection, though not through a list. It is put back afterwards.
    ///
    /// ```
    /// let mut gl = ferrogl::Context::new(100, 100)?;
    /// let hits = gl.pick([75, 50], 1.0, |gl| {
    ///     gl.with_name(1, |gl| Ok(gl.draw_rect([-1.0, -1.0], [0.0, 1.0])))?;
    ///     gl.with_name(2, |gl| Ok(gl.draw_rect([0.0, -1.0], [1.0, 1.0])))
    /// })?;
    /// assert_eq!((hits.len(), &hits[0].names[..]), (1, &[2][..]));
    /// # Ok::<(), ferrogl::Error>(())
    /// ```
    #[doc(alias("glRenderMode", "GL_SELECT", "gluPickMatrix"))]
    pub fn pick(
        &mut self,
        pixel: [i32; 2],
        size: f32,
        body: impl FnOnce(&mut Self) -> Result,
    ) -> Result<Vec<Hit>> {
        self.outside_list()?;
        require(self.picking.is_none(), "one pick cannot be inside another")?;
        let [x, y] = pixel.map(|side| f64::from(side) + 0.5);
        let centre = DVec2::new(x, f64::from(self.size()[1]) - y);
        let region = glu::pick_matrix(centre, DVec2::splat(size.into()), self.view().viewport)
            .filter(Mat4::is_finite)
            .ok_or(GlError::InvalidValue("the size must be above 0"))?;

        // The engine gathers the records itself, so the buffer is only a limit.
        self.engine.select_buffer(i32::MAX, 0)?;
        self.engine.render_mode(RenderMode::Select, |_, _| Ok(()))?;
        let (projection, mut hits) = (self.projection(), Vec::new());
        self.picking = Some(region);
        self.set_projection(projection);
        self.scoped(body, |gl| {
            let left = gl.engine.render_mode(RenderMode::Render, |_, words| {
                hits = parse_hits(words);
                Ok(())
            });
            sure(left.map(drop));
            gl.picking = None;
            gl.set_projection(projection);
        })?;
        Ok(hits)
    }

    /// Gives what `body` draws a name for [`Context::pick`]. Names nest, 128 deep. Outside a pick,
    /// it only runs `body`.
    pub fn with_name<T>(
        &mut self,
        name: u32,
        body: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.engine.push_name(name)?;
        self.scoped(body, |gl| popped(gl.engine.pop_name()))
    }
}
