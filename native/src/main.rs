//! The native half of Studless: a Luau worker, and a converter for Roblox model files.

mod models;
mod space;
mod vm;

use std::process::ExitCode;

#[global_allocator]
static ALLOCATOR: space::Counting<mimalloc::MiMalloc> = space::Counting(mimalloc::MiMalloc);

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.as_slice() {
        [command, settings] if command == "worker" => vm::run(settings),
        _ => models::run(&arguments),
    }
}
