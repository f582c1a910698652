//! Keeps the start and the end of what a program prints.

use std::io::Read;
use std::sync::{Arc, mpsc};
use std::time::Duration;

use parking_lot::Mutex;

/// How much is kept of the start of a stream, and of its end.
const KEPT: usize = 32 << 10;

#[derive(Default)]
struct Excerpt {
    bytes: Vec<u8>,
    dropped: usize,
}

/// A stream that a thread is reading.
pub struct Transcript {
    excerpt: Arc<Mutex<Excerpt>>,
    /// Disconnects when the stream ends.
    reading: mpsc::Receiver<()>,
}

impl Transcript {
    pub fn start(mut stream: impl Read + Send + 'static) -> Self {
        let (excerpt, (sender, reading)) = (Arc::<Mutex<Excerpt>>::default(), mpsc::channel());
        let shared = excerpt.clone();
        std::thread::spawn(move || {
            let mut buffer = [0; KEPT];
            while let Ok(count @ 1..) = stream.read(&mut buffer) {
                let mut excerpt = shared.lock();
                excerpt.bytes.extend(&buffer[..count]);
                if let Some(excess) = excerpt.bytes.len().checked_sub(2 * KEPT) {
                    excerpt.bytes.drain(KEPT..KEPT + excess);
                    excerpt.dropped += excess;
                }
            }
            drop(sender);
        });
        Self { excerpt, reading }
    }

    pub fn finish(self) -> String {
        // A program that has killed its supervisor may hold the stream open for ever.
        let _ = self.reading.recv_timeout(Duration::from_secs(2));
        let Excerpt { bytes, dropped } = &*self.excerpt.lock();
        if *dropped == 0 {
            return String::from_utf8_lossy(bytes).into();
        }
        let [start, end] = [&bytes[..KEPT], &bytes[KEPT..]].map(String::from_utf8_lossy);
        format!("{start}\n[{dropped} bytes left out]\n{end}")
    }
}
