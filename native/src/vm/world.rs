//! A Luau state in which the engine has booted. Each job starts from a snapshot of it.

use std::ffi::{CStr, c_int};

use mlua::ffi::{self, lua_State};

use super::memory::{self, Heap};
use super::{bytecode, channel, chunks, coverage, host, supervisor, tiering};

/// Lets a job grow the heap to several times the snapshot before the first collection.
const FIRST_COLLECTION_GOAL: c_int = 500;

pub struct World {
    /// The source of the chunk that says how it was prepared.
    pub template: Option<Vec<u8>>,
    /// The function that runs a job lies at the bottom of its stack.
    state: *mut lua_State,
    heap: *mut Heap,
}

/// Ends the process with the error on top of the stack, unless `step` succeeds.
unsafe fn supervised(state: *mut lua_State, step: impl FnOnce() -> bool) {
    unsafe {
        supervisor::watch(state);
        let succeeded = step();
        supervisor::release();
        if !succeeded {
            let message = ffi::luaL_tolstring(state, -1, std::ptr::null_mut());
            channel::abort("crash", CStr::from_ptr(message).to_bytes());
        }
    }
}

unsafe fn push_data(state: *mut lua_State, source: &[u8]) -> bool {
    unsafe {
        host::push_chunk(state, b"job", &bytecode::compile(source))
            && ffi::lua_pcall(state, 0, 1, 0) == ffi::LUA_OK
    }
}

/// Calls the function at the bottom of the stack with the data, and keeps what it returns.
unsafe fn call_with(state: *mut lua_State, data: &[u8]) -> bool {
    unsafe { push_data(state, data) && ffi::lua_pcall(state, 1, 1, 0) == ffi::LUA_OK }
}

unsafe fn boot(state: *mut lua_State, preload: Option<&str>) -> bool {
    let name = b"studless/boot";
    let entry =
        chunks::find(b"engine/boot", name).unwrap_or_else(|why| channel::abort("crash", &why));
    unsafe {
        if !host::push_chunk(state, name, &entry.bytecode) {
            return false;
        }
        host::push_table(state);
        if let Some(path) = preload {
            ffi::lua_pushlstring(state, path.as_ptr().cast(), path.len());
        }
        ffi::lua_pcall(state, ffi::lua_gettop(state) - 1, 1, 0) == ffi::LUA_OK
    }
}

impl World {
    /// This needs nothing from the tool, so it runs while the tool reads the project.
    pub fn boot(memory_limit: usize, preload: Option<&str>) -> Self {
        coverage::forget_loaded();
        let heap = Box::into_raw(Box::new(Heap::new(memory_limit)));
        // SAFETY: the heap outlives the state, which is used on this thread alone.
        unsafe {
            let state = ffi::lua_newstate(memory::allocate, heap.cast());
            // So that `tostring` of a table is the same in every run.
            let start = (*heap).start() as u64;
            ffi::lua_setpointerencodekey(state, 0, 1, 0, start.wrapping_neg());
            ffi::luaL_openlibs(state);
            // Freeze the libraries, as in Roblox. The engine still has to add its globals.
            ffi::luaL_sandbox(state, 1);
            ffi::lua_setreadonly(state, ffi::LUA_GLOBALSINDEX, 0);

            ffi::lua_gc(state, ffi::LUA_GCSTOP, 0);
            supervised(state, || boot(state, preload));
            Self {
                template: None,
                state,
                heap,
            }
        }
    }

    /// Readies a world that has just booted for the jobs of one template.
    pub fn prepare(&mut self, template: Vec<u8>) {
        let state = self.state;
        // SAFETY: as in `boot`.
        unsafe {
            supervised(state, || call_with(state, &template));
            coverage::report(state, true);
            let usual_goal = ffi::lua_gc(state, ffi::LUA_GCSETGOAL, FIRST_COLLECTION_GOAL);
            ffi::lua_gc(state, ffi::LUA_GCCOLLECT, 0);
            ffi::lua_gc(state, ffi::LUA_GCSETGOAL, usual_goal);
            (*self.heap).take_snapshot();
        }
        self.template = Some(template);
    }

    /// `job` is the source of a chunk that returns the job's details.
    pub fn run(&mut self, job: &[u8]) {
        let state = self.state;
        tiering::begin_job();
        host::begin_job();
        // SAFETY: as in `boot`. Machine code is all that Luau keeps outside the heap.
        unsafe {
            supervised(state, || call_with(state, job));
            coverage::report(state, false);
            channel::send(channel::DONE, b"", b"");
            channel::flush();
            if tiering::end_job() {
                ffi::lua_close(state);
            }
            (*self.heap).restore_snapshot();
        }
    }
}

impl Drop for World {
    fn drop(&mut self) {
        // SAFETY: `boot` made it with `Box::into_raw`, and the state is never used again.
        drop(unsafe { Box::from_raw(self.heap) });
    }
}
