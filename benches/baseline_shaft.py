"""The benchmark's helical shaft in pygritbx. Prints the bearings' reactions and lives."""

import numpy as np
import pygritbx as gearbox

AXIS = np.array([0.0, 0.0, 1.0])


def gear(name: str, at: float, teeth: int, helix_angle: float) -> gearbox.Gear:
    return gearbox.Gear(name=name, axis=AXIS, loc=at, m_n=3.0, z=teeth, psi=helix_angle, phi_n=20.0)


def bearing(name: str, support: str, at: float, shoulder: int) -> gearbox.Support:
    sizes = {"d": 35.0, "D": 72.0, "B": 24.25}
    ratings = {"C": 70500.0, "C0": 83500.0, "e": 0.38, "Y": 1.6, "Y0": 0.88}
    return gearbox.Support(
        name=name, type=support, bearingType="Tapered", shoulder=shoulder, axis=AXIS, loc=at, **sizes, **ratings
    )


def main() -> None:
    motor = gearbox.Motor(name="motor", loc=[0.0, 0.0, 0.0], power=22e3, n=970.0, axis=AXIS)
    pinion = gear("pinion", 70.0, 22, 15.0)
    bearings = [bearing("A", "Pin", 15.0, 1), bearing("B", "Roller", 165.0, -1)]
    shaft = gearbox.Shaft(name="shaft", inputs=[motor], outputs=[pinion], axis=AXIS, sups=bearings, loc=[0.0, 0.0, 0.0])
    wheel = gear("wheel", 70.0, 66, -15.0)
    gearbox.GearMesh(name="mesh", drivingGear=pinion, drivenGear=wheel, radiality=np.array([[1.0, 0.0, 0.0]]))
    # It asks twice whether to go on; the benchmark answers on standard input.
    shaft.solve()
    for support in bearings:
        support.performLifeAnalysis(rel=90.0, a_skf=1.0)
        print(f"radial {support.name} {np.hypot(*support.F_tot.force[:2])}")


if __name__ == "__main__":
    main()
