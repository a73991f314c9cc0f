//! The table that the engine gets as `space`. The first argument of each function is a scene's id.

use std::cell::RefCell;
use std::ffi::{CStr, c_int};

use mlua::ffi::{self, lua_State};
use rapier3d_f64::prelude::*;

use super::joints::Motor;
use super::memory;
use super::navigation::{Agent, Layout, Mesh};
use super::queries::Hit;
use super::scene::{Part, Scene, Slots, Surface};
use super::shapes;
use super::stack::{self, Call};

thread_local! {
    static SCENES: RefCell<Slots<Box<Scene>>> = RefCell::default();
    static MESHES: RefCell<Slots<Mesh>> = RefCell::default();
}

pub fn clear() {
    SCENES.take();
    MESHES.take();
    memory::reset();
}

fn change(call: &mut Call, apply: impl FnOnce(&mut Scene, &mut Call)) {
    let id = call.id();
    memory::counted(call.heap_bytes(), || {
        SCENES.with_borrow_mut(|scenes| apply(scenes.slot(id).get_or_insert_default(), call))
    })
}

fn read(call: &mut Call, look: impl FnOnce(&Scene, &mut Call)) {
    let id = call.id();
    memory::counted(call.heap_bytes(), || {
        SCENES.with_borrow_mut(|scenes| scenes.slot(id).get_or_insert_default().refresh())
    });
    SCENES.with_borrow(|scenes| look(&scenes[id], call))
}

/// A kind, a size and a pose.
fn solid(call: &mut Call) -> (SharedShape, Pose) {
    let (shape, turn) = shapes::solid(call.id(), call.vector());
    (shape, call.pose() * turn)
}

fn push_hit(call: &Call, hit: Option<Hit>) {
    let Some(hit) = hit else { return };
    call.push_number(hit.part);
    call.push_number(hit.distance);
    call.push_vector(hit.normal);
    call.push_vector(hit.point);
}

fn areas(call: &mut Call) -> Vec<(u32, u8)> {
    let pairs = call.numbers();
    pairs
        .chunks(2)
        .map(|pair| (pair[0] as u32, pair[1] as u8))
        .collect()
}

fn set_part(scene: &mut Scene, call: &mut Call) {
    let (id, body, (shape, offset), flags) = (call.id(), call.id(), solid(call), call.id());
    let [member, filter] = [call.id(), call.id()].map(Group::from_bits_retain);
    let surface = Surface {
        groups: InteractionGroups::new(member, filter, InteractionTestMode::And),
        friction: call.number(),
        friction_weight: call.number(),
        bounce: call.number(),
        bounce_weight: call.number(),
    };
    scene.set_part(
        id,
        Part {
            body,
            shape,
            offset,
            flags,
            surface,
        },
    );
}

fn set_body(scene: &mut Scene, call: &mut Call) {
    let (id, kind) = (call.id(), call.id());
    scene.set_belt(id, [call.vector(), call.vector()]);
    let motion = &mut scene.body(id).motion;
    motion.is_described = true;
    motion.kind = kind;
    let mass = call.number();
    if mass > 0. {
        motion.mass = MassProperties::with_inertia_matrix(call.vector(), mass, call.matrix());
        motion.spin_damping = call.number();
    }
}

fn place(scene: &mut Scene, call: &mut Call) {
    let id = call.id();
    scene.set_pose(id, call.pose());
    let motion = &mut scene.body(id).motion;
    motion.has_slid = call.flag() && (motion.has_slid || !motion.is_placed);
    motion.is_placed = true;
}

fn motion(scene: &Scene, call: &mut Call) {
    let body = &scene.dynamics.world.bodies[scene.dynamics.bodies[call.id()]];
    call.push_pose(body.position());
    call.push_vector(body.linvel());
    call.push_vector(body.angvel());
    call.push_flag(body.is_sleeping());
}

fn build_mesh(scene: &Scene, call: &mut Call) {
    let id = call.id();
    let built = memory::counted(call.heap_bytes(), || {
        let layout = Layout {
            bounds: Aabb::new(call.vector(), call.vector()),
            cell: call.number(),
            solids: areas(call),
            zones: areas(call),
        };
        let agent = Agent {
            radius: call.number(),
            height: call.number(),
            climb: call.number(),
            flatness: call.number(),
        };
        let mesh = Mesh::build(scene, &layout, &agent);
        let built = mesh.is_some();
        MESHES.with_borrow_mut(|meshes| *meshes.slot(id) = mesh);
        built
    });
    call.push_flag(built);
}

fn with_mesh(call: &mut Call, look: impl FnOnce(&mut Mesh, &mut Call)) {
    MESHES.with_borrow_mut(|meshes| look(meshes.slot(call.id()).as_mut().unwrap(), call))
}

macro_rules! functions {
    ($($name:literal: $body:expr,)*) => {
        [$(($name, {
            unsafe extern "C-unwind" fn function(state: *mut lua_State) -> c_int {
                unsafe { stack::run(state, $body) }
            }
            function as ffi::lua_CFunction
        })),*]
    };
}

#[rustfmt::skip]
const FUNCTIONS: &[(&CStr, ffi::lua_CFunction)] = &functions! {
    c"dropScene": |call| change(call, |scene, _| *scene = Scene::default()),
    c"setBody": |call| change(call, set_body),
    c"removeBody": |call| change(call, |scene, call| scene.remove_body(call.id())),
    c"setPart": |call| change(call, set_part),
    c"removePart": |call| change(call, |scene, call| scene.remove_part(call.id())),
    c"place": |call| change(call, place),

    c"castRay": |call| read(call, |scene, call| {
        let hit = scene.cast_ray(call.vector(), call.vector(), call.predicate());
        push_hit(call, hit)
    }),
    c"castShape": |call| read(call, |scene, call| {
        let (shape, pose) = solid(call);
        let hit = scene.cast_shape(&*shape, &pose, call.vector(), call.id(), call.predicate());
        push_hit(call, hit)
    }),
    c"overlap": |call| read(call, |scene, call| {
        let (shape, pose) = solid(call);
        let ids = scene.overlap(&*shape, &pose, call.number(), call.id(), call.id());
        call.push_list(ids, Call::push_number)
    }),
    c"touching": |call| read(call, |scene, call| {
        let pairs = scene.touching(call.id(), call.number(), call.vector());
        call.push_list(pairs, Call::push_number)
    }),
    c"closestPoint": |call| {
        let ((shape, pose), point) = (solid(call), call.vector());
        call.push_vector(shape.project_point(&pose, point, true).point)
    },

    c"setVelocity": |call| change(call, |scene, call| {
        let body = scene.body(call.id());
        body.motion.velocity = Some((call.vector(), call.vector()))
    }),
    c"push": |call| change(call, |scene, call| {
        scene.push(call.id(), call.vector(), call.vector(), call.flag())
    }),
    c"setExempt": |call| change(call, |scene, call| {
        let (a, b) = (call.id(), call.id());
        let (pair, exempt) = ((a.min(b), a.max(b)), &mut scene.dynamics.exempt);
        if call.flag() { exempt.insert(pair) } else { exempt.remove(&pair) };
        // Rapier looks again only at colliders that have changed.
        scene.dynamics.changed_parts.add(a);
    }),
    c"setJoint": |call| change(call, |scene, call| {
        let (id, ends) = (call.id(), [(call.id(), call.pose()), (call.id(), call.pose())]);
        scene.dynamics.set_joint(id, ends, call.id(), call.id())
    }),
    c"removeJoint": |call| change(call, |scene, call| scene.dynamics.remove_joint(call.id())),
    c"setLimits": |call| change(call, |scene, call| {
        scene.dynamics.set_limits(call.id(), call.id(), [call.number(), call.number()])
    }),
    c"setMotor": |call| change(call, |scene, call| {
        let (id, axis) = (call.id(), call.id());
        let [position, velocity, stiffness, damping, max_force] = [(); 5].map(|_| call.number());
        scene.dynamics.set_motor(id, axis, Motor { position, velocity, stiffness, damping, max_force })
    }),
    c"step": |call| change(call, |scene, call| scene.step(call.number(), call.vector())),
    c"moved": |call| {
        let moved = SCENES.with_borrow(|scenes| Vec::from_iter(scenes[call.id()].dynamics.moved.iter().copied()));
        call.push_list(moved, Call::push_number)
    },
    c"motion": |call| SCENES.with_borrow(|scenes| motion(&scenes[call.id()], call)),

    c"buildMesh": |call| read(call, build_mesh),
    c"dropMesh": |call| memory::counted(0, || MESHES.with_borrow_mut(|meshes| *meshes.slot(call.id()) = None)),
    c"meshEdges": |call| with_mesh(call, |mesh, call| call.push_list(mesh.edges.clone(), Call::push_vector)),
    c"linkMesh": |call| memory::counted(call.heap_bytes(), || {
        with_mesh(call, |mesh, call| mesh.link(&call.vectors(), &call.numbers()))
    }),
    c"groundNear": |call| with_mesh(call, |mesh, call| {
        if let Some(point) = mesh.ground_near(call.vector(), call.vector()) {
            call.push_vector(point)
        }
    }),
    c"findPath": |call| with_mesh(call, |mesh, call| {
        let path = mesh.find_path(call.vector(), call.vector(), &call.numbers());
        let (corners, are_linked) = path.unwrap_or_default().into_iter().unzip();
        call.push_list(corners, Call::push_vector);
        call.push_list(are_linked, Call::push_flag)
    }),
};

/// # Safety
/// The state has room for two values.
pub unsafe fn push_table(state: *mut lua_State) {
    unsafe {
        ffi::lua_createtable(state, 0, FUNCTIONS.len() as c_int);
        for &(name, function) in FUNCTIONS {
            ffi::lua_pushcfunctiond(state, function, name.as_ptr());
            ffi::lua_setfield(state, -2, name.as_ptr());
        }
    }
}
