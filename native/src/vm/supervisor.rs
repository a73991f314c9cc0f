//! A thread that interrupts Luau every tick: to enforce limits, and to find hot functions.
//!
//! The interrupt is set for one safe point only. Left on, it would slow every loop.

use std::ffi::{CStr, c_int};
use std::fmt::Write;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use mlua::ffi::{self, lua_State};

use super::{channel, memory, tiering};

const TICK: Duration = Duration::from_millis(5);

/// How long past its deadline a built-in function may run before the job ends without a stack.
const GRACE: Duration = Duration::from_secs(5);

const DEEPEST_FRAME: c_int = 100;

struct Watched {
    callbacks: *mut ffi::lua_Callbacks,
    deadline: Option<Instant>,
}

// SAFETY: Luau lets any thread set `interrupt`, and the pointer is withdrawn before its state closes.
unsafe impl Send for Watched {}

static WATCHED: Mutex<Option<Watched>> = Mutex::new(None);
static CROWDED: AtomicBool = AtomicBool::new(false);
static MEMORY_EXHAUSTED: AtomicBool = AtomicBool::new(false);

impl Watched {
    fn request_interrupt(&self) {
        // SAFETY: see `Send` above.
        unsafe { (&raw mut (*self.callbacks).interrupt).write_volatile(Some(interrupt)) }
    }

    fn is_overdue_by(&self, slack: Duration) -> bool {
        self.deadline
            .is_some_and(|deadline| Instant::now() > deadline + slack)
    }
}

pub fn start() {
    // A busy script never reads that its input has ended. On Windows, Node ends its children.
    #[cfg(unix)]
    let tool = std::os::unix::process::parent_id();
    std::thread::spawn(move || {
        loop {
            std::thread::sleep(TICK);
            #[cfg(unix)]
            if std::os::unix::process::parent_id() != tool {
                std::process::exit(1);
            }
            channel::flush();
            if let Some(watched) = &*WATCHED.lock().unwrap() {
                if watched.is_overdue_by(GRACE) {
                    channel::abort("time", b"");
                }
                watched.request_interrupt();
            }
        }
    });
}

/// # Safety
/// `release` must be called before the state closes.
pub unsafe fn watch(state: *mut lua_State) {
    let callbacks = unsafe { ffi::lua_callbacks(state) };
    *WATCHED.lock().unwrap() = Some(Watched {
        callbacks,
        deadline: None,
    });
}

pub fn release() {
    *WATCHED.lock().unwrap() = None;
    CROWDED.store(false, Ordering::Relaxed);
    if MEMORY_EXHAUSTED.load(Ordering::Relaxed) {
        channel::abort("memory", b"");
    }
}

pub fn set_deadline(seconds: f64) {
    if let Some(watched) = &mut *WATCHED.lock().unwrap() {
        let allowance = Duration::try_from_secs_f64(seconds).ok();
        watched.deadline = allowance.and_then(|allowance| Instant::now().checked_add(allowance));
    }
}

pub fn report_crowding() {
    CROWDED.store(true, Ordering::Relaxed);
    request_interrupt();
}

pub fn report_memory_exhausted() {
    MEMORY_EXHAUSTED.store(true, Ordering::Relaxed);
    request_interrupt();
}

pub fn request_interrupt() {
    if let Some(watched) = &*WATCHED.lock().unwrap() {
        watched.request_interrupt();
    }
}

unsafe extern "C-unwind" fn interrupt(state: *mut lua_State, gc_phase: c_int) {
    // The collector calls this too, at moments when the stack must not be touched.
    if gc_phase >= 0 {
        return;
    }
    unsafe {
        if !tiering::is_in_stretch() {
            (&raw mut (*ffi::lua_callbacks(state)).interrupt).write_volatile(None);
        }
        if MEMORY_EXHAUSTED.load(Ordering::Relaxed)
            || CROWDED.load(Ordering::Relaxed) && !memory::make_room(state)
        {
            abort(state, "memory");
        }
        CROWDED.store(false, Ordering::Relaxed);
        let watched = WATCHED.lock().unwrap();
        if watched
            .as_ref()
            .is_some_and(|watched| watched.is_overdue_by(Duration::ZERO))
        {
            abort(state, "time");
        }
        drop(watched);
        tiering::sample(state);
    }
}

/// Ends the job, and says which side was running and where. `kernel/owners.ts` sets the global.
unsafe fn abort(state: *mut lua_State, reason: &str) -> ! {
    unsafe {
        let stack = traceback(state);
        let main = ffi::lua_mainthread(state);
        ffi::lua_checkstack(main, 1);
        ffi::lua_rawgetfield(main, ffi::LUA_GLOBALSINDEX, c"running side".as_ptr());
        let name = ffi::lua_tolstring(main, -1, std::ptr::null_mut());
        let side = if name.is_null() {
            c""
        } else {
            CStr::from_ptr(name)
        };
        let label = format!("{reason}/{}", side.to_string_lossy());
        channel::abort(&label, stack.as_bytes())
    }
}

/// The stack as `debug.traceback` writes it, made without allocating in Luau.
unsafe fn traceback(state: *mut lua_State) -> String {
    let mut text = String::new();
    for level in 0..DEEPEST_FRAME {
        unsafe {
            let mut frame: ffi::lua_Debug = std::mem::zeroed();
            if ffi::lua_getinfo(state, level, c"sln".as_ptr(), &mut frame) == 0 {
                break;
            }
            if frame.currentline <= 0 {
                continue;
            }
            let chunk = CStr::from_ptr(frame.short_src).to_string_lossy();
            let _ = write!(text, "{chunk}:{}", frame.currentline);
            if !frame.name.is_null() {
                let _ = write!(
                    text,
                    " function {}",
                    CStr::from_ptr(frame.name).to_string_lossy()
                );
            }
            text.push('\n');
        }
    }
    text
}
