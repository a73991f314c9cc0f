//! The scene's twin in rapier. It catches up at each step, so a scene that never steps pays nothing.

use indexmap::IndexSet;
use rapier3d_f64::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::contacts::Contacts;
use super::joints::Joints;
use super::scene::{SOLID, Scene, Slots};

const FIXED: u32 = 0;
/// It goes where it is put, and pushes what is in the way.
const DRIVEN: u32 = 1;
/// Dynamic, but no force turns it.
const UPRIGHT: u32 = 3;

/// Units in a metre, by which rapier scales its tolerances.
const LENGTH_UNIT: Real = 3.5;

#[derive(Default)]
pub struct Motion {
    pub kind: u32,
    pub mass: MassProperties,
    pub spin_damping: Real,
    /// How fast the surface of a fixed body runs, and turns about its origin.
    pub belt: [Vector; 2],
    /// Each is applied at the next step.
    pub velocity: Option<(Vector, Vector)>,
    pub is_placed: bool,
    /// It was driven to its place, and did not jump there.
    pub has_slid: bool,
    pub is_described: bool,
}

#[derive(Default)]
pub struct Changed(IndexSet<u32, FxBuildHasher>);

impl Changed {
    pub fn add(&mut self, id: u32) {
        self.0.insert(id);
    }
}

#[derive(Default)]
pub struct Dynamics {
    pub world: PhysicsWorld,
    pub bodies: Slots<RigidBodyHandle>,
    colliders: Slots<ColliderHandle>,
    pub joints: Joints,
    pub exempt: FxHashSet<(u32, u32)>,
    pub changed_bodies: Changed,
    pub changed_parts: Changed,
    pushed: Vec<RigidBodyHandle>,
    /// The dynamic bodies that the last step moved, or put to sleep.
    pub moved: IndexSet<u32, FxBuildHasher>,
}

impl Dynamics {
    pub fn rigid(&mut self, id: u32) -> RigidBodyHandle {
        *self.bodies.slot(id).get_or_insert_with(|| {
            (self.world).insert_body(RigidBodyBuilder::fixed().user_data(id.into()))
        })
    }

    pub fn have_collided(&self, a: u32, b: u32) -> bool {
        let pair = || (self.world).contact_pair(*self.colliders.get(a)?, *self.colliders.get(b)?);
        pair().is_some_and(|pair| pair.total_impulse_magnitude() > 0.)
    }

    fn note_awake(&mut self) {
        let awake = self
            .world
            .active_bodies()
            .filter(|(_, body)| body.is_dynamic());
        self.moved
            .extend(awake.map(|(_, body)| body.user_data as u32));
    }
}

impl Scene {
    fn send_body(&mut self, id: u32) {
        let dynamics = &mut self.dynamics;
        let Some(body) = self.bodies.slot(id) else {
            if let Some(handle) = dynamics.bodies.slot(id).take() {
                dynamics.world.remove_body(handle);
            }
            return;
        };
        let handle = dynamics.rigid(id);
        let (rigid, motion) = (&mut dynamics.world.bodies[handle], &mut body.motion);
        if std::mem::take(&mut motion.is_described) {
            let kind = match motion.kind {
                FIXED => RigidBodyType::Fixed,
                DRIVEN => RigidBodyType::KinematicPositionBased,
                _ => RigidBodyType::Dynamic,
            };
            rigid.set_body_type(kind, true);
            rigid.lock_rotations(motion.kind == UPRIGHT, true);
            rigid.enable_ccd(kind.is_dynamic());
            rigid.set_additional_mass_properties(motion.mass, true);
            rigid.set_angular_damping(motion.spin_damping);
            rigid.activation_mut().angular_threshold = 0.1;
        }
        if std::mem::take(&mut motion.is_placed) {
            if motion.kind == DRIVEN && motion.has_slid {
                rigid.set_next_kinematic_position(body.pose);
            } else {
                rigid.set_position(body.pose, true);
            }
        }
        if let Some((linear, angular)) = motion.velocity.take() {
            rigid.set_linvel(linear, false);
            rigid.set_angvel(angular, false);
            rigid.wake_up(true);
        }
    }

    fn send_part(&mut self, id: u32) {
        let dynamics = &mut self.dynamics;
        if let Some(handle) = dynamics.colliders.slot(id).take() {
            dynamics.world.remove_collider(handle);
        }
        let Some(part) = self.parts.get(id).filter(|part| part.flags & SOLID != 0) else {
            return;
        };
        let collider = ColliderBuilder::new(part.shape.clone())
            .position(part.offset)
            .density(0.)
            .collision_groups(part.surface.groups)
            .active_hooks(ActiveHooks::FILTER_CONTACT_PAIRS | ActiveHooks::MODIFY_SOLVER_CONTACTS)
            .user_data(id.into());
        let body = dynamics.rigid(part.body);
        *dynamics.colliders.slot(id) = Some(dynamics.world.insert_collider(collider, Some(body)));
    }

    /// For the next step alone.
    pub fn push(&mut self, id: u32, force: Vector, torque: Vector, wakes: bool) {
        // Rapier drops the forces of a body that it does not yet know to be dynamic.
        self.send_body(id);
        let handle = self.dynamics.rigid(id);
        let body = &mut self.dynamics.world.bodies[handle];
        body.add_force(force, wakes);
        body.add_torque(torque, wakes);
        self.dynamics.pushed.push(handle);
    }

    pub fn step(&mut self, seconds: Real, gravity: Vector) {
        for id in std::mem::take(&mut self.dynamics.changed_bodies).0 {
            self.send_body(id);
        }
        for id in std::mem::take(&mut self.dynamics.changed_parts).0 {
            self.send_part(id);
        }
        let dynamics = &mut self.dynamics;
        let world = &mut dynamics.world;
        if std::mem::replace(&mut world.gravity, gravity) != gravity {
            world.wake_up_all(true);
        }
        let settings = &mut world.integration_parameters;
        settings.dt = seconds;
        settings.length_unit = LENGTH_UNIT;
        settings.warmstart_joints = true;
        settings.normalized_max_linear_velocity = Real::MAX;
        settings.normalized_max_corrective_velocity = 10.;

        dynamics.moved.clear();
        dynamics.note_awake();
        let (parts, bodies, exempt) = (&self.parts, &self.bodies, &dynamics.exempt);
        (dynamics.world).step_with_events(
            &Contacts {
                parts,
                bodies,
                exempt,
            },
            &(),
        );
        dynamics.note_awake();
        for handle in dynamics.pushed.drain(..) {
            if let Some(body) = dynamics.world.bodies.get_mut(handle) {
                body.reset_forces(false);
                body.reset_torques(false);
            }
        }
        for at in 0..self.dynamics.moved.len() {
            let Dynamics {
                world,
                bodies,
                moved,
                ..
            } = &self.dynamics;
            self.set_pose(moved[at], *world.bodies[bodies[moved[at]]].position());
        }
    }
}
