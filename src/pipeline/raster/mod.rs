//! From primitives on the screen to packets of fragments: binning, coverage, and the walk
//! through a tile.

mod batch;
mod coverage;
mod edges;
mod edges_in_lanes;
mod hierarchical_z;
mod interpolate;
mod merge;
mod order;
mod packets;
mod pending;
mod tile;

pub(crate) use batch::*;
pub(crate) use tile::{TileJob, TilePass};
