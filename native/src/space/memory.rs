//! Counts what scenes allocate, so that it shares the job's limit with Luau's heap.

use std::alloc::{GlobalAlloc, Layout};
use std::cell::Cell;

thread_local! {
    static LIMIT: Cell<isize> = const { Cell::new(isize::MAX) };
    static USED: Cell<isize> = const { Cell::new(0) };
    /// What Luau's heap leaves of the limit. It is set only while a scene is being changed.
    static ROOM: Cell<Option<isize>> = const { Cell::new(None) };
}

pub fn set_limit(bytes: usize) {
    LIMIT.set(bytes.try_into().unwrap_or(isize::MAX));
}

pub fn reset() {
    USED.set(0);
}

/// Counts what `change` allocates and frees. It must not run Luau, nor return what it allocated.
pub fn counted<T>(heap_bytes: isize, change: impl FnOnce() -> T) -> T {
    struct Stop;
    impl Drop for Stop {
        fn drop(&mut self) {
            ROOM.set(None);
        }
    }
    let _stop = Stop;
    ROOM.set(Some(LIMIT.get() - heap_bytes));
    change()
}

fn count(bytes: isize) {
    let Some(room) = ROOM.get() else { return };
    USED.set(USED.get() + bytes);
    if bytes > 0 && USED.get() > room {
        // One step of a pile of bodies can take gigabytes before Luau reaches a safe point.
        ROOM.set(None);
        crate::vm::abort("memory", b"");
    }
}

pub struct Counting<Inner>(pub Inner);

// SAFETY: every call goes to the inner allocator unchanged.
unsafe impl<Inner: GlobalAlloc> GlobalAlloc for Counting<Inner> {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(layout.size() as isize);
        unsafe { self.0.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        count(layout.size() as isize);
        unsafe { self.0.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(size as isize - layout.size() as isize);
        unsafe { self.0.realloc(block, layout, size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(-(layout.size() as isize));
        unsafe { self.0.dealloc(block, layout) }
    }
}
