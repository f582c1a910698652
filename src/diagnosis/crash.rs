//! Says where a program crashed, and what it had last asked of OpenGL.
//!
//! The thread at fault may be inside `malloc`, so it only stores addresses. The thread that writes
//! the report gives them names.

use std::sync::OnceLock;

use super::sites::{Line, lines_of};

/// Room for the handler's frames, the C library's, ours and some of the program's.
const DEPTH: usize = 48;

struct Crash {
    cause: &'static str,
    /// Return addresses, innermost first. Those that are not used are 0.
    stack: [usize; DEPTH],
    last_call: Option<&'static str>,
}

static CRASH: OnceLock<Crash> = OnceLock::new();
static LAST_CALL: OnceLock<fn() -> Option<&'static str>> = OnceLock::new();

/// Says how a thread finds the name of the GL function that it called last.
pub(crate) fn find_last_call_with(find: fn() -> Option<&'static str>) {
    LAST_CALL.get_or_init(|| find);
}

/// To be called on the thread at fault, from the function at the address `handler`.
pub(crate) fn note_crash(handler: usize, cause: &'static str) {
    let (mut stack, mut depth, mut fault) = ([0; DEPTH], 0, None);
    backtrace::trace(|frame| {
        if frame.symbol_address() as usize == handler {
            // Between a handler and the fault lies the system's trampoline.
            fault = Some(depth + 2);
        }
        // The fault's address is of the instruction itself, and a return address is of the next.
        stack[depth] = frame.ip() as usize + usize::from(fault == Some(depth));
        depth += 1;
        depth < DEPTH
    });
    CRASH.set(Crash { cause, stack, last_call: LAST_CALL.get().and_then(|find| find()) }).ok();
}

/// `None` unless the program has crashed.
pub(super) fn report() -> Option<String> {
    let Crash { cause, stack, last_call } = CRASH.get()?;
    let used = stack.iter().take_while(|&&address| address != 0).count();
    let mut text = describe(cause, &lines_of(&stack[..used]));
    text.extend(last_call.map(|name| format!("  its last GL call was {name}\n")));
    Some(text)
}

fn describe(cause: &str, lines: &[Line]) -> String {
    /// So many frames of one function mean that it has used up the stack.
    const ENDLESS: usize = DEPTH / 2;
    const MOST_CALLERS: usize = 6;
    let Some((fault, callers)) = lines.split_first() else {
        return format!(
            "ferrogl: the program crashed: {cause}. Compile it with -g for the line.\n"
        );
    };
    let mut distinct: Vec<&Line> = Vec::new();
    for line in callers {
        if !distinct.contains(&line) {
            distinct.push(line);
        }
    }
    let mut text = format!("ferrogl: the program crashed at {fault}: {cause}\n");
    text.extend(distinct.iter().take(MOST_CALLERS).map(|line| format!("  called from {line}\n")));
    if callers.len() >= ENDLESS + distinct.len() {
        text += "  it was deep in a recursion, which may have used up the stack\n";
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_recursion_is_told_once() {
        let line = |number| Line { path: "fill.c".into(), number };
        let text = describe("why", &[vec![line(3)], vec![line(7); 40]].concat());
        assert!(text.contains("at fill.c:3: why") && text.contains("recursion"));
        assert_eq!(text.matches("fill.c:7").count(), 1);
        assert!(!describe("why", &[line(3), line(7)]).contains("recursion"));
    }
}
