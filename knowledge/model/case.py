"""A case: what the engineer knows. None means not given; the rules supply and report every default."""

from typing import Annotated, Any, Literal, get_args

from pydantic import BeforeValidator, Field

from knowledge.failure.inspection import Inspection, Notes
from knowledge.failure.keys import DiagnosisKeys
from knowledge.families.kinds import BearingType
from knowledge.heat.keys import HeatKeys
from knowledge.housed.keys import HousedKeys
from knowledge.inside.keys import InsideKeys
from knowledge.lubrication.keys import LubricationKeys
from knowledge.machines.keys import Application as Application
from knowledge.machines.keys import MachineKeys
from knowledge.model.bearing import Clearance, Pairing, Precision, Seal
from knowledge.model.data_sheet import DataSheet as DataSheet
from knowledge.model.keys import (
    Angle,
    Flag,
    Force,
    Hours,
    Input,
    Length,
    Mass,
    Number,
    Percent,
    Power,
    Speed,
    Temperature,
    Velocity,
    Viscosity,
    chooses,
    key,
)
from knowledge.model.layouts import MOST_STEPS, DutyStep, Layout, Pair, Shaft, Weibull
from knowledge.motors.keys import MotorKeys
from knowledge.plain.keys import PlainKeys
from knowledge.quantities.units import parse_choice, parse_quantity
from knowledge.seats.keys import SeatKeys

FORMAT = 1

Goal = Literal["select", "check", "diagnose"]
Contamination = Literal["clean", "normal", "dusty", "severe"]
Moisture = Literal["dry", "humid", "splash", "washdown", "submerged"]
Ring = Literal["inner", "outer"]
Motion = Literal["rotating", "oscillating", "stationary"]
Shock = Literal["none", "light", "heavy"]
LoadDirection = Literal["fixed", "rotating", "indeterminate"]
Position = Literal["locating", "floating"]
Drive = Literal["coupling", "belt", "chain", "gear"]
Lubrication = Literal["grease", "oil"]
Thickener = Literal["lithium", "lithium_complex", "calcium", "calcium_sulphonate", "polyurea", "ptfe"]
Support = Literal["rigid", "flexible"]
LifeMethod = Literal["iso_281", "weibull"]
Criticality = Literal["low", "normal", "high"]


def _level_or_factor(value: object) -> object:
    if value is None:
        return None
    if isinstance(value, str) and not any(character.isdigit() for character in value):
        return parse_choice(value, get_args(Contamination))
    factor = parse_quantity(value, "number")
    if not 0 <= factor <= 1:
        raise ValueError("give clean, normal, dusty or severe, or e_C as a number from 0 to 1")
    return factor


class _CommonKeys(Input):
    format: int = Field(default=FORMAT, title="Format", description="The version of the case format.", examples=["1"])
    goal: Annotated[Goal | None, chooses(get_args(Goal))] = key(
        "Goal", "What a saved consultation was for, so that it resumes as that. Commands ignore it.", "select"
    )
    name: str | None = key("Name", "Free text for the head of the report.", "Cooling pump P-101", max_length=500)
    application: Annotated[Application | None, chooses(get_args(Application))] = key(
        "Application", "The kind of machine. It supplies usual values, each reported as an assumption.", "pump"
    )
    bearing: str | DataSheet | None = key(
        "Bearing", "The designation on the bearing or its box; or bushing, or journal.", "6206-2RS/C3"
    )
    bearing_type: Annotated[BearingType | None, chooses(get_args(BearingType))] = key(
        "Bearing type", "Restricts the choice to one type.", "deep_groove_ball"
    )

    layout: Annotated[Layout | None, chooses(get_args(Layout))] = key(
        "What you know",
        "Single: one bearing under one load. Duty: one bearing under steps of load or speed. "
        "Pair: two bearings and the load on each. Shaft: two bearings and the forces on their shaft.",
        "single",
    )

    unknown: tuple[str, ...] | None = key(
        "Not known", "Keys that were answered with don't know. Each is assumed, and not asked again.", "[temperature]"
    )

    bore: Length = key("Shaft diameter", "At the bearing seat.", "40 mm", ge=1, le=5000)
    max_outside_diameter: Length = key("Largest outside diameter", "What the housing allows.", "90 mm", gt=0, le=1e5)
    housing_bore: Length = key(
        "Housing bore", "Of a housing that exists: the outside diameter must match.", "90 mm", gt=0, le=1e5
    )
    max_width: Length = key("Largest width", "The room along the shaft, for both of a pair.", "25 mm", gt=0, le=1e5)

    radial_load: Force = key("Radial load", "Across the shaft, on this one bearing.", "3 kN", ge=0, le=1e6)
    axial_load: Force = key("Axial load", "Along the shaft, on this one bearing.", "500 N", ge=0, le=1e6)
    peak_radial_load: Force = key("Peak radial load", "The highest ever, also at rest.", "12 kN", ge=0, le=1e6)
    peak_axial_load: Force = key("Peak axial load", "The highest ever, also at rest.", "3 kN", ge=0, le=1e6)
    peak_factor: Number = key("Peak factor", "The highest loads ever, over those given.", "3", ge=1, le=100)
    duty: tuple[DutyStep, ...] | None = key(
        "Duty step", "Where load, speed or temperature vary.", "", max_length=MOST_STEPS
    )
    pair: Pair | None = key("Pair", "Two bearings on one shaft, by the load on each.", "")
    shaft: Shaft | None = key("Shaft", "Two bearings, by the forces on their shaft.", "")
    load_factor: Number = key(
        "Load factor", "Multiplies both loads: 1 to 1.2 smooth, to 1.5 light shock, to 3 heavy.", "1.2", ge=1, le=10
    )
    shock: Annotated[Shock | None, chooses(get_args(Shock))] = key(
        "Shock", "Light as in piston pumps and compressors; heavy as in crushers and presses.", "light"
    )
    load_direction: Annotated[LoadDirection | None, chooses(get_args(LoadDirection))] = key(
        "Load direction", "Fixed (weight, belt), rotating with the ring (unbalance), or indeterminate.", "fixed"
    )
    rotor_mass: Mass = key("Rotor mass", "All that the shaft's two bearings carry.", "40 kg", ge=0, le=1e7)
    drive: Annotated[Drive | None, chooses(get_args(Drive))] = key(
        "Drive", "How power enters or leaves the shaft. With the rotor mass it gives the radial load.", "belt"
    )
    drive_diameter: Length = key(
        "Drive diameter", "Pitch diameter of the pulley, sprocket or gear on this shaft.", "200 mm", ge=1, le=1e5
    )

    speed: Speed = key("Speed", "Of the turning ring; 0 for a bearing at rest.", "1450 rpm", ge=0, le=1e6)
    motion: Annotated[Motion | None, chooses(get_args(Motion))] = key(
        "Motion", "Whether the bearing turns, swings to and fro, or stands.", "rotating"
    )
    oscillation_angle: Angle = key(
        "Angle of swing",
        "From end to end. With it, speed counts swings to and fro in a minute.",
        "60 deg",
        ge=1,
        le=360 * 60,
    )
    rotating_ring: Annotated[Ring | None, chooses(get_args(Ring))] = key(
        "Rotating ring", "Inner for a turning shaft; outer for a wheel or roller on a fixed axle.", "inner"
    )
    continuous: Flag = key("Continuous running", "Runs for hours at a time at this speed.", "yes")
    required_life: Hours = key("Required life", "Running hours; a year nonstop is 8,760.", "20000 h", gt=0, le=1e8)
    reliability: Percent = key("Reliability", "The share of bearings to reach that life.", "90 %", ge=50, le=99.95)
    system_reliability: Percent = key(
        "Combined reliability", "The share of shafts on which both bearings reach that life.", "95 %", ge=81, le=99.9
    )
    life_method: Annotated[LifeMethod | None, chooses(get_args(LifeMethod))] = key(
        "Reliability method", "ISO 281's factor a1, or the textbooks' three-parameter Weibull law.", "iso_281"
    )
    weibull: Weibull | None = key("Weibull parameters", "Left out, they are the textbooks'.", "")
    rated_revolutions: Number = key(
        "Rated revolutions", "Behind a data sheet's C: 1e6 by ISO 281, or 90e6 for C90.", "90e6", ge=1e6, le=1e9
    )
    rotation_factor: Flag = key("Rotation factor", "Apply the textbooks' V = 1.2 where the outer ring turns.", "no")
    static_safety: Number = key("Static safety", "The least C0/P0 that you accept.", "2", ge=0.4, le=50)

    temperature: Temperature = key("Temperature", "Of the running bearing, not the room.", "70 °C", ge=-270, le=1000)
    min_temperature: Temperature = key("Lowest temperature", "At the coldest start.", "-20 °C", ge=-270, le=1000)
    misalignment: Angle = key(
        "Misalignment",
        "The angle between shaft and housing, shaft bending included unless the shaft has sections.",
        "2 arcmin",
        ge=0,
        le=45 * 60,
    )
    contamination: Annotated[Contamination | float | None, BeforeValidator(_level_or_factor)] = key(
        "Contamination", "The surroundings: clean room, normal plant, dusty, or severe as in a quarry.", "normal"
    )
    moisture: Annotated[Moisture | None, chooses(get_args(Moisture))] = key(
        "Moisture", "The water that reaches the outside of the bearing.", "dry"
    )
    chemicals: Flag = key("Chemicals", "Acids, alkalis, solvents or sour gas reach the bearing.", "no")
    vacuum: Flag = key("Vacuum", "The bearing runs in a vacuum or a clean room.", "no")
    non_magnetic: Flag = key("Non-magnetic", "No part of the bearing may be magnetic.", "no")
    standstill_vibration: Flag = key("Standstill vibration", "Shaken at rest, as a standby machine is.", "no")
    vfd: Flag = key("Variable-frequency drive", "The bearing is in a motor that an inverter feeds.", "no")
    bearing_currents: Flag = key("Bearing currents", "Electric current has damaged a bearing here before.", "no")
    motor_power: Power = key("Motor power", "From the rating plate.", "15 kW", gt=0, le=1e6)

    position: Annotated[Position | None, chooses(get_args(Position))] = key(
        "Position", "A locating bearing holds the shaft endwise; a floating one lets it grow.", "locating"
    )
    set_mounting: Annotated[Pairing | None, chooses(get_args(Pairing))] = key(
        "Matched set", "Of angular contact or tapered bearings: DB back to back, DF face to face, DT tandem.", "DB"
    )
    vertical_shaft: Flag = key("Vertical shaft", "The shaft stands upright.", "no")
    quiet: Flag = key("Quiet running", "Low noise matters.", "no")
    criticality: Annotated[Criticality | None, chooses(get_args(Criticality))] = key(
        "Criticality", "What a failure costs: high where it stops production or endangers people.", "normal"
    )
    seal: Annotated[Seal | None, chooses(get_args(Seal))] = key("Seal", "Insists on this closure.", "2RS")
    clearance: Annotated[Clearance | None, chooses(get_args(Clearance))] = key(
        "Clearance", "Insists on this internal clearance class.", "C3"
    )
    precision: Annotated[Precision | None, chooses(get_args(Precision))] = key(
        "Precision", "Insists on this ISO 492 tolerance class.", "P0"
    )

    lubrication: Annotated[Lubrication | None, chooses(get_args(Lubrication))] = key(
        "Lubrication", "What the machine provides.", "grease"
    )
    thickener: Annotated[Thickener | None, chooses(get_args(Thickener))] = key(
        "Grease thickener", "Of the grease in use.", "lithium"
    )
    viscosity: Viscosity = key(
        "Viscosity", "Of the oil or base oil at running temperature.", "20 mm²/s", ge=0.3, le=1e6
    )
    viscosity_40: Viscosity = key("Viscosity at 40 °C", "The ISO VG number of the oil or base oil.", "68", ge=2, le=1e5)
    viscosity_100: Viscosity = key("Viscosity at 100 °C", "From the lubricant's data sheet.", "8.6", ge=1, le=1e4)
    ep_additives: Flag = key("EP additives", "The lubricant has proven extreme-pressure additives.", "no")

    machine: str | None = key(
        "Machine", "What it is and does, in your own words.", "inverter-fed fan motor", max_length=500
    )
    observations: Notes = key(
        "Observations",
        "What you saw, heard and measured, in your own words; separate notes with semicolons.",
        "noisy after 3 months; grey track on the outer race; no rust",
    )
    opened: Flag = key("Bearing opened", "It is out of the machine, and its raceways can be seen.", "yes")
    service_life: Hours = key("Life reached", "Running hours until it failed.", "4000 h", gt=0, le=1e7)
    inspection: Inspection | None = key("Inspection", "Findings, part by part.", "")
    peaks: Notes = key("Measured peaks", "Of the envelope spectrum, in Hz; separate them with semicolons.", "89; 178")
    velocity: Velocity = key("Vibration velocity", "Overall r.m.s., 10 to 1,000 Hz.", "4.5 mm/s", ge=0, le=1000)
    support: Annotated[Support | None, chooses(get_args(Support))] = key(
        "Support", "Of the machine, for the ISO 20816 zones. With them, motor_power gives the machine group.", "rigid"
    )


# pydantic lists the keys of the last base first.
class Case(
    DiagnosisKeys,
    MachineKeys,
    MotorKeys,
    PlainKeys,
    HousedKeys,
    InsideKeys,
    SeatKeys,
    HeatKeys,
    LubricationKeys,
    _CommonKeys,
):
    """Forces are held in kN, lengths in mm, angles in arcmin."""

    @property
    def facts(self) -> dict[str, Any]:
        return dict(zip(KEY_FACTS.values(), map(vars(self).__getitem__, KEY_FACTS), strict=True))

    @property
    def has_two_bearings(self) -> bool:
        return bool(self.pair or self.shaft) or self.layout in ("pair", "shaft")


# A key is the fact of its own name, unless the rules mean something else by that name.
_RENAMED = {"geometry": "given_geometry", "operating_clearance": "given_clearance", "preload": "preload_force"}
KEY_FACTS = {key: _RENAMED.get(key, key) for key in Case.model_fields}
