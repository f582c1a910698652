//! Builds a [`Program`], and optimises it on the way.
//!
//! A node is made only if no equal one is in reach. It is placed as far out as its operands allow:
//! before the draw if they are all known then, and otherwise before the loops that change none.

use std::ops::Index;

use super::{Class, Id, Kind, Node, Program, Span, Step, Table, TextureCall, Variance, prune};
use crate::shader::hash::Map;
use crate::shader::ir::{Op, Space};

/// What a body is built for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::shader) enum Scope {
    Loop,
    Other,
}

/// A body that is being built.
struct Frame {
    scope: Scope,
    /// The index of its [`Fate`].
    serial: u32,
    /// No other lanes need anything that it computes.
    active: Id,
    steps: Vec<Step>,
}

/// What has become of a frame, and so of the nodes that were defined in it.
#[derive(Clone, Copy)]
enum Fate {
    Open { depth: usize },
    InlinedInto { serial: u32 },
    Closed,
}

pub(in crate::shader) struct Graph {
    optimize: bool,
    size: usize,
    nodes: Vec<Node>,
    /// For each node, the serial number of the frame that defines it.
    homes: Vec<u32>,
    frames: Vec<Frame>,
    fates: Vec<Fate>,
    tables: Vec<Table>,
    known_nodes: Map<(Kind, [Id; 3], Class), Id>,
    known_tables: Map<Table, Id>,
    known_calls: Map<TextureCall, [Id; 4]>,
}

impl Index<Id> for Graph {
    type Output = Node;

    fn index(&self, id: Id) -> &Node {
        &self.nodes[id.index()]
    }
}

impl Graph {
    pub fn new(optimize: bool) -> Self {
        let mut graph = Self {
            optimize,
            size: 0,
            nodes: Vec::new(),
            homes: Vec::new(),
            frames: Vec::new(),
            fates: Vec::new(),
            tables: Vec::new(),
            known_nodes: Map::default(),
            known_tables: Map::default(),
            known_calls: Map::default(),
        };
        graph.open(Scope::Other, Id::TRUE);
        let first = [(Class::Word, 0), (Class::Mask, 0), (Class::Mask, !0)];
        let first = first.map(|(class, bits)| graph.constant(class, bits));
        debug_assert_eq!(first, [Id::ZERO, Id::FALSE, Id::TRUE]);
        graph
    }

    pub fn finish(mut self) -> Program {
        let body = self.close();
        prune::prune(self.nodes, self.tables, body)
    }

    /// How many nodes have been made that a draw cannot compute beforehand.
    pub fn size(&self) -> usize {
        self.size
    }

    pub fn constant(&mut self, class: Class, bits: u32) -> Id {
        self.pure(Kind::Constant(bits), [Id::ZERO; 3], class, Variance::Draw)
    }

    pub fn word(&mut self, bits: u32) -> Id {
        self.constant(Class::Word, bits)
    }

    pub fn constant_of(&self, id: Id) -> Option<u32> {
        match self[id].kind {
            Kind::Constant(bits) => Some(bits),
            _ => None,
        }
    }

    pub fn is_uniform(&self, id: Id) -> bool {
        self.optimize && self[id].variance < Variance::Lane
    }

    pub fn column(&mut self, column: u32, class: Class) -> Id {
        self.pure(Kind::Column(column), [Id::ZERO; 3], class, Variance::Lane)
    }

    /// The word of `words` that `index` picks, or 0 if there is none.
    pub fn uniform(&mut self, space: Space, words: Span, index: Id) -> Id {
        if self[index].variance > Variance::Draw {
            return self.look_up(Table::Uniforms(space, words), index);
        }
        let operands = [index, Id::ZERO, Id::ZERO];
        self.pure(Kind::Uniform(space, words), operands, Class::Word, Variance::Draw)
    }

    /// The entry of `table` that `index` picks, or 0 if there is none.
    pub fn look_up(&mut self, table: Table, index: Id) -> Id {
        let count = table.count();
        let table = self.known_tables.get(&table).copied().unwrap_or_else(|| {
            let kind = Kind::Table(self.tables.len() as u32);
            let id = self.pure(kind, [Id::ZERO; 3], Class::Word, Variance::Draw);
            self.tables.push(table.clone());
            self.known_tables.insert(table, id);
            id
        });
        let variance = self[index].variance;
        self.pure(Kind::Lookup { count }, [index, table, Id::ZERO], Class::Word, variance)
    }

    /// Reads columns that the shader may change.
    pub fn load(&mut self, columns: Span, index: Id) -> Id {
        let (kind, operands) = (Kind::Load(columns), [index, Id::ZERO, Id::ZERO]);
        let node = Node { kind, operands, class: Class::Word, variance: Variance::Lane };
        let id = self.add(node, self.depth());
        self.push(Step::Define(id));
        id
    }

    /// Applies `op` to as many operands as it takes.
    pub fn compute(&mut self, op: Op, given: &[Id]) -> Id {
        let operands = [0, 1, 2].map(|i| given.get(i).copied().unwrap_or(Id::ZERO));
        let class = match op {
            Op::FLess | Op::FLessEqual | Op::FEqual | Op::FNotEqual => Class::Mask,
            Op::ILess | Op::IEqual => Class::Mask,
            Op::Select => self[operands[1]].class,
            _ => self[operands[0]].class,
        };
        if let [Some(a), Some(b), Some(c)] = operands.map(|id| self.constant_of(id)) {
            return self.constant(class, op.evaluate([a, b, c]));
        }
        if (op, class) == (Op::Select, Class::Mask) && operands[1] != operands[2] {
            let then = self.and(operands[0], operands[1]);
            let otherwise = self.compute(Op::AndNot, &[operands[0], operands[2]]);
            return self.or(then, otherwise);
        }
        // Lowering tells by masks which paths are whole or empty, so it needs those simplified.
        if (self.optimize || class == Class::Mask)
            && let Some(simpler) = self.simplify(op, operands)
        {
            return simpler;
        }
        let least = if self.optimize { Variance::Draw } else { Variance::Lane };
        let variance = given.iter().fold(least, |most, &id| most.max(self[id].variance));
        self.pure(Kind::Compute(op), operands, class, variance)
    }

    pub fn and(&mut self, a: Id, b: Id) -> Id {
        self.compute(Op::And, &[a, b])
    }

    pub fn or(&mut self, a: Id, b: Id) -> Id {
        self.compute(Op::Or, &[a, b])
    }

    pub fn not(&mut self, mask: Id) -> Id {
        self.compute(Op::Xor, &[mask, Id::TRUE])
    }

    pub fn select(&mut self, condition: Id, then: Id, otherwise: Id) -> Id {
        self.compute(Op::Select, &[condition, then, otherwise])
    }

    pub fn texture(&mut self, call: TextureCall) -> [Id; 4] {
        let known = self.known_calls.get(&call).filter(|known| self.depth_of(known[0]).is_some());
        if let Some(&results) = known.filter(|_| self.optimize) {
            return results;
        }
        let depth = self.place(call.arguments.iter());
        let results = [(); 4].map(|()| self.add(result(Class::Word, Variance::Lane), depth));
        self.known_calls.insert(call, results);
        let Frame { active, steps, .. } = &mut self.frames[depth];
        let (call, active) = (Box::new(call), *active);
        steps.push(Step::Texture { call, active, results: results.map(Some) });
        results
    }

    /// A node that a step of control flow will define in the innermost body.
    pub fn result(&mut self, class: Class, variance: Variance) -> Id {
        self.add(result(class, variance.max(Variance::Uniform)), self.depth())
    }

    pub fn push(&mut self, step: Step) {
        self.innermost().steps.push(step);
    }

    /// The steps of the innermost body so far.
    pub fn steps(&self) -> &[Step] {
        &self.frames[self.depth()].steps
    }

    /// The lanes that need what the innermost body computes, or more.
    pub fn active(&self) -> Id {
        self.frames[self.depth()].active
    }

    pub fn set_active(&mut self, active: Id) {
        self.innermost().active = active;
    }

    /// Whether the innermost body defines `id`.
    pub fn is_local(&self, id: Id) -> bool {
        self.depth_of(id) == Some(self.depth())
    }

    /// Begins a body that only the lanes of `active` need.
    pub fn open(&mut self, scope: Scope, active: Id) {
        let serial = self.fates.len() as u32;
        self.fates.push(Fate::Open { depth: self.frames.len() });
        self.frames.push(Frame { scope, serial, active, steps: Vec::new() });
    }

    /// Ends the innermost body. What it defines is out of reach from then on.
    pub fn close(&mut self) -> Vec<Step> {
        let frame = self.frames.pop().expect("a body is open");
        self.fates[frame.serial as usize] = Fate::Closed;
        frame.steps
    }

    /// Ends the innermost body, and makes its steps part of the one around it.
    pub fn inline(&mut self) {
        let inner = self.innermost().serial;
        let steps = self.close();
        self.innermost().steps.extend(steps);
        self.fates[inner as usize] = Fate::InlinedInto { serial: self.innermost().serial };
    }

    fn pure(&mut self, kind: Kind, operands: [Id; 3], class: Class, variance: Variance) -> Id {
        let is_leaf = variance == Variance::Draw || matches!(kind, Kind::Column(_));
        if (is_leaf || self.optimize)
            && let Some(&id) = self.known_nodes.get(&(kind, operands, class))
            && self.depth_of(id).is_some()
        {
            return id;
        }
        let depth = if is_leaf { 0 } else { self.place(operands.into_iter()) };
        let id = self.add(Node { kind, operands, class, variance }, depth);
        if !is_leaf {
            self.frames[depth].steps.push(Step::Define(id));
        }
        self.known_nodes.insert((kind, operands, class), id);
        id
    }

    /// The depth of the body for a step with these operands.
    fn place(&self, operands: impl Iterator<Item = Id>) -> usize {
        let depths = operands.map(|id| self.depth_of(id).expect("an operand is in reach"));
        let least = depths.max().unwrap_or(0);
        let outermost = self.frames[least + 1..].iter().position(|f| f.scope == Scope::Loop);
        outermost.filter(|_| self.optimize).map_or(self.depth(), |position| least + position)
    }

    fn add(&mut self, node: Node, depth: usize) -> Id {
        self.size += usize::from(node.variance > Variance::Draw);
        self.nodes.push(node);
        self.homes.push(self.frames[depth].serial);
        Id(self.nodes.len() as u32 - 1)
    }

    /// The depth of the open body that defines `id`.
    fn depth_of(&self, id: Id) -> Option<usize> {
        let mut home = self.homes[id.index()];
        loop {
            match self.fates[home as usize] {
                Fate::Open { depth } => return Some(depth),
                Fate::InlinedInto { serial } => home = serial,
                Fate::Closed => return None,
            }
        }
    }

    fn depth(&self) -> usize {
        self.frames.len() - 1
    }

    fn innermost(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("a body is open")
    }
}

fn result(class: Class, variance: Variance) -> Node {
    Node { kind: Kind::Result, operands: [Id::ZERO; 3], class, variance }
}
