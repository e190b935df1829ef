//! Checks that meshing gears fit each other, and finds where each one is touched.

use std::collections::HashMap;

use super::context::{Context, all};
use super::{Contact, Drive, Element, Gear, Mesh, Shaft, Station, Train};
use crate::diagnostic::{Code, Diagnostic, did_you_mean};
use crate::mechanics::gears::GearType;
use crate::number::figure;
use crate::spec::Place;
use crate::spec::document::{self, Document, Sense};
use crate::spec::values::given;

/// One gear of a mesh.
#[derive(Clone, Copy)]
struct End<'a> {
    at: (usize, usize),
    station: &'a Station,
    element: &'a Element,
    gear: &'a Gear,
    place: Place<'a>,
}

struct Pairing<'a> {
    driver: End<'a>,
    driven: End<'a>,
    stated: &'a document::Mesh,
    place: Place<'a>,
}

pub fn lower(context: &mut Context, document: &Document, root: Place, shafts: &[Shaft]) -> Option<Train> {
    let mut gears: Vec<End> = Vec::new();
    let mut train = Train::default();
    for (index, shaft) in shafts.iter().enumerate() {
        for (nth, station) in shaft.stations.iter().enumerate() {
            let Some(element) = station.element() else { continue };
            match element.drive {
                Drive::Gear(ref gear) => {
                    let place = root.get("shafts").get(&shaft.name).get("gears").get(&station.name);
                    gears.push(End { at: (index, nth), station, element, gear, place });
                }
                Drive::Pulley { pull_angle, .. } => {
                    train.contacts.push(Contact {
                        shaft: index,
                        station: nth,
                        angle: pull_angle,
                        load_factor: element.load_factor,
                        mesh: None,
                    });
                }
            }
        }
    }
    let by_id: HashMap<&str, End> = gears.iter().map(|end| (end.station.id.as_str(), *end)).collect();
    let pairings = all(document.meshes.iter().flatten().enumerate().map(|(index, stated)| {
        let place = root.get("meshes").item(index);
        let mut end = |key, named: bool| named.then(|| find(context, &by_id, &gears, place.get(key))).flatten();
        let (driver, driven) = (end("driver", stated.driver.is_some()), end("driven", stated.driven.is_some()));
        Some(Pairing { driver: driver?, driven: driven?, stated, place })
    }));
    let pairings = pairings.filter(|_| !context.is_flawed(root.get("meshes")))?;
    let mut roles: HashMap<(usize, usize), Roles> = HashMap::new();
    for pairing in &pairings {
        roles.entry(pairing.driver.at).or_default().drives += 1;
        roles.entry(pairing.driven.at).or_default().driven += 1;
    }
    let meshed = all(pairings.iter().map(|pairing| add_mesh(context, &mut train, pairing, &roles)));
    let lone = all(gears.iter().filter(|end| !roles.contains_key(&end.at)).map(|end| {
        let angle = context.need(end.gear.mesh_angle, end.place, "mesh_angle", ANGLE_HELP)?;
        train.contacts.push(Contact {
            shaft: end.at.0,
            station: end.at.1,
            angle,
            load_factor: end.element.load_factor,
            mesh: None,
        });
        Some(())
    }));
    meshed.and(lone).map(|_| train)
}

const ANGLE_HELP: &str = "say where the mate touches, from +y toward +z, such as `mesh_angle: 0 deg`";

#[derive(Clone, Copy, Default)]
struct Roles {
    drives: usize,
    driven: usize,
}

fn find<'a>(context: &mut Context, by_id: &HashMap<&str, End<'a>>, gears: &[End], place: Place) -> Option<End<'a>> {
    by_id.get(place.text()).copied().or_else(|| {
        let help = did_you_mean(place.text(), gears.iter().map(|end| end.station.id.as_str()));
        context.fail(
            Diagnostic::error(Code::UnknownName, format!("there is no gear `{}`", place.text()))
                .at(place.span())
                .help(help),
        )
    })
}

fn add_mesh(
    context: &mut Context,
    train: &mut Train,
    pairing: &Pairing,
    roles: &HashMap<(usize, usize), Roles>,
) -> Option<()> {
    let Pairing { driver, driven, stated, place } = *pairing;
    check_fit(context, pairing)?;
    let roles = [driver, driven].map(|end| roles.get(&end.at).copied().unwrap_or_default());
    let (ratio, angles) = (ratio(context, pairing), angles(context, pairing, roles));
    for (end, roles) in [driver, driven].into_iter().zip(roles) {
        if let Some(stated) = end.element.stated.filter(|_| roles.drives + roles.driven > 1) {
            let message = format!("`{}` has several mates, so it is not clear which this is for", end.station.id);
            return context.fail(
                Diagnostic::error(Code::TorqueBalance, message).at(stated.span).help("state it on the mates instead"),
            );
        }
    }
    if let (Some(first), Some(second)) = (driver.element.stated, driven.element.stated) {
        let error = Diagnostic::error(Code::TorqueBalance, "both gears of a mesh state its power or torque");
        return context.fail(error.at(second.span).at(first.span).help("keep one: the other follows from the mesh"));
    }
    let mut efficiency = context.or_assume(
        &stated.efficiency,
        "efficiency",
        1.0,
        &format!("{} → {}", driver.station.id, driven.station.id),
    );
    if driver.gear.teeth.kind.is_worm_drive() {
        if stated.efficiency.is_some() {
            let warning = Diagnostic::warning(
                Code::NoEffect,
                "`efficiency` is not applied: a worm's loss is already in its `friction`",
            );
            context.report(warning.at(place.get("efficiency").key()).help("remove it").about(&driver.station.id));
        } else {
            context.assumptions.pop();
        }
        efficiency = 1.0;
    }
    let (first, load_factor) = (train.contacts.len(), driver.element.load_factor.max(driven.element.load_factor));
    for (end, angle) in [driver, driven].into_iter().zip(angles?) {
        let mut others = train.contacts.iter().filter(|other| (other.shaft, other.station) == end.at);
        if let Some(other) = others.find(|other| same_direction(other.angle, angle)).and_then(|other| other.mesh) {
            let error =
                Diagnostic::error(Code::Mesh, format!("two mates touch `{}` at the same angle", end.station.id));
            return context
                .fail(error.at(place.key()).at(train.meshes[other].span).help("give each mesh its own `mesh_angle`"));
        }
        train.contacts.push(Contact {
            shaft: end.at.0,
            station: end.at.1,
            angle,
            load_factor,
            mesh: Some(train.meshes.len()),
        });
    }
    let mesh = Mesh { driver: first, driven: first + 1, ratio: ratio.unwrap_or(1.0), efficiency, span: place.key() };
    train.meshes.push(mesh);
    ratio.map(drop)
}

fn same_direction(a: f64, b: f64) -> bool {
    ((a - b + 180.0).rem_euclid(360.0) - 180.0).abs() < 0.01
}

fn check_fit(context: &mut Context, pairing: &Pairing) -> Option<()> {
    let Pairing { driver, driven, .. } = *pairing;
    let (a, b) = (driver.gear.teeth, driven.gear.teeth);
    let mut fits = true;
    let mut require = |holds: bool, keys: &[&str], what: &str, help: &str| {
        let span = |end: End| {
            keys.iter().map(|key| end.place.get(key)).find(|place| place.exists()).unwrap_or(end.place).span()
        };
        if !holds {
            let message = format!("`{}` and `{}` cannot mesh: {what}", driver.station.id, driven.station.id);
            let error = Diagnostic::error(Code::Mesh, message)
                .label(span(driven), "the driven gear")
                .label(span(driver), "the driver");
            context.report(error.help(help));
        }
        fits &= holds;
        holds
    };
    let differs = format!("one is a {}, the other a {}", a.kind.prose(), b.kind.prose());
    require(driver.at.0 != driven.at.0, &[], "they are on the same shaft", "a mesh joins two shafts").then_some(())?;
    require(a.kind.mate() == b.kind, &["type"], &differs, "mates are of one type, or a worm and a worm wheel")
        .then_some(())?;
    let equal = |a: f64, b: f64| (a - b).abs() < 0.011;
    let is_worm_drive = a.kind.is_worm_drive();
    let (angle, name) = if is_worm_drive { ("lead_angle", "lead") } else { ("helix_angle", "helix") };
    require(
        equal(a.helix_angle, b.helix_angle),
        &[angle],
        &format!("their {name} angles differ"),
        "give both the same angle",
    );
    require(
        equal(a.pressure_angle, b.pressure_angle),
        &["pressure_angle"],
        "their pressure angles differ",
        "the default is 20 deg",
    );
    require(a.friction == b.friction, &["friction"], "their `friction` differs", "one contact has one coefficient");
    if let (Some(first), Some(second)) = (driver.gear.module, driven.gear.module) {
        let what = format!("their modules differ, {} mm against {} mm", figure(first), figure(second));
        // A module worked back from a rounded diameter, or a worm's rounded lead angle, is less exact.
        let are_stated = [driver, driven].iter().all(|end| !end.place.has("pitch_diameter"));
        let tolerance = if are_stated {
            1e-3
        } else if is_worm_drive {
            0.03
        } else {
            0.01
        };
        let keys = ["module", "diametral_pitch", "pitch_diameter"];
        require((first / second - 1.0).abs() <= tolerance, &keys, &what, "mates have the same normal module");
    }
    if is_worm_drive || a.internal || b.internal {
        let help = "a worm and its wheel, like a pinion and its internal gear, have the same hand";
        require(a.helix_angle == 0.0 || a.hand == b.hand, &["hand"], "their hands differ", help);
    } else {
        require(
            a.helix_angle == 0.0 || a.hand != b.hand,
            &["hand"],
            "they have the same hand",
            "external mates have opposite hands",
        );
    }
    let is_larger = |ring: End, pinion: End| {
        !pinion.gear.teeth.internal && ring.element.pitch_diameter > pinion.element.pitch_diameter
    };
    let ring_fits = (!a.internal || is_larger(driver, driven)) && (!b.internal || is_larger(driven, driver));
    require(ring_fits, &["internal"], "an internal gear needs a smaller, external mate", "only the ring is `internal`");
    fits.then_some(())
}

fn ratio(context: &mut Context, pairing: &Pairing) -> Option<f64> {
    let Pairing { driver, driven, stated, place } = *pairing;
    let teeth = driver.gear.teeth;
    let diameters = driver.element.pitch_diameter / driven.element.pitch_diameter;
    let direction = stated.direction.map(|sense| if sense == Sense::Positive { 1.0 } else { -1.0 });
    if teeth.kind.is_parallel() {
        let sense = if teeth.internal || driven.gear.teeth.internal { 1.0 } else { -1.0 };
        if direction.is_some_and(|stated| stated != sense) {
            let error = Diagnostic::error(Code::Mesh, "this `direction` contradicts the gears")
                .at(place.get("direction").span());
            return context
                .fail(error.help("external gears turn opposite ways and an internal pair the same way: remove it"));
        }
        return Some(sense * diameters);
    }
    let cones = teeth.cone_angle.to_radians().sin() / driven.gear.teeth.cone_angle.to_radians().sin();
    if teeth.kind == GearType::Bevel && (cones / diameters - 1.0).abs() > 0.03 {
        let warning =
            Diagnostic::warning(Code::Doubtful, "the cone angles of this mesh do not fit its pitch diameters");
        let warning = warning.at(driven.place.get("cone_angle").span()).at(driver.place.get("cone_angle").span());
        context.report(warning.help("their sines are in the ratio of the mean diameters").about(&driven.station.id));
    }
    let help = "add `direction: positive` or `negative`: the driven shaft's sense while the driver turns positively";
    let lead = teeth.helix_angle.to_radians().tan();
    Some(
        context.need(direction, place, "direction", help)?
            * diameters
            * match teeth.kind {
                GearType::Worm => lead,
                GearType::WormWheel => 1.0 / lead,
                _ => 1.0,
            },
    )
}

/// Where the driver and the driven gear are touched, each round its own shaft.
fn angles(context: &mut Context, pairing: &Pairing, [driving, following]: [Roles; 2]) -> Option<[f64; 2]> {
    let Pairing { driver, driven, stated, place } = *pairing;
    // A gear's own `mesh_angle` belongs to the mesh that it drives, if there is one.
    let on_driver = given(&stated.mesh_angle).or(driver.gear.mesh_angle.filter(|_| driving.drives == 1));
    let on_driven = driven.gear.mesh_angle.filter(|_| following.drives == 0 && following.driven == 1);
    if let (Some(own), Some(other), 1) =
        (given(&stated.mesh_angle), driver.gear.mesh_angle, driving.drives + driving.driven)
    {
        if !same_direction(own, other) {
            let error = Diagnostic::error(Code::Mesh, "the mesh and its driver state different angles")
                .at(place.get("mesh_angle").span());
            return context.fail(error.at(driver.place.get("mesh_angle").span()).help("keep one"));
        }
    }
    if !driver.gear.teeth.kind.is_parallel() {
        let first = context.need(on_driver.or(driver.gear.mesh_angle), driver.place, "mesh_angle", ANGLE_HELP);
        let second = context.need(
            driven.gear.mesh_angle,
            driven.place,
            "mesh_angle",
            "after a bevel or worm mesh, say where it is touched in its own shaft's axes",
        );
        return Some([first?, second?]);
    }
    let turn = if driver.gear.teeth.internal || driven.gear.teeth.internal { 0.0 } else { 180.0 };
    let first = on_driver.or(on_driven.map(|angle| angle - turn)).or(driver.gear.mesh_angle);
    let first = context.need(first, driver.place, "mesh_angle", ANGLE_HELP)?;
    let second = (first + turn).rem_euclid(360.0);
    if on_driven.is_some_and(|stated| !same_direction(stated, second)) {
        let message = format!("the driver touches `{}` at {} deg", driven.station.id, figure(second));
        let error = Diagnostic::error(Code::Mesh, message).at(driven.place.get("mesh_angle").span());
        return context.fail(
            error
                .at(driver.place.get("mesh_angle").span())
                .help("remove the driven gear's `mesh_angle`: it follows from the driver's"),
        );
    }
    Some([first.rem_euclid(360.0), second])
}
