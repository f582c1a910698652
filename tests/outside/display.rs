//! A private X server.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

/// A process that ends with the test.
pub struct Running(pub Child);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}

pub fn start_display() -> (Running, String) {
    start_display_with("")
}

pub fn start_display_with(more_options: &str) -> (Running, String) {
    let options =
        ["-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp", "-noreset"];
    let options = options.into_iter().chain(more_options.split_whitespace());
    let mut server =
        Running(Command::new("Xvfb").args(options).stdout(Stdio::piped()).spawn().unwrap());
    let number = BufReader::new(server.0.stdout.as_mut().unwrap()).lines().next().unwrap().unwrap();
    (server, format!(":{number}"))
}

pub fn eventually<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let mut pause_and_try = |_| {
        std::thread::sleep(Duration::from_millis(100));
        attempt()
    };
    (0..200).find_map(&mut pause_and_try).unwrap_or_else(|| panic!("never saw {what}"))
}
