//! A mesh of where an agent can stand, made by Recast's method, and paths over it.

use std::collections::HashMap;
use std::sync::Arc;

use landmass::{
    AnimationLink, Archipelago, ArchipelagoOptions, FromAgentRadius, Island, NavigationMesh,
    PathStep, PermittedAnimationLinks, PointSampleDistance3d, Transform, XYZ,
};
use rapier3d_f64::prelude::{Aabb, Real, Vector};
use rerecast::{
    Aabb3d, AreaType, BuildContoursFlags, ConvexVolume, HeightfieldBuilder, PolygonNavmesh,
};

use super::scene::Scene;
use super::shapes;

const CELL_HEIGHT: Real = 0.25;
const CORNERS: u16 = 6;

/// Added to the area of a slope, so that no polygon spans both it and level ground.
const SLOPED: u8 = 128;

pub struct Agent {
    pub radius: Real,
    pub height: Real,
    pub climb: Real,
    /// The least upward component of the normal of what it can stand on.
    pub flatness: Real,
}

pub struct Layout {
    pub bounds: Aabb,
    pub cell: Real,
    /// Parts to stand on or go round, each with its area: 1 to 127, or 0 for no footing.
    pub solids: Vec<(u32, u8)>,
    /// Parts that give their area to the ground within them.
    pub zones: Vec<(u32, u8)>,
}

pub struct Mesh {
    paths: Archipelago<XYZ>,
    /// The two ends of each edge at which the ground stops. The ground is on its left, from above.
    pub edges: Vec<Vector>,
}

fn single(point: Vector) -> [f32; 3] {
    point.to_array().map(|component| component as f32)
}

/// Landmass has Z for up.
fn to_landmass(point: Vector) -> landmass::Vec3 {
    single(Vector::new(point.x, -point.z, point.y)).into()
}

fn from_landmass(point: landmass::Vec3) -> Vector {
    Vector::new(point.x.into(), point.z.into(), (-point.y).into())
}

fn polygons(scene: &Scene, layout: &Layout, agent: &Agent) -> Option<PolygonNavmesh> {
    let (climb, height) = (agent.climb / CELL_HEIGHT, agent.height / CELL_HEIGHT);
    let (climb, height) = (climb as u16, height.ceil() as u16);
    let (min, max) = (
        single(layout.bounds.mins).into(),
        single(layout.bounds.maxs).into(),
    );
    let builder = HeightfieldBuilder {
        aabb: Aabb3d { min, max },
        cell_size: layout.cell as f32,
        cell_height: CELL_HEIGHT as f32,
    };
    let mut field = builder.build().ok()?;
    for &(id, area) in &layout.solids {
        let part = &scene.parts[id];
        let pose = scene.pose_of(part);
        let (points, triangles) = shapes::triangles(&*part.shape);
        for triangle in triangles {
            let [a, b, c] = triangle.map(|corner| pose * points[corner as usize]);
            let area = match (b - a).cross(c - a).normalize_or_zero().y {
                up if up < agent.flatness || area == 0 => 0,
                up if up < 0.98 => area + SLOPED,
                _ => area,
            };
            let corners = [a, b, c].map(|corner| single(corner).into());
            field.rasterize_triangle(corners, AreaType(area), 1).ok()?;
        }
    }
    field.filter_low_hanging_walkable_obstacles(climb);
    field.filter_walkable_low_height_spans(height);
    let mut field = field.into_compact(height, climb).ok()?;
    for &(id, area) in &layout.zones {
        let part = &scene.parts[id];
        let pose = scene.pose_of(part);
        let bounds = part.shape.compute_aabb(&pose);
        // Seen from above, it is the face of its box that is nearest to level.
        let half = part.shape.compute_local_aabb().half_extents();
        let up = (pose.rotation.inverse() * Vector::Y).abs().max_position();
        let [u, v] = [1, 2].map(|next| Vector::AXES[(up + next) % 3] * half);
        let outline = [u + v, u - v, -u - v, v - u].map(|corner| single(pose * corner));
        field.mark_convex_poly_area(&ConvexVolume {
            vertices: outline.map(|[x, _, z]| [x, z].into()).to_vec(),
            min_y: (bounds.mins.y - agent.height) as f32,
            max_y: bounds.maxs.y as f32,
            area: AreaType(area),
        });
    }
    field.erode_walkable_area((agent.radius / layout.cell).round() as u16);
    field.build_distance_field();
    field.build_regions(0, 0, 400).ok()?;
    let contours = field.build_contours(
        1.1,
        (24. / layout.cell) as u16,
        BuildContoursFlags::default(),
    );
    contours.into_polygon_mesh(CORNERS).ok()
}

impl Mesh {
    pub fn build(scene: &Scene, layout: &Layout, agent: &Agent) -> Option<Self> {
        let made = polygons(scene, layout, agent)?;
        let scale = Vector::new(layout.cell, CELL_HEIGHT, layout.cell);
        let points: Vec<Vector> = (made.vertices.iter())
            .map(|at| layout.bounds.mins + Vector::from(at.to_array().map(Real::from)) * scale)
            .collect();
        let mut mesh = NavigationMesh::<XYZ> {
            vertices: points.iter().map(|&point| to_landmass(point)).collect(),
            polygons: Vec::new(),
            polygon_type_indices: Vec::new(),
            height_mesh: None,
        };
        let mut edges = Vec::new();
        let neighbours = made.polygon_neighbors.chunks(CORNERS.into());
        for ((corners, area), neighbours) in made.polygons().zip(&made.areas).zip(neighbours) {
            let corners: Vec<usize> = corners.map(usize::from).collect();
            for (at, &corner) in corners.iter().enumerate() {
                if neighbours[at] == PolygonNavmesh::NO_CONNECTION {
                    edges.extend([points[corner], points[corners[(at + 1) % corners.len()]]]);
                }
            }
            mesh.polygons.push(corners);
            mesh.polygon_type_indices.push((area.0 % SLOPED).into());
        }
        let mut options = ArchipelagoOptions::<XYZ>::from_agent_radius(agent.radius as f32);
        options
            .point_sample_distance
            .animation_link_max_vertical_distance = agent.climb as f32;
        let mut paths = Archipelago::new(options);
        paths.add_island(Island::new(Transform::default(), Arc::new(validate(mesh)?)));
        paths.update(0.);
        Some(Self { paths, edges })
    }

    /// One-way links, each from a point to the next.
    pub fn link(&mut self, ends: &[Vector], costs: &[Real]) {
        for (ends, &cost) in ends.chunks(2).zip(costs) {
            let (start, end) = (to_landmass(ends[0]), to_landmass(ends[1]));
            self.paths.add_animation_link(AnimationLink {
                start_edge: (start, start),
                end_edge: (end, end),
                kind: 0,
                cost: cost as f32,
                bidirectional: false,
            });
        }
        self.paths.update(0.);
    }

    /// `reach` is how far aside, above and below the ground may be from the point.
    fn sample(&self, point: Vector, reach: Vector) -> Option<landmass::SampledPoint<'_, XYZ>> {
        let [horizontal_distance, distance_above, distance_below] = single(reach);
        let reach = PointSampleDistance3d {
            horizontal_distance,
            distance_above,
            distance_below,
            vertical_preference_ratio: 2.,
            animation_link_max_vertical_distance: 0.,
        };
        self.paths.sample_point(to_landmass(point), &reach).ok()
    }

    pub fn ground_near(&self, point: Vector, reach: Vector) -> Option<Vector> {
        Some(from_landmass(self.sample(point, reach)?.point()))
    }

    /// The path's corners, each with whether a link leads to it. Both ends must be on the ground.
    pub fn find_path(
        &self,
        from: Vector,
        to: Vector,
        costs: &[Real],
    ) -> Option<Vec<(Vector, bool)>> {
        let near = Vector::splat(0.1);
        let (from, to) = (self.sample(from, near)?, self.sample(to, near)?);
        let costs: HashMap<_, _> = (1..).zip(costs.iter().map(|&cost| cost as f32)).collect();
        let steps = self
            .paths
            .find_path(&from, &to, &costs, PermittedAnimationLinks::All);
        let corners = steps.ok()?.into_iter().flat_map(|step| match step {
            PathStep::Waypoint(point) => vec![(point, false)],
            PathStep::AnimationLink {
                start_point,
                end_point,
                ..
            } => vec![(start_point, false), (end_point, true)],
        });
        Some(
            corners
                .map(|(point, is_linked)| (from_landmass(point), is_linked))
                .collect(),
        )
    }
}

/// Recast now and then makes a sliver that landmass refuses. The rest of the mesh is still good.
fn validate(mut mesh: NavigationMesh<XYZ>) -> Option<landmass::ValidNavigationMesh<XYZ>> {
    use landmass::ValidationError::*;
    loop {
        let faulty = match mesh.clone().validate() {
            Ok(valid) => return Some(valid),
            Err(ConcavePolygon(at) | DegenerateEdgeInPolygon(at)) => at,
            Err(DoublyConnectedEdge(a, b)) => (mesh.polygons.iter())
                .rposition(|corners| corners.contains(&a) && corners.contains(&b))?,
            Err(_) => return None,
        };
        mesh.polygons.remove(faulty);
        mesh.polygon_type_indices.remove(faulty);
    }
}
