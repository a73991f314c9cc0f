//! Luau's own clock, which paces its collector and backs `os.clock`.
//!
//! With real time the collector frees at other moments in each run, and blocks get other addresses.
//! So the clock stands still, unless a job asks to be fast rather than the same each time.

use std::sync::OnceLock;
use std::time::Instant;

static STARTED: OnceLock<Instant> = OnceLock::new();

pub fn start() {
    STARTED.get_or_init(Instant::now);
}

pub fn is_running() -> bool {
    STARTED.get().is_some()
}

/// The linker takes this, and leaves out Luau's function of the same name.
#[unsafe(no_mangle)]
extern "C" fn lua_clock() -> f64 {
    STARTED
        .get()
        .map_or(0.0, |started| started.elapsed().as_secs_f64())
}
