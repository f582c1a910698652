//! Exact tests on points with integer coordinates, and a tree that finds what a segment passes.

use glam::DVec2;

/// The product of three differences must fit in an `i128`.
const BITS: i32 = 40;

/// Points compare in the order of the sweep.
pub(super) type Point = [i64; 2];
pub(super) type Segment = [Point; 2];

/// Scales finite points by a power of two, so that round numbers stay exact, and rounds them.
///
/// It also turns them half round. The sweep then runs from right to left, and picks the diagonals
/// that Mesa's picks, which shows where the vertices have colours.
pub(super) fn quantize(points: &[DVec2]) -> Vec<Point> {
    let most = points.iter().copied().reduce(DVec2::max).unwrap_or_default();
    let least = points.iter().copied().fold(most, DVec2::min);
    let exponents = (most - least).to_array().map(|extent| BITS - libm::frexp(extent).1);
    let step = |point: DVec2, axis: usize| libm::scalbn(point[axis], exponents[axis]).round();
    points
        .iter()
        .map(|&point| [0, 1].map(|axis| (step(most, axis) - step(point, axis)) as i64))
        .collect()
}

fn difference([from, to]: Segment) -> [i128; 2] {
    [0, 1].map(|axis| i128::from(to[axis] - from[axis]))
}

/// Twice the area of the triangle: positive if `point` is left of the segment.
pub(super) fn side(segment: Segment, point: Point) -> i128 {
    let ([x, y], [u, v]) = (difference(segment), difference([segment[0], point]));
    x * v - y * u
}

/// Grows as `point` moves in the direction of the segment.
pub(super) fn progress(segment: Segment, point: Point) -> i128 {
    let ([x, y], [u, v]) = (difference(segment), difference([segment[0], point]));
    x * u + y * v
}

/// Where the insides of two segments cross: the nearest point, and how far along each it is.
pub(super) fn crossing(a: Segment, b: Segment) -> Option<(Point, [f64; 2])> {
    let share = |of: Segment, line: Segment| {
        let [start, end] = of.map(|point| side(line, point));
        (start.signum() * end.signum() < 0).then(|| (start.abs(), start.abs() + end.abs()))
    };
    let shares @ [(part, whole), _] = [share(a, b)?, share(b, a)?];
    let offset = difference(a).map(|span| (2 * span * part + whole).div_euclid(2 * whole) as i64);
    let point = [a[0][0] + offset[0], a[0][1] + offset[1]];
    Some((point, shares.map(|(part, whole)| part as f64 / whole as f64)))
}

/// The least and the greatest corner of a box.
type Bounds = [Point; 2];

fn union(a: Bounds, b: Bounds) -> Bounds {
    [[0, 1].map(|axis| a[0][axis].min(b[0][axis])), [0, 1].map(|axis| a[1][axis].max(b[1][axis]))]
}

fn bounds([from, to]: Segment) -> Bounds {
    union([from; 2], [to; 2])
}

/// Whether some place on the segment rounds to a point in the box. Halves round up, so the box has
/// its lower and left sides and lacks the others.
fn reaches(segment: Segment, [least, most]: Bounds) -> bool {
    let ([low, high], [x, y]) = (bounds(segment), difference(segment));
    if (0..2).any(|axis| high[axis] < least[axis] || low[axis] > most[axis]) {
        return false;
    }
    let [width, height] = difference([least, most]).map(|span| span + 1);
    let (lowest, highest) = (side(segment, least), side(segment, most));
    (lowest + highest).abs() < x.abs() * height + y.abs() * width || 2 * lowest == x - y
}

/// A hierarchy of boxes over numbered segments. The node of a run of items is at its middle.
pub(super) struct Tree {
    nodes: Vec<Node>,
}

struct Node {
    item: usize,
    own: Bounds,
    /// The bounds of the whole run.
    all: Bounds,
}

impl Tree {
    pub fn new(segments: impl Iterator<Item = Segment>) -> Self {
        fn build(run: &mut [Node]) {
            let Some(all) = run.iter().map(|node| node.own).reduce(union) else { return };
            let [width, height] = difference(all);
            let axis = usize::from(height > width);
            let key = |node: &Node| node.own[0][axis] + node.own[1][axis];
            let (before, middle, after) = run.select_nth_unstable_by_key(run.len() / 2, key);
            middle.all = all;
            build(before);
            build(after);
        }
        let boxes = segments.map(bounds).enumerate();
        let mut nodes = Vec::from_iter(boxes.map(|(item, own)| Node { item, own, all: own }));
        build(&mut nodes);
        Self { nodes }
    }

    /// The items whose boxes the segment reaches, in no order.
    pub fn reached(&self, segment: Segment, found: &mut Vec<usize>) {
        fn search(run: &[Node], segment: Segment, found: &mut Vec<usize>) {
            let middle = run.len() / 2;
            if let Some(node) = run.get(middle).filter(|node| reaches(segment, node.all)) {
                found.extend(reaches(segment, node.own).then_some(node.item));
                search(&run[..middle], segment, found);
                search(&run[middle + 1..], segment, found);
            }
        }
        found.clear();
        search(&self.nodes, segment, found);
    }
}
