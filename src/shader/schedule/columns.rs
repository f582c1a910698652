//! Gives columns to the values that pass between tasks.

use crate::shader::lifetimes::Lifetimes;
use crate::shader::wave::Layout;

/// What a task's operand stands for until columns are allocated. The first names are the nodes'.
#[derive(Clone, Copy)]
pub(super) enum Name {
    Single,
    Fixed(u32),
    /// The four results of a texture operation.
    Group,
    Member {
        group: u32,
        index: u32,
    },
    /// A value that a region defines, which needs a column only if another task uses it.
    InRegion,
}

/// The column of each name, by a linear scan. A task's results share none with its operands.
pub(super) fn allocate(
    names: &[Name],
    lifetimes: &Lifetimes,
    layout: &mut Layout,
) -> Vec<Option<u32>> {
    let mut events = Vec::new();
    for (index, name) in names.iter().enumerate() {
        match (name, lifetimes.of(index)) {
            (Name::InRegion, Some(span)) if span.first == span.last => {}
            (Name::Single | Name::Group | Name::InRegion, Some(span)) => {
                events.extend([(span.first, false, index), (span.last, true, index)]);
            }
            _ => {}
        }
    }
    events.sort_unstable();

    let mut columns = vec![None; names.len()];
    let (mut singles, mut groups) = (Vec::new(), Vec::new());
    for (_, ends, index) in events {
        let (free, width) = match names[index] {
            Name::Group => (&mut groups, 4),
            _ => (&mut singles, 1),
        };
        if ends {
            free.extend(columns[index]);
        } else {
            columns[index] = Some(free.pop().unwrap_or_else(|| layout.allocate(width)));
        }
    }
    for (name, kind) in names.iter().enumerate() {
        match *kind {
            Name::Fixed(column) => columns[name] = Some(column),
            Name::Member { group, index } => {
                columns[name] = columns[group as usize].map(|c| c + index)
            }
            _ => {}
        }
    }
    columns
}
