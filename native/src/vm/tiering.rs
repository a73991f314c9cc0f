//! Decides which functions become machine code.
//!
//! Generating code costs far more than most specs run for, so a function must first prove hot. A
//! call that is already running stays interpreted: only later calls gain.
//!
//! Machine code collects garbage at slightly other points, so when it is made must not depend on
//! the machine. Samples therefore follow allocation. Code that allocates nothing is found by a
//! timer, which a job may turn off, and by counting every safe point of a stretch that it names.

use std::cell::RefCell;
use std::ffi::c_int;

use mlua::ffi::{self, lua_State};
use rustc_hash::FxHashMap;

use super::clock;

/// In safe points passed.
const HOT: u32 = 3000;
const HEAT_OF_SAMPLE: u32 = HOT / 2;
const LONGEST_STRETCH: u32 = 30_000;
const BYTES_PER_SAMPLE: usize = 1 << 20;

/// So many ticks without an allocation are work, and not a busy machine.
const QUIET_TICKS_PER_SAMPLE: u32 = 4;

#[derive(Default)]
struct Tiering {
    is_in_job: bool,
    has_generator: bool,
    /// By the address of the chunk's name and the function's first line.
    heat: FxHashMap<(usize, c_int), u32>,
    /// How many more safe points to count, and for how many each stands.
    stretch: (u32, u32),
    eager_budget: usize,
    bytes_since_sample: usize,
    quiet_ticks: u32,
    ignores_ticks: bool,
}

thread_local! {
    static TIERING: RefCell<Tiering> = RefCell::default();
}

pub fn set_eager_budget(bytes: usize) {
    TIERING.with_borrow_mut(|tiering| tiering.eager_budget = bytes);
}

/// Outside a job nothing is generated, since machine code cannot be part of a snapshot.
pub fn begin_job() {
    TIERING.with_borrow_mut(|tiering| {
        *tiering = Tiering {
            is_in_job: true,
            eager_budget: tiering.eager_budget,
            ..Tiering::default()
        }
    });
}

pub fn ignore_ticks() {
    TIERING.with_borrow_mut(|tiering| tiering.ignores_ticks = true);
}

/// A weight of zero ends the stretch.
pub fn count_stretch(weight: u32) {
    let length = if weight > 0 { LONGEST_STRETCH } else { 0 };
    TIERING.with_borrow_mut(|tiering| tiering.stretch = (length, weight));
}

pub fn is_in_stretch() -> bool {
    TIERING.with_borrow(|tiering| tiering.stretch.0 > 0)
}

/// Says whether a sample has become due.
pub fn count_allocation(bytes: usize) -> bool {
    TIERING.with_borrow_mut(|tiering| {
        tiering.quiet_ticks = 0;
        tiering.bytes_since_sample += bytes;
        tiering.is_in_job && tiering.bytes_since_sample >= BYTES_PER_SAMPLE
    })
}

/// What this safe point adds to the running function's heat.
fn take_heat(tiering: &mut Tiering) -> u32 {
    if let (left @ 1.., weight) = &mut tiering.stretch {
        *left -= 1;
        return *weight;
    }
    tiering.quiet_ticks += 1;
    let is_quiet = !tiering.ignores_ticks && tiering.quiet_ticks >= QUIET_TICKS_PER_SAMPLE;
    let is_due = clock::is_running() || is_quiet || tiering.bytes_since_sample >= BYTES_PER_SAMPLE;
    if is_due {
        tiering.bytes_since_sample = 0;
    }
    u32::from(tiering.is_in_job && is_due) * HEAT_OF_SAMPLE
}

/// Says whether the job generated code, which only closing its state frees.
pub fn end_job() -> bool {
    TIERING.with_borrow_mut(|tiering| {
        tiering.is_in_job = false;
        std::mem::take(&mut tiering.has_generator)
    })
}

/// Compiles the function on top of the stack, and those defined in it.
unsafe fn generate(state: *mut lua_State) {
    unsafe {
        if !TIERING.with_borrow(|tiering| tiering.is_in_job) || ffi::luau_codegen_supported() == 0 {
            return;
        }
        if !TIERING.with_borrow_mut(|tiering| std::mem::replace(&mut tiering.has_generator, true)) {
            ffi::luau_codegen_create(state);
        }
        ffi::luau_codegen_compile(state, -1);
    }
}

/// # Safety
/// A script that has just been loaded is on top of the stack.
pub unsafe fn consider_script(state: *mut lua_State, bytes: usize, asks_for_native: bool) {
    let is_affordable = TIERING.with_borrow_mut(|tiering| {
        let rest = tiering.eager_budget.checked_sub(bytes);
        rest.map(|rest| tiering.eager_budget = rest).is_some()
    });
    if asks_for_native || is_affordable {
        unsafe { generate(state) }
    }
}

/// # Safety
/// The state stands at a safe point.
pub unsafe fn sample(state: *mut lua_State) {
    unsafe {
        let mut frame: ffi::lua_Debug = std::mem::zeroed();
        let added = TIERING.with_borrow_mut(take_heat);
        if added == 0
            || ffi::lua_checkstack(state, 2) == 0
            || ffi::lua_getinfo(state, 0, c"sf".as_ptr(), &mut frame) == 0
        {
            return;
        }
        let before = TIERING.with_borrow_mut(|tiering| {
            let key = (frame.source as usize, frame.linedefined);
            let heat = tiering.heat.entry(key).or_default();
            std::mem::replace(heat, heat.saturating_add(added))
        });
        if before < HOT && before + added >= HOT && ffi::lua_iscfunction(state, -1) == 0 {
            generate(state);
        }
        ffi::lua_pop(state, 1);
    }
}
