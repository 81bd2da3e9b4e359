//! Reads the mission's C headers, writes them out as Rust, and compiles the C glue.

#[path = "src/config/reader/mod.rs"]
mod reader;

use std::process::ExitCode;

fn main() -> ExitCode {
    match reader::run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("cordet: {message}");
            ExitCode::FAILURE
        }
    }
}
