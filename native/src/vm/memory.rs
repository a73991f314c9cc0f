//! Luau's heap. It counts, so that runaway memory ends a job and not the machine. And it can go
//! back to a snapshot, which is far quicker than booting the engine in a new state.

use std::ffi::c_void;
use std::ptr::null_mut;

use mlua::ffi::{self, lua_State};

use super::arena::{Arena, Snapshot};
use super::{channel, supervisor, tiering};

pub struct Heap {
    arena: Arena,
    limit: usize,
    used: usize,
    /// Past this much, garbage is collected at once, so that it is not taken for runaway memory.
    crowded: usize,
    /// With how much of it was in use.
    snapshot: Option<(Snapshot, usize)>,
}

/// It leaves room for scenes, which share the limit.
fn usually_crowded(limit: usize) -> usize {
    limit / 10 * 7
}

impl Heap {
    pub fn new(limit: usize) -> Self {
        // Room for the slack that `allocate` allows, and for gaps.
        let arena = Arena::new(limit * 4).unwrap_or_else(|error| {
            let cause = format!("No address space is left for Luau's heap: {error}");
            channel::abort("crash", cause.as_bytes())
        });
        Self {
            arena,
            limit,
            used: 0,
            crowded: usually_crowded(limit),
            snapshot: None,
        }
    }

    pub fn start(&self) -> usize {
        self.arena.start()
    }

    pub fn take_snapshot(&mut self) {
        self.snapshot = Some((self.arena.snapshot(), self.used));
    }

    /// # Safety
    /// Luau is not running, and holds nothing outside this heap.
    pub unsafe fn restore_snapshot(&mut self) {
        if let Some((snapshot, used)) = &self.snapshot {
            unsafe { self.arena.restore(snapshot) };
            self.used = *used;
            self.crowded = usually_crowded(self.limit);
        }
    }
}

/// Collects all garbage, and says whether that leaves room to go on.
///
/// # Safety
/// The state stands at a safe point, and its allocator is `allocate`.
pub unsafe fn make_room(state: *mut lua_State) -> bool {
    let mut heap = null_mut();
    let heap = unsafe {
        ffi::lua_gc(state, ffi::LUA_GCCOLLECT, 0);
        ffi::lua_getallocf(state, &mut heap);
        &mut *heap.cast::<Heap>()
    };
    let is_mostly_live = heap.used > heap.limit / 2;
    heap.crowded = if is_mostly_live {
        heap.limit
    } else {
        usually_crowded(heap.limit)
    };
    // With less room it would do little but collect.
    heap.used < heap.limit / 20 * 19
}

/// # Safety
/// `heap` points at a live `Heap`, and the rest follows the contract of `lua_Alloc`.
pub unsafe extern "C" fn allocate(
    heap: *mut c_void,
    block: *mut c_void,
    old_size: usize,
    new_size: usize,
) -> *mut c_void {
    let heap = unsafe { &mut *heap.cast::<Heap>() };
    let wanted = (heap.used - old_size).saturating_add(new_size);
    if new_size > old_size && wanted > heap.crowded {
        // Nothing can be done before the next safe point. Until then, allow some slack.
        supervisor::report_crowding();
        if wanted > heap.limit * 2 {
            supervisor::report_memory_exhausted();
            return null_mut();
        }
    }
    if tiering::count_allocation(new_size) {
        supervisor::request_interrupt();
    }
    let resized = unsafe { heap.arena.resize(block.cast(), new_size) };
    if new_size == 0 || resized.is_some() {
        heap.used = wanted;
    }
    resized.map_or(null_mut(), |block| block.as_ptr().cast())
}
