//! Removes what no store and no emitted vertex depends on.

use super::{Id, Kind, Node, Program, Step, Table};

pub(super) fn prune(nodes: Vec<Node>, tables: Vec<Table>, mut body: Vec<Step>) -> Program {
    let mut needs = Needs { of: vec![Vec::new(); nodes.len()], roots: Vec::new() };
    let whole = needs.add();
    needs.survey(&body, whole, &[]);

    let mut live = vec![false; needs.of.len()];
    while let Some(id) = needs.roots.pop() {
        if std::mem::replace(&mut live[id.index()], true) {
            continue;
        }
        needs.roots.append(&mut needs.of[id.index()]);
        if let Some(node) = nodes.get(id.index()) {
            needs.roots.extend(node.operands());
            if let Kind::Table(table) = node.kind
                && let Table::Values(values) = &tables[table as usize]
            {
                needs.roots.extend(values);
            }
        }
    }

    sweep(&mut body, &live, &[]);
    live.truncate(nodes.len());
    Program { nodes, live, tables, body }
}

/// What each node needs besides its operands. A branch or a loop has an entry too, after the nodes.
struct Needs {
    of: Vec<Vec<Id>>,
    /// What is needed for its effect.
    roots: Vec<Id>,
}

impl Needs {
    fn add(&mut self) -> Id {
        self.of.push(Vec::new());
        Id(self.of.len() as u32 - 1)
    }

    fn note(&mut self, id: Id, needs: impl IntoIterator<Item = Id>) {
        self.of[id.index()].extend(needs);
    }

    /// `steps` are the body of `construct`, which has `results` if it is a loop.
    fn survey(&mut self, steps: &[Step], construct: Id, results: &[Id]) {
        for step in steps {
            match step {
                Step::Define(_) => {}
                &Step::Store { index, value, .. } => self.roots.extend([construct, index, value]),
                &(Step::Emit { active } | Step::EndPrimitive { active }) => {
                    self.roots.extend([construct, active]);
                }
                Step::Texture { call, active, results } => {
                    for &result in results.iter().flatten() {
                        self.note(result, call.arguments.iter().chain([*active]));
                    }
                }
                Step::When { condition, body, phis } => {
                    let inner = self.add();
                    self.note(inner, [construct, *condition]);
                    for phi in phis {
                        self.note(phi.result, [inner, phi.taken, phi.skipped]);
                    }
                    self.survey(body, inner, &[]);
                }
                Step::Loop { carried, body, results } => {
                    let inner = self.add();
                    self.note(inner, [construct]);
                    for value in carried {
                        self.note(value.current, [value.initial, value.next]);
                    }
                    for &result in results {
                        self.note(result, [inner]);
                    }
                    self.survey(body, inner, results);
                }
                Step::Exit { unless, values } => {
                    self.note(construct, [*unless]);
                    for (&result, &value) in results.iter().zip(values) {
                        self.note(result, [value]);
                    }
                }
            }
        }
    }
}

/// `results` belong to the loop whose body `steps` are.
fn sweep(steps: &mut Vec<Step>, live: &[bool], results: &[Id]) {
    let is_live = |id: &Id| live[id.index()];
    steps.retain_mut(|step| match step {
        Step::Define(id) => is_live(id),
        Step::Store { .. } | Step::Emit { .. } | Step::EndPrimitive { .. } => true,
        Step::Texture { results, .. } => {
            *results = results.map(|result| result.filter(is_live));
            results.iter().any(Option::is_some)
        }
        Step::When { body, phis, .. } => {
            sweep(body, live, &[]);
            phis.retain(|phi| is_live(&phi.result));
            !phis.is_empty() || !body.is_empty()
        }
        Step::Loop { carried, body, results } => {
            sweep(body, live, results);
            carried.retain(|value| is_live(&value.current));
            results.retain(is_live);
            !results.is_empty() || body.iter().any(|step| !matches!(step, Step::Exit { .. }))
        }
        Step::Exit { values, .. } => {
            let mut results = results.iter();
            values.retain(|_| results.next().is_some_and(is_live));
            true
        }
    });
}
