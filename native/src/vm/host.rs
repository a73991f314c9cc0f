//! The functions that the engine gets from its VM. `engine/host.d.ts` describes each.

use std::cell::Cell;
use std::ffi::{CStr, CString, c_int};
use std::time::Instant;

use mlua::ffi::{self, lua_State};

use super::coverage::{self, Load};
use super::{bytecode, channel, chunks, packed, supervisor, tiering, variables};

/// Tells the engine's userdata from what `newproxy` makes.
const WRAPPED_TAG: c_int = 1;

/// Where a userdata's own metatable keeps its data.
const DATA_SLOT: c_int = 1;

const ENVIRONMENT_ARGUMENT: c_int = 3;

thread_local! {
    static JOB_STARTED: Cell<Instant> = Cell::new(Instant::now());
}

pub fn begin_job() {
    JOB_STARTED.set(Instant::now());
}

/// # Safety
/// The state has room for three values.
pub unsafe fn push_table(state: *mut lua_State) {
    let functions: [(&CStr, ffi::lua_CFunction); 11] = [
        (c"load", load),
        (c"compile", compile),
        (c"emit", emit),
        (c"watchdog", watchdog),
        (c"holdSteady", hold_steady),
        (c"findHotCode", find_hot_code),
        (c"wrap", wrap),
        (c"unwrap", unwrap),
        (c"variablesOf", variables::variables_of),
        (c"packer", packed::packer),
        (c"setVectorMetatable", set_vector_metatable),
    ];
    unsafe {
        ffi::lua_createtable(state, 0, 16);
        for (name, function) in functions {
            // The world's globals, for chunks that bring no environment of their own.
            ffi::lua_pushvalue(state, ffi::LUA_GLOBALSINDEX);
            ffi::lua_pushcclosured(state, function, name.as_ptr(), 1);
            ffi::lua_setfield(state, -2, name.as_ptr());
        }
        crate::space::push_table(state);
        ffi::lua_setfield(state, -2, c"space".as_ptr());
    }
}

/// Pushes the chunk's function, or else its syntax error.
///
/// # Safety
/// The bytecode comes from Luau's compiler.
pub unsafe fn push_chunk(state: *mut lua_State, name: &[u8], bytecode: &[u8]) -> bool {
    let printable = name.iter().copied().filter(|&byte| byte != 0);
    let name = CString::new([b'='].into_iter().chain(printable).collect::<Vec<_>>()).unwrap();
    unsafe {
        ffi::luau_load(
            state,
            name.as_ptr(),
            bytecode.as_ptr().cast(),
            bytecode.len(),
            0,
        ) == 0
    }
}

unsafe fn bytes_at<'a>(state: *mut lua_State, index: c_int) -> &'a [u8] {
    let mut length = 0;
    unsafe {
        let start = ffi::luaL_checklstring(state, index, &mut length);
        std::slice::from_raw_parts(start.cast(), length)
    }
}

/// Returns `nil` and the message that is on top of the stack.
unsafe fn return_failure(state: *mut lua_State) -> c_int {
    unsafe {
        ffi::lua_pushnil(state);
        ffi::lua_insert(state, -2);
    }
    2
}

/// Luau resolves a chunk's globals as it loads, against the thread's own. So lend it the script's.
/// Without `binds_globals`, the function looks each up as it runs, and so suits any environment.
unsafe fn push_script(
    state: *mut lua_State,
    name: &[u8],
    bytecode: &[u8],
    binds_globals: bool,
) -> bool {
    unsafe {
        ffi::lua_setsafeenv(state, ENVIRONMENT_ARGUMENT, binds_globals.into());
        ffi::lua_pushvalue(state, ffi::LUA_GLOBALSINDEX);
        ffi::lua_pushvalue(state, ENVIRONMENT_ARGUMENT);
        ffi::lua_replace(state, ffi::LUA_GLOBALSINDEX);
        let loaded = push_chunk(state, name, bytecode);
        ffi::lua_insert(state, -2);
        ffi::lua_replace(state, ffi::LUA_GLOBALSINDEX);
        ffi::lua_setsafeenv(state, ENVIRONMENT_ARGUMENT, 1);
        loaded
    }
}

unsafe fn push_covered(state: *mut lua_State, script: u32, name: &[u8], bytecode: &[u8]) -> bool {
    let load = coverage::next_load(script, name);
    unsafe {
        if let Load::Shared(reference) = load {
            ffi::lua_rawgeti_(state, ffi::LUA_REGISTRYINDEX, reference);
            ffi::lua_clonefunction(state, -1);
            ffi::lua_setsafeenv(state, ENVIRONMENT_ARGUMENT, 1);
            ffi::lua_pushvalue(state, ENVIRONMENT_ARGUMENT);
            ffi::lua_setfenv(state, -2);
            return true;
        }
        let loaded = push_script(state, name, bytecode, matches!(load, Load::First));
        if loaded {
            coverage::keep(state, script, name, load);
        }
        loaded
    }
}

unsafe extern "C-unwind" fn load(state: *mut lua_State) -> c_int {
    unsafe {
        let (key, name) = (bytes_at(state, 1), bytes_at(state, 2));
        let chunk = match chunks::find(key, name) {
            Ok(chunk) => chunk,
            Err(reason) => {
                ffi::lua_pushlstring(state, reason.as_ptr().cast(), reason.len());
                return return_failure(state);
            }
        };
        let is_script = ffi::lua_istable(state, ENVIRONMENT_ARGUMENT) != 0;
        if !is_script {
            ffi::lua_settop(state, 2);
            ffi::lua_pushvalue(state, ffi::lua_upvalueindex(1));
        }
        let loaded = match chunk.covered {
            Some(script) => push_covered(state, script, name, &chunk.bytecode),
            None => push_script(state, name, &chunk.bytecode, true),
        };
        if !loaded {
            return return_failure(state);
        }
        if is_script {
            tiering::consider_script(state, chunk.bytecode.len(), chunk.asks_for_native);
        }
        1
    }
}

unsafe extern "C-unwind" fn compile(state: *mut lua_State) -> c_int {
    unsafe {
        let (source, name) = (bytes_at(state, 1), bytes_at(state, 2));
        ffi::luaL_checktype(state, ENVIRONMENT_ARGUMENT, ffi::LUA_TTABLE);
        if push_script(state, name, &bytecode::compile(source), true) {
            1
        } else {
            return_failure(state)
        }
    }
}

unsafe extern "C-unwind" fn emit(state: *mut lua_State) -> c_int {
    // The engine cannot time itself: a real time in its heap would make runs differ.
    let stamp = format!("{:.3}", JOB_STARTED.get().elapsed().as_secs_f64() * 1000.0);
    channel::send(channel::EVENT, stamp.as_bytes(), unsafe {
        bytes_at(state, 1)
    });
    0
}

unsafe extern "C-unwind" fn hold_steady(_: *mut lua_State) -> c_int {
    tiering::ignore_ticks();
    0
}

unsafe extern "C-unwind" fn find_hot_code(state: *mut lua_State) -> c_int {
    tiering::count_stretch(unsafe { ffi::luaL_checknumber(state, 1) } as u32);
    supervisor::request_interrupt();
    0
}

unsafe extern "C-unwind" fn watchdog(state: *mut lua_State) -> c_int {
    supervisor::set_deadline(unsafe { ffi::luaL_checknumber(state, 1) });
    0
}

/// Luau has no ephemerons, so data in a weak table that points back at its userdata would leak.
unsafe extern "C-unwind" fn wrap(state: *mut lua_State) -> c_int {
    unsafe {
        ffi::luaL_checktype(state, 1, ffi::LUA_TTABLE);
        ffi::luaL_checkany(state, 2);
        ffi::lua_newuserdatatagged(state, 0, WRAPPED_TAG);
        ffi::lua_clonetable(state, 1);
        ffi::lua_pushvalue(state, 2);
        ffi::lua_rawseti_(state, -2, DATA_SLOT);
        ffi::lua_setmetatable(state, -2);
    }
    1
}

unsafe extern "C-unwind" fn unwrap(state: *mut lua_State) -> c_int {
    unsafe {
        if ffi::lua_userdatatag(state, 1) == WRAPPED_TAG {
            ffi::lua_getmetatable(state, 1);
            ffi::lua_rawgeti_(state, -1, DATA_SLOT);
        } else {
            ffi::lua_pushnil(state);
        }
    }
    1
}

unsafe extern "C-unwind" fn set_vector_metatable(state: *mut lua_State) -> c_int {
    unsafe {
        ffi::luaL_checktype(state, 1, ffi::LUA_TTABLE);
        ffi::lua_pushvector(state, 0.0, 0.0, 0.0);
        ffi::lua_pushvalue(state, 1);
        ffi::lua_setmetatable(state, -2);
    }
    0
}
