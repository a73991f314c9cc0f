//! The solids that parts and queries can have. Each fills a box of some size.

use rapier3d_f64::prelude::*;

const BALL: u32 = 1;
const CYLINDER: u32 = 2;
const WEDGE: u32 = 3;
const CORNER_WEDGE: u32 = 4;

const BASE: [[Real; 3]; 4] = [
    [-1., -1., -1.],
    [1., -1., -1.],
    [1., -1., 1.],
    [-1., -1., 1.],
];

const ROUND_SIDES: u32 = 12;

/// The shape, and how it lies in its box.
pub fn solid(kind: u32, size: Vector) -> (SharedShape, Pose) {
    let half = size / 2.;
    let block = || SharedShape::cuboid(half.x, half.y, half.z);
    let on_base = |top: &[[Real; 3]]| {
        let corners = BASE.iter().chain(top).map(|&at| Vector::from(at) * half);
        SharedShape::convex_hull(&corners.collect::<Vec<_>>()).unwrap_or_else(block)
    };
    let shape = match kind {
        BALL => SharedShape::ball(half.min_element()),
        CYLINDER => {
            let along_x = Rotation::from_rotation_z(std::f64::consts::FRAC_PI_2);
            let shape = SharedShape::cylinder(half.x, half.y.min(half.z));
            return (shape, Pose::from_rotation(along_x));
        }
        WEDGE => on_base(&[[-1., 1., 1.], [1., 1., 1.]]),
        CORNER_WEDGE => on_base(&[[1., 1., -1.]]),
        _ => block(),
    };
    (shape, Pose::IDENTITY)
}

pub fn triangles(shape: &dyn Shape) -> (Vec<Vector>, Vec<[u32; 3]>) {
    match shape.as_typed_shape() {
        TypedShape::Ball(ball) => ball.to_trimesh(ROUND_SIDES, ROUND_SIDES),
        TypedShape::Cylinder(cylinder) => cylinder.to_trimesh(ROUND_SIDES),
        TypedShape::ConvexPolyhedron(polyhedron) => polyhedron.to_trimesh(),
        _ => shape.as_cuboid().unwrap().to_trimesh(),
    }
}
