//! The Luau worker. It runs one job after another, each in a clean Luau state.
//!
//! It uses Luau's C API directly: a heap that can go back to a snapshot, userdata with
//! metatables written in Luau, and code generation on demand are out of reach of mlua's safe layer.

mod arena;
mod bytecode;
mod channel;
mod chunks;
mod clock;
mod coverage;
mod host;
mod memory;
mod packed;
mod supervisor;
mod tiering;
mod variables;
mod world;

use std::path::PathBuf;
use std::process::ExitCode;

use serde::Deserialize;

pub use channel::abort;

/// Windows gives a main thread 1 MiB, which Luau's nested C calls can outgrow.
const STACK_BYTES: usize = 32 << 20;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Settings {
    /// A file of chunk frames, which need no round trip to the tool.
    library: PathBuf,
    cache_folder: PathBuf,
    memory_limit: usize,
    /// How many bytes of the user's bytecode become machine code before they prove hot.
    eager_native_bytes: usize,
    /// Whether Luau may see real time, so that two runs differ.
    has_real_clock: bool,
    /// A module of the engine to load as it boots.
    preload: Option<String>,
}

pub fn run(settings: &str) -> ExitCode {
    let outcome = serde_json::from_str(settings)
        .map_err(std::io::Error::other)
        .and_then(|settings| {
            std::thread::Builder::new()
                .stack_size(STACK_BYTES)
                .spawn(|| serve(settings))
        })
        .and_then(|worker| worker.join().unwrap_or_else(|_| std::process::exit(101)));
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn serve(settings: Settings) -> std::io::Result<()> {
    chunks::open(&settings.library, settings.cache_folder)?;
    tiering::set_eager_budget(settings.eager_native_bytes);
    crate::space::set_limit(settings.memory_limit);
    if settings.has_real_clock {
        clock::start();
    }
    // Every member of an instance, and every datatype's operator, is a metamethod in Luau.
    unsafe { mlua::ffi::luau_setfflag(c"LuauCallLuauTm".as_ptr(), 1) };
    supervisor::start();
    let boot = || world::World::boot(settings.memory_limit, settings.preload.as_deref());
    let mut world = boot();
    while let Some(job) = channel::next_job() {
        // No template is empty, so a change of coverage also ends a prepared world.
        if world
            .template
            .as_ref()
            .is_some_and(|template| *template != job.label)
        {
            world = boot();
        }
        if job.kind == channel::COVER {
            coverage::cover(&job.body);
            chunks::forget_miscompiled();
            continue;
        }
        if world.template.is_none() {
            world.prepare(job.label);
        }
        world.run(&job.body);
        crate::space::clear();
        chunks::forget_unused();
    }
    Ok(())
}
