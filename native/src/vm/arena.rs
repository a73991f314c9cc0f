//! The memory that Luau's heap lies in.
//!
//! Luau orders a table whose keys are instances, tables or functions by the low 32 bits of their
//! addresses. This region starts where those bits are zero, and the same requests always get the
//! same blocks of it, so that order is the same in every run.

use std::alloc::Layout;
use std::ptr::{self, NonNull};

use mmap_rs::{MmapFlags, MmapMut, MmapOptions, ReservedMut};

const ALIGNMENT: usize = 16;
const START_ALIGNMENT: usize = 1 << 32;

/// The allocator gets the region in steps of this size. A snapshot copies all that it has got.
const GROWTH: usize = 256 << 10;

/// Up to here, clearing a huge page would cost more than it saves.
const SMALL_HEAP: usize = 4 << 20;

type Allocator = rlsf::Tlsf<'static, u32, u32, 28, 32>;

pub struct Arena {
    allocator: Box<Allocator>,
    start: *mut u8,
    /// How many bytes the allocator has been given.
    extent: usize,
    /// How many can be written to. Windows charges for these, and not for the rest.
    committed: usize,
    mappings: Vec<MmapMut>,
    reserved: ReservedMut,
}

pub struct Snapshot {
    allocator: Box<Allocator>,
    bytes: Box<[u8]>,
}

/// Only advice. Luau's pointers lead all over a large heap, and so miss small pages' translations.
#[cfg(target_os = "linux")]
fn prefer_huge_pages(start: usize, length: usize) {
    // SAFETY: it changes no contents.
    unsafe { libc::madvise(start as *mut _, length, libc::MADV_HUGEPAGE) };
}

#[cfg(not(target_os = "linux"))]
fn prefer_huge_pages(_: usize, _: usize) {}

impl Arena {
    pub fn new(capacity: usize) -> Result<Self, mmap_rs::Error> {
        let mut reserved = MmapOptions::new(capacity + START_ALIGNMENT)?
            .with_flags(MmapFlags::NO_RESERVE)
            .reserve_mut()?;
        let start = reserved.start().next_multiple_of(START_ALIGNMENT);
        if start > reserved.start() {
            reserved.split_to(start - reserved.start())?;
        }
        prefer_huge_pages(start + SMALL_HEAP, capacity - SMALL_HEAP);
        Ok(Self {
            allocator: Box::default(),
            start: start as *mut u8,
            extent: 0,
            committed: 0,
            mappings: Vec::new(),
            reserved,
        })
    }

    pub fn start(&self) -> usize {
        self.start as usize
    }

    fn grow(&mut self, wanted: usize) -> Option<()> {
        // The allocator rounds a large request up by as much as a thirty-second.
        let added = (wanted + wanted / 16).next_multiple_of(GROWTH);
        if self.extent + added > self.committed {
            let step = (self.extent + added - self.committed).max(16 * GROWTH);
            let mapping = self.reserved.split_to(step).ok()?.try_into().ok()?;
            self.mappings.push(mapping);
            self.committed += step;
        }
        // SAFETY: the block is committed, and begins where the allocator's pool ends.
        unsafe {
            let first = NonNull::new(self.start.add(self.extent))?;
            let block = NonNull::slice_from_raw_parts(first, added);
            self.extent += match self.extent {
                0 => self.allocator.insert_free_block_ptr(block)?.get(),
                _ => self.allocator.append_free_block_ptr(block),
            };
        }
        Some(())
    }

    /// Allocates, resizes or frees, as `lua_Alloc` does.
    ///
    /// # Safety
    /// `block` is null, or a block of this arena.
    pub unsafe fn resize(&mut self, block: *mut u8, size: usize) -> Option<NonNull<u8>> {
        let layout = Layout::from_size_align(size, ALIGNMENT).ok()?;
        loop {
            let resized = match NonNull::new(block) {
                None if size == 0 => return None,
                None => self.allocator.allocate(layout),
                Some(block) if size == 0 => {
                    unsafe { self.allocator.deallocate(block, ALIGNMENT) };
                    return None;
                }
                Some(block) => unsafe { self.allocator.reallocate(block, layout) },
            };
            if resized.is_some() {
                return resized;
            }
            self.grow(size)?;
        }
    }

    pub fn snapshot(&self) -> Snapshot {
        // SAFETY: the allocator is plain data, and the bytes are committed.
        unsafe {
            Snapshot {
                allocator: Box::new(ptr::read(&*self.allocator)),
                bytes: std::slice::from_raw_parts(self.start, self.extent).into(),
            }
        }
    }

    /// # Safety
    /// The snapshot is this arena's, and nothing holds a block that was made after it.
    pub unsafe fn restore(&mut self, snapshot: &Snapshot) {
        self.extent = snapshot.bytes.len();
        unsafe {
            ptr::copy_nonoverlapping(&*snapshot.allocator, &mut *self.allocator, 1);
            ptr::copy_nonoverlapping(snapshot.bytes.as_ptr(), self.start, self.extent);
        }
    }
}
