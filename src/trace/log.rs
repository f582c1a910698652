//! Puts the tree of a pixel's rays into words, for `--pixel`.

use std::fmt::Write;

use parking_lot::Mutex;

use super::rays::{Hits, Rays, each_lane};
use super::scene::Scene;
use super::shadows::Reach;
use crate::simd::{Lanes, Vec3s};

#[derive(Default)]
pub(super) struct RayLog(pub Mutex<String>);

/// What became of one ray.
pub(super) struct Entry {
    fragment: i32,
    /// The branches that led to it, as the digits of a `Rays::path`.
    branches: Vec<u8>,
    share: f32,
    outcome: String,
}

fn triple<S: Lanes>(values: &Vec3s<S>, lane: usize) -> String {
    // Adding 0 turns -0 into 0.
    let [x, y, z] = values.0.each_ref().map(|it| (it.lanes()[lane] * 100.0).round() / 100.0 + 0.0);
    format!("({x:.2}, {y:.2}, {z:.2})")
}

impl Entry {
    fn new<S: Lanes>(rays: &Rays<S>, lane: usize, outcome: String) -> Self {
        let path = rays.path.lanes()[lane] as u32;
        let digits = (0..u32::BITS).step_by(2).rev().map(|shift| (path >> shift & 3) as u8);
        Self {
            fragment: rays.fragment.lanes()[lane],
            branches: digits.filter(|&digit| digit != 0).collect(),
            share: rays.share.0.iter().map(|it| it.lanes()[lane]).sum::<f32>() / 3.0,
            outcome,
        }
    }

    /// `rays` have arrived at `hits`. `colors` are their own, unless the rasterizer finds those.
    #[cold]
    pub fn add_hits<S: Lanes>(
        entries: &mut Vec<Self>,
        scene: &Scene,
        hits: &Hits<'_, S>,
        rays: &Rays<S>,
        reach: &Reach<S>,
        colors: Option<&Vec3s<S>>,
    ) {
        let lights = scene.roles.surfaces[hits.surface().0]
            .lights()
            .map_or(&[][..], |it| &it.model().lights);
        for lane in 0..hits.all.len() {
            let mut outcome = format!("hits {}", triple(&rays.origin, lane));
            outcome.extend(colors.map(|colors| format!(", of colour {}", triple(colors, lane))));
            for (light, shares) in lights.iter().zip(&reach.lights) {
                let ([x, y, z, w], share) = (light.position, shares.lanes()[lane]);
                let place =
                    format!("{} ({x:.2}, {y:.2}, {z:.2})", if w == 0.0 { "along" } else { "at" });
                outcome += &match share {
                    0.0 => format!("\nshadow ray to the light {place}: blocked"),
                    1.0 => format!("\nshadow ray to the light {place}: clear"),
                    _ => format!("\nshadow rays to the light {place}: {:.0}% clear", share * 100.0),
                };
            }
            if scene.options.occlusion && !lights.is_empty() {
                outcome +=
                    &format!("\nambient rays: {:.0}% clear", reach.ambient.lanes()[lane] * 100.0);
            }
            entries.push(Self::new(rays, lane, outcome));
        }
    }

    #[cold]
    pub fn add_ends<S: Lanes>(entries: &mut Vec<Self>, rays: &Rays<S>, lanes: u32, why: &str) {
        let outcome = format!("{why}, and ends in the clear colour");
        entries.extend(each_lane(lanes).map(|lane| Self::new(rays, lane, outcome.clone())));
    }
}

impl RayLog {
    /// Takes all the entries of some fragments.
    pub fn add(&self, mut entries: Vec<Entry>) {
        entries.sort_by(|a, b| (a.fragment, &a.branches).cmp(&(b.fragment, &b.branches)));
        let mut text = self.0.lock();
        for Entry { branches, share, outcome, .. } in entries {
            let name = match branches.last() {
                None => "eye ray".into(),
                Some(&digit) => {
                    let kind = ["reflected", "refracted", "passing"][usize::from(digit) - 1];
                    format!("{kind} ray, for {share:.3} of the pixel,")
                }
            };
            let indent = "  ".repeat(1 + branches.len());
            writeln!(text, "{indent}{name} {}", outcome.replace('\n', &format!("\n{indent}  ")))
                .ok();
        }
    }
}
