//! Reads a call's arguments in order, and pushes its results.

use std::ffi::c_int;
use std::panic::{AssertUnwindSafe, catch_unwind};

use mlua::ffi::{self, lua_State};
use rapier3d_f64::prelude::{Matrix, Pose, Rotation, Vector};

/// Its methods panic on a wrong argument, since Luau's own errors must not cross Rust's frames.
pub struct Call {
    state: *mut lua_State,
    position: c_int,
}

/// # Safety
/// `state` is running a C function.
pub unsafe fn run(state: *mut lua_State, body: fn(&mut Call)) -> c_int {
    unsafe {
        let arguments = ffi::lua_gettop(state);
        let mut call = Call { state, position: 0 };
        if catch_unwind(AssertUnwindSafe(|| body(&mut call))).is_err() {
            crate::vm::abort("crash", b"The physics engine has failed");
        }
        ffi::lua_gettop(state) - arguments
    }
}

// SAFETY: a `Call` exists only inside `run`, and pushes fewer values than a C function has room for.
impl Call {
    fn next(&mut self) -> c_int {
        self.position += 1;
        self.position
    }

    pub fn heap_bytes(&self) -> isize {
        unsafe { ffi::lua_gc(self.state, ffi::LUA_GCCOUNT, 0) as isize * 1024 }
    }

    pub fn number(&mut self) -> f64 {
        unsafe { ffi::lua_tonumber(self.state, self.next()) }
    }

    pub fn id(&mut self) -> u32 {
        self.number() as u32
    }

    pub fn flag(&mut self) -> bool {
        unsafe { ffi::lua_toboolean(self.state, self.next()) != 0 }
    }

    pub fn vector(&mut self) -> Vector {
        let position = self.next();
        self.vector_at(position)
    }

    fn vector_at(&self, position: c_int) -> Vector {
        let components = unsafe { ffi::lua_tovector(self.state, position).cast::<[f32; 3]>() };
        Vector::from_array(unsafe { components.as_ref() }.unwrap().map(f64::from))
    }

    /// Three columns.
    pub fn matrix(&mut self) -> Matrix {
        Matrix::from_cols(self.vector(), self.vector(), self.vector())
    }

    /// A position, and the columns of a rotation.
    pub fn pose(&mut self) -> Pose {
        let position = self.vector();
        Pose::from_parts(position, Rotation::from_mat3(&self.matrix()).normalize())
    }

    fn list<Item>(&mut self, read: impl Fn(&Self) -> Item) -> Vec<Item> {
        let (state, position) = (self.state, self.next());
        assert!(unsafe { ffi::lua_istable(state, position) } != 0);
        (1..=unsafe { ffi::lua_objlen(state, position) } as c_int)
            .map(|index| unsafe {
                ffi::lua_rawgeti_(state, position, index);
                let item = read(self);
                ffi::lua_pop(state, 1);
                item
            })
            .collect()
    }

    pub fn numbers(&mut self) -> Vec<f64> {
        self.list(|call| unsafe { ffi::lua_tonumber(call.state, -1) })
    }

    pub fn vectors(&mut self) -> Vec<Vector> {
        self.list(|call| call.vector_at(-1))
    }

    /// A function of a part's id. It must not call back into the scene.
    pub fn predicate(&mut self) -> impl Fn(u32) -> bool + use<> {
        let (state, position) = (self.state, self.next());
        move |id| unsafe {
            ffi::lua_pushvalue(state, position);
            ffi::lua_pushnumber(state, id.into());
            assert_eq!(ffi::lua_pcall(state, 1, 1, 0), ffi::LUA_OK);
            let holds = ffi::lua_toboolean(state, -1) != 0;
            ffi::lua_pop(state, 1);
            holds
        }
    }

    pub fn push_number(&self, value: impl Into<f64>) {
        unsafe { ffi::lua_pushnumber(self.state, value.into()) }
    }

    pub fn push_flag(&self, value: bool) {
        unsafe { ffi::lua_pushboolean(self.state, value.into()) }
    }

    pub fn push_vector(&self, value: Vector) {
        let [x, y, z] = value.to_array().map(|component| component as f32);
        unsafe { ffi::lua_pushvector(self.state, x, y, z) }
    }

    pub fn push_pose(&self, pose: &Pose) {
        let turn = Matrix::from_quat(pose.rotation);
        for column in [pose.translation, turn.x_axis, turn.y_axis, turn.z_axis] {
            self.push_vector(column);
        }
    }

    /// Pushes nil for an empty list, which spares Luau a table in most frames.
    pub fn push_list<Item>(&self, items: Vec<Item>, push: impl Fn(&Self, Item)) {
        if items.is_empty() {
            return unsafe { ffi::lua_pushnil(self.state) };
        }
        unsafe { ffi::lua_createtable(self.state, items.len() as c_int, 0) };
        for (index, item) in (1..).zip(items) {
            push(self, item);
            unsafe { ffi::lua_rawseti_(self.state, -2, index) };
        }
    }
}
