//! The triangles of a frame in eye coordinates, with a hierarchy for each view.

use glam::Vec3;

use super::bvh::{Bvh, MAX_TRIANGLES};
use super::enclosures;
use super::log::RayLog;
use super::rules::Roles;
use crate::config::{Cpu, RayOptions};
use crate::pipeline::fragment::Varying;
use crate::pipeline::geometry::{Chunk, Winding};
use crate::pipeline::raster::Batch;
use crate::pipeline::render::{Batches, RecordedFrame};
use crate::workers;

pub(super) type Record = [f32; 4];

/// A triangle, by the numbers of its vertices.
#[derive(Clone, Copy)]
pub(super) struct Facet {
    /// Counter-clockwise, as seen from the front.
    pub corners: [u32; 3],
    pub provoking: u32,
    pub patch: u32,
}

#[derive(Default)]
pub(super) struct Mesh {
    pub facets: Vec<Facet>,
    pub bvh: Bvh,
}

pub(super) struct Meshes {
    pub solids: Mesh,
    pub backdrop: Mesh,
}

/// What the vertex stage has made of each vertex. What a vertex's state does not read is left at 0.
pub(super) struct Vertices {
    pub positions: Vec<Record>,
    pub normals: Vec<Record>,
    pub colors: Vec<Record>,
    /// For each place among the textures of a state.
    pub texcoords: Vec<Vec<Record>>,
}

pub(super) struct Scene {
    pub cpu: Cpu,
    pub options: RayOptions,
    pub roles: Roles,
    pub vertices: Vertices,
    /// For each of the viewpoints.
    pub meshes: Vec<Meshes>,
    pub log: Option<RayLog>,
}

/// One chunk's share of the scene, while that is being filled in.
struct Share<'a> {
    chunk: &'a Chunk,
    batch: &'a Batch,
    spans: &'a [(u32, Option<u32>)],
    /// The number of its first vertex in the scene.
    first: u32,
    /// Its part of each array of `Vertices`, in their order.
    arrays: Vec<&'a mut [Record]>,
    facets: Vec<Facet>,
}

impl Share<'_> {
    fn copy_vertices(&mut self, roles: &Roles) {
        let Self { chunk, batch, spans, arrays, .. } = self;
        for (place, &(start, patch)) in spans.iter().enumerate() {
            let Some(patch) = patch else { continue };
            let end = spans.get(place + 1).map_or(chunk.vertices(), |next| next.0 as usize);
            let (range, surface) = (start as usize..end, roles.surface_of(patch));
            let fragment = surface.state.fragment();
            for (place, (varying, values)) in
                fragment.varyings.iter().zip(&batch.varyings).enumerate()
            {
                let array = match varying {
                    Varying::Position => 0,
                    Varying::Normal => 1,
                    Varying::TexCoord(_) if place < fragment.textures.len() => 3 + place,
                    _ => continue,
                };
                arrays[array][range.clone()].copy_from_slice(&values[range.clone()]);
            }
            if surface.has_vertex_colors() {
                for (to, [rb, ga]) in
                    arrays[2][range.clone()].iter_mut().zip(&batch.colors[0][0][range])
                {
                    *to = [rb & 0xFFFF, ga & 0xFFFF, rb >> 16, ga >> 16]
                        .map(|it| it as f32 / 32767.0);
                }
            }
        }
    }

    fn list_facets(&mut self, roles: &Roles) {
        let Self { chunk, spans, first, arrays, facets, .. } = self;
        // Further out, the area of a box would overflow.
        let is_sound = |vertex: u32| {
            arrays[0][vertex as usize].iter().fold(true, |all, it| all & (it.abs() < 1e12))
        };
        let (mut known, mut role) = (0..0, None);
        chunk.for_each_triangle(|[a, b, c], provoking| {
            if !known.contains(&provoking) {
                let next = spans.partition_point(|span| span.0 <= provoking);
                let (start, patch) = spans[next - 1];
                known = start..spans.get(next).map_or(u32::MAX, |next| next.0);
                role = patch.map(|it| (it, roles.surface_of(it).state.geometry.polygon.front));
            }
            if let Some((patch, front)) = role.filter(|_| is_sound(a) & is_sound(b) & is_sound(c)) {
                let corners =
                    if front == Winding::CounterClockwise { [a, b, c] } else { [a, c, b] };
                let (corners, provoking) = (corners.map(|it| it + *first), provoking + *first);
                facets.push(Facet { corners, provoking, patch });
            }
        });
    }
}

impl Scene {
    /// `batches` are those of `frame`, made with the states of `roles`.
    pub fn new(
        frame: &RecordedFrame,
        Batches(batches): &Batches,
        roles: Roles,
        cpu: Cpu,
        options: RayOptions,
    ) -> Self {
        let has_patches = |spans: &[(u32, Option<u32>)]| spans.iter().any(|span| span.1.is_some());
        let chunks = || {
            frame.chunks().zip(batches).zip(&roles.chunks).filter(|(_, spans)| has_patches(spans))
        };
        let count = chunks().map(|((chunk, _), _)| chunk.vertices()).sum();
        let units = roles.surfaces.iter().map(|it| it.state.fragment().textures.len()).max();
        let array = || vec![[0.0; 4]; count];
        let texcoords = (0..units.unwrap_or(0)).map(|_| array()).collect();
        let mut vertices =
            Vertices { positions: array(), normals: array(), colors: array(), texcoords };

        let Vertices { positions, normals, colors, texcoords } = &mut vertices;
        let mut rest: Vec<_> = [positions, normals, colors]
            .into_iter()
            .chain(texcoords)
            .map(|it| &mut it[..])
            .collect();
        let mut shares: Vec<_> = chunks()
            .map(|((chunk, batch), spans)| {
                let first = (count - rest[0].len()) as u32;
                let arrays =
                    rest.iter_mut().filter_map(|it| it.split_off_mut(..chunk.vertices())).collect();
                Share { chunk, batch, spans, first, arrays, facets: Vec::new() }
            })
            .collect();
        workers::for_each(cpu.threads, shares.iter_mut(), |share| {
            share.copy_vertices(&roles);
            share.list_facets(&roles);
        });

        let mut meshes: Vec<_> = (roles.viewpoints.iter())
            .map(|_| Meshes { solids: Mesh::default(), backdrop: Mesh::default() })
            .collect();
        for facets in
            shares.iter().flat_map(|share| share.facets.chunk_by(|a, b| a.patch == b.patch))
        {
            let (patch, view) = (facets[0].patch, roles.surface_of(facets[0].patch).view);
            let Meshes { solids, backdrop } = &mut meshes[view];
            let mesh = if roles.is_solid(patch) { solids } else { backdrop };
            mesh.facets.extend_from_slice(facets);
        }
        drop(shares);
        for (view, Meshes { solids, backdrop }) in meshes.iter_mut().enumerate() {
            solids.build(&roles, &vertices, cpu.threads);
            backdrop.build(&roles, &vertices, cpu.threads);
            enclosures::let_light_through(solids, &roles, view, &vertices);
        }
        Self { cpu, options, roles, vertices, meshes, log: None }
    }
}

impl Mesh {
    fn build(&mut self, roles: &Roles, vertices: &Vertices, threads: usize) {
        self.facets.truncate(MAX_TRIANGLES - 1);
        self.bvh = Bvh::new(threads, self.facets.len(), |number| {
            let Facet { corners, patch, .. } = self.facets[number];
            let [a, b, c] = corners;
            let corners = [
                vertices.position(a).into(),
                vertices.position(b).into(),
                vertices.position(c).into(),
            ];
            (corners, roles.surface_of(patch).sides)
        });
    }
}

impl Vertices {
    #[inline]
    pub fn position(&self, vertex: u32) -> Vec3 {
        Vec3::from_slice(&self.positions[vertex as usize])
    }
}
