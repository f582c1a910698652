//! Runs the Rust examples, and compares their pictures with those that x86-64 drew for the gallery.

use ferrogl::{Context, Result, image};

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// Shows a message in UTF-8.
    fn print(text: *const u8, length: usize);
    /// Says how many pixels of a picture differ from the gallery's.
    safe fn compared(differing: usize);
}

trait Compare {
    fn compare_with(&mut self, png: &[u8]) -> Result;
}

impl Compare for Context {
    fn compare_with(&mut self, png: &[u8]) -> Result {
        let expected = image::load_from_memory(png).expect("it is a PNG").into_rgba8();
        let found = self.image();
        assert_eq!(found.dimensions(), expected.dimensions());
        compared(found.pixels().zip(expected.pixels()).filter(|(a, b)| a != b).count());
        Ok(())
    }
}

fn run(example: fn() -> Result) {
    std::panic::set_hook(Box::new(|panic| {
        let message = panic.to_string();
        // SAFETY: the host only reads these bytes, and before it returns.
        unsafe { print(message.as_ptr(), message.len()) }
    }));
    example().expect("the example succeeds");
}

include!(concat!(env!("OUT_DIR"), "/examples.rs"));
