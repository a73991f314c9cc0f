//! Userdata that hold a few vectors or numbers in themselves, and share one metatable.

use std::ffi::{c_char, c_int, c_void};

use mlua::ffi::{self, lua_State};

/// Lower tags are for `wrap` and the like.
const FIRST_TAG: c_int = 8;

type Field = unsafe extern "C" fn(value: *mut c_void, result: *mut c_void);

// Luau calls a field's function without a frame, and before it looks at the metatable.
unsafe extern "C" {
    fn lua_registeruserdatadirectfieldget(
        state: *mut lua_State,
        tag: c_int,
        name: *const c_char,
        get: Field,
    );
    fn lua_userdatadirectfield_setnumber(result: *mut c_void, number: f64);
    fn lua_userdatadirectfield_setvector(result: *mut c_void, x: f32, y: f32, z: f32);
}

unsafe extern "C" fn number<N: Copy + Into<f64>, const AT: usize>(
    value: *mut c_void,
    result: *mut c_void,
) {
    unsafe { lua_userdatadirectfield_setnumber(result, (*value.cast::<N>().add(AT)).into()) }
}

unsafe extern "C" fn vector<const AT: usize>(value: *mut c_void, result: *mut c_void) {
    unsafe {
        let [x, y, z] = *value.cast::<[f32; 3]>().add(AT);
        lua_userdatadirectfield_setvector(result, x, y, z)
    }
}

trait Slot: Copy {
    unsafe fn check(state: *mut lua_State, index: c_int) -> Self;
    unsafe fn push(self, state: *mut lua_State);
}

impl Slot for f64 {
    unsafe fn check(state: *mut lua_State, index: c_int) -> Self {
        unsafe { ffi::luaL_checknumber(state, index) }
    }
    unsafe fn push(self, state: *mut lua_State) {
        unsafe { ffi::lua_pushnumber(state, self) }
    }
}

impl Slot for [f32; 3] {
    unsafe fn check(state: *mut lua_State, index: c_int) -> Self {
        unsafe { *ffi::luaL_checkvector(state, index).cast() }
    }
    unsafe fn push(self, state: *mut lua_State) {
        unsafe { ffi::lua_pushvector(state, self[0], self[1], self[2]) }
    }
}

unsafe fn own_tag(state: *mut lua_State) -> c_int {
    unsafe { ffi::lua_tonumber(state, ffi::lua_upvalueindex(1)) as c_int }
}

unsafe extern "C-unwind" fn create<S: Slot, const N: usize>(state: *mut lua_State) -> c_int {
    unsafe {
        let slots: [S; N] = std::array::from_fn(|at| S::check(state, at as c_int + 1));
        let value =
            ffi::lua_newuserdatataggedwithmetatable(state, size_of_val(&slots), own_tag(state));
        value.cast::<[S; N]>().write(slots);
    }
    1
}

unsafe extern "C-unwind" fn read<S: Slot, const N: usize>(state: *mut lua_State) -> c_int {
    unsafe {
        let (tag, given) = (own_tag(state), ffi::lua_gettop(state).min(2));
        for index in 1..=given {
            match ffi::lua_touserdatatagged(state, index, tag)
                .cast::<[S; N]>()
                .as_ref()
            {
                Some(slots) => slots.iter().for_each(|slot| slot.push(state)),
                None => return (index - 1) * N as c_int,
            }
        }
        given * N as c_int
    }
}

fn functions<S: Slot, const N: usize>() -> [ffi::lua_CFunction; 2] {
    [create::<S, N>, read::<S, N>]
}

pub unsafe extern "C-unwind" fn packer(state: *mut lua_State) -> c_int {
    unsafe {
        let kind = std::ffi::CStr::from_ptr(ffi::luaL_checkstring(state, 2));
        let (functions, fields): (_, &[Field]) =
            match (kind.to_bytes(), ffi::luaL_checknumber(state, 3) as usize) {
                (b"vector", 1) => (
                    functions::<[f32; 3], 1>(),
                    &[number::<f32, 0>, number::<f32, 1>, number::<f32, 2>],
                ),
                (b"vector", 4) => (
                    functions::<[f32; 3], 4>(),
                    &[vector::<0>, vector::<1>, vector::<2>, vector::<3>],
                ),
                (b"number", 2) => (functions::<f64, 2>(), &[number::<f64, 0>, number::<f64, 1>]),
                (b"number", 4) => (functions::<f64, 4>(), &[]),
                _ => ffi::luaL_argerror(state, 3, c"no such layout".as_ptr()),
            };
        let names = 4..=ffi::lua_gettop(state);
        let mut tag = FIRST_TAG;
        loop {
            ffi::lua_getuserdatametatable(state, tag);
            if ffi::lua_isnil(state, -1) != 0 {
                break;
            }
            ffi::lua_pop(state, 1);
            tag += 1;
        }
        for (name, &get) in names.zip(fields) {
            lua_registeruserdatadirectfieldget(state, tag, ffi::luaL_checkstring(state, name), get);
        }
        ffi::lua_pushvalue(state, 1);
        ffi::lua_setuserdatametatable(state, tag);
        for function in functions {
            ffi::lua_pushnumber(state, tag.into());
            ffi::lua_pushcclosure(state, function, 1);
        }
    }
    2
}
