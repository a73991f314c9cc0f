//! Luau's heap. It counts, so that runaway memory ends a job and not the machine. And it can go
//! back to a snapshot, which is far quicker than booting the engine in a new state.

use std::ffi::c_void;
use std::ptr::null_mut;

use super::arena::{Arena, Snapshot};
use super::{channel, supervisor, tiering};

pub struct Heap {
    arena: Arena,
    limit: usize,
    used: usize,
    /// With how much of it was in use.
    snapshot: Option<(Snapshot, usize)>,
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
        }
    }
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
    if new_size > old_size && wanted > heap.limit {
        // The stack can only be read at the next safe point. Until then, allow some slack.
        supervisor::report_memory_exhausted();
        if wanted > heap.limit * 2 {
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
