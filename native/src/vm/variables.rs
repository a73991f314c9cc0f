//! Reads the variables of functions and threads, which Luau's `debug` library does not offer.

use std::ffi::{c_char, c_int};

use mlua::ffi::{self, lua_State};

/// Moves the value on top of the stack into the list below it, as `{ name, value }`.
unsafe fn append(state: *mut lua_State, name: *const c_char, position: c_int) {
    unsafe {
        ffi::lua_createtable(state, 2, 0);
        ffi::lua_insert(state, -2);
        ffi::lua_rawseti_(state, -2, 2);
        ffi::lua_pushstring(state, name);
        ffi::lua_rawseti_(state, -2, 1);
        ffi::lua_rawseti_(state, -2, position);
    }
}

/// Returns a function's upvalues, or the locals of a thread at a level of its stack.
///
/// # Safety
/// Luau calls it.
pub unsafe extern "C-unwind" fn variables_of(state: *mut lua_State) -> c_int {
    unsafe {
        let thread = ffi::lua_tothread(state, 1);
        let level = ffi::luaL_optinteger_(state, 2, 0);
        ffi::luaL_checkany(state, 1);
        ffi::lua_createtable(state, 0, 0);
        for position in 1.. {
            let name = if thread.is_null() {
                ffi::lua_getupvalue(state, 1, position)
            } else if ffi::lua_checkstack(thread, 1) != 0 {
                ffi::lua_getlocal(thread, level, position)
            } else {
                break;
            };
            if name.is_null() {
                break;
            }
            if !thread.is_null() {
                ffi::lua_xmove(thread, state, 1);
            }
            append(state, name, position);
        }
    }
    1
}
