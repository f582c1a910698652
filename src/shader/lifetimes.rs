//! Two things that the allocators of columns and of registers share.

use std::hash::Hash;

use super::hash::Map;

/// From when to when each of a set of numbered values must be kept, in code that is walked once in
/// order. One that is defined before a loop and used inside lasts to the loop's end.
#[derive(Default)]
pub(super) struct Lifetimes {
    spans: Vec<Option<Lifetime>>,
    loops: Vec<OpenLoop>,
}

/// Positions in the code, both included.
#[derive(Clone, Copy)]
pub(super) struct Lifetime {
    pub first: usize,
    pub last: usize,
}

struct OpenLoop {
    start: usize,
    /// The values from before it that it uses.
    kept: Vec<usize>,
}

impl Lifetimes {
    /// Notes a definition or a use.
    pub fn mention(&mut self, value: usize, position: usize) {
        if self.spans.len() <= value {
            self.spans.resize(value + 1, None);
        }
        let span = self.spans[value].get_or_insert(Lifetime { first: position, last: position });
        span.last = position;
        if let Some(outermost) = self.loops.iter_mut().find(|open| span.first < open.start) {
            outermost.kept.push(value);
        }
    }

    /// `start` is the first position that is repeated.
    pub fn begin_loop(&mut self, start: usize) {
        self.loops.push(OpenLoop { start, kept: Vec::new() });
    }

    /// `end` is the last position that is repeated.
    pub fn end_loop(&mut self, end: usize) {
        for value in self.loops.pop().expect("a loop is open").kept {
            self.spans[value].iter_mut().for_each(|span| span.last = end);
        }
    }

    pub fn of(&self, value: usize) -> Option<Lifetime> {
        self.spans.get(value).copied().flatten()
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Move<T> {
    pub to: T,
    pub from: T,
}

/// Orders moves that are to happen at once, no two of them to the same place. A cycle is broken by
/// way of a `spare` place.
pub(super) fn sequence<T: Copy + Eq + Hash>(mut moves: Vec<Move<T>>, spare: T) -> Vec<Move<T>> {
    moves.retain(|step| step.to != step.from);
    let mut sources: Map<T, T> = moves.iter().map(|step| (step.to, step.from)).collect();
    let mut readers = Map::<T, usize>::default();
    for step in &moves {
        *readers.entry(step.from).or_default() += 1;
    }
    let mut ordered = Vec::new();
    // A place that no move has yet to read can be written, which may free its own source in turn.
    for step in &moves {
        let mut to = step.to;
        while readers.get(&to).is_none_or(|&count| count == 0)
            && let Some(from) = sources.remove(&to)
        {
            ordered.push(Move { to, from });
            readers.entry(from).and_modify(|count| *count -= 1);
            to = from;
        }
    }
    for &Move { to: start, .. } in &moves {
        if sources.contains_key(&start) {
            ordered.push(Move { to: spare, from: start });
        }
        let mut to = start;
        while let Some(from) = sources.remove(&to) {
            ordered.push(Move { to, from: if from == start { spare } else { from } });
            to = from;
        }
    }
    ordered
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn moves_in_sequence_act_as_if_at_once() {
        for choice in 0..4_usize.pow(4) {
            let sources = [0, 1, 2, 3].map(|to| choice >> (2 * to) & 3);
            let moves = (0..4).map(|to| Move { to, from: sources[to] }).collect();
            let mut places = [0, 1, 2, 3, 4];
            for Move { to, from } in sequence(moves, 4) {
                places[to] = places[from];
            }
            assert_eq!(places[..4], sources);
        }
    }

    #[test]
    fn a_value_used_in_a_loop_lasts_to_its_end() {
        let mut lifetimes = Lifetimes::default();
        lifetimes.mention(0, 0);
        lifetimes.begin_loop(1);
        lifetimes.mention(1, 1);
        lifetimes.mention(0, 2);
        lifetimes.mention(1, 2);
        lifetimes.end_loop(5);
        assert_eq!(
            [0, 1].map(|value| lifetimes.of(value).map(|span| span.last)),
            [Some(5), Some(2)]
        );
    }
}
