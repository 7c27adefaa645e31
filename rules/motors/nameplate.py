"""Whether the bearing is a motor's, and the frame, speed and shaft that its nameplate stands for."""

from knowledge.families import Family
from knowledge.findings import Assumption, Decision, Proviso
from knowledge.model.bearing import Bearing
from knowledge.motors.frames import Frame, frame_for_bore, frame_for_power, frame_named, poles_at, slip
from knowledge.text import say
from rules.common import ORDINARY
from rules.engine import ABSENT, KNOWN, Conclusions, Topic, where
from rules.inputs.needs import Need

topic = Topic("Motor", category="input", basis="IEC 60072-1 and NEMA MG 1 frames, as makers' catalogues give them")

MOTOR = "bore: null, speed: null, radial_load: null, frame: 160M, poles: 4, motor_power: 11"
BY_POWER = "bore: null, radial_load: null, motor_power: 11"
SLOWEST_MOTOR = 400  # rpm: a lower speed beside a power is that of a gearbox's output
_UNDECIDED = {"motor_bearing": ABSENT, "not_of_a_motor": ABSENT, "load_left_open": True}


def is_foreign_to_motors(family: Family) -> bool:
    return family.self_aligning or family.is_thrust


def _poles(poles: int | None, speed: float | None) -> int:
    return poles or (poles_at(speed) if speed else 4)


topic.decide(
    "MOT-01",
    "A motor's bearing",
    when={"application": "electric_motor"},
    then=("motor_bearing", True),
    because="The case says so.",
    fires="application: electric_motor",
    quiet=ORDINARY,
)
topic.decide(
    "MOT-02",
    "Not a motor's bearing",
    when={
        "named": True,
        "load_left_open": True,
        "bearing": where(
            "aligns itself, or takes thrust only",
            lambda it: isinstance(it, Bearing) and is_foreign_to_motors(it.family),
        ),
    },
    then=("not_of_a_motor", True),
    because="Such a bearing belongs to the driven machine, even where the motor's nameplate stands beside it.",
    fires="bearing: '22210', radial_load: null, unknown: [radial_load]",
    quiet=MOTOR,
)


@topic.rule(
    "MOT-14",
    when={"goal": "select", "load_left_open": True},
    decides="not_of_a_motor",
    fires="housed_unit: yes, radial_load: null, unknown: [radial_load]",
    quiet=MOTOR,
)
def a_housed_unit_belongs_to_the_driven_machine(
    housed_unit: bool = False, unit_housing: str | None = None, shaft_locking: str | None = None
) -> Conclusions:
    """A motor's bearings sit in its end shields. A unit belongs to the driven machine, whose loads are other ones."""
    if housed_unit or unit_housing or shaft_locking:
        yield Decision("not_of_a_motor", True, "A housed unit belongs to the driven machine, not to the motor.")


@topic.rule("MOT-03", when=_UNDECIDED, decides="motor_bearing", fires=MOTOR, quiet=ORDINARY)
def a_frame_or_poles_mean_a_motor(frame: str | None = None, poles: int | None = None) -> Conclusions:
    """Only a motor has a frame size or poles."""
    if frame or poles:
        yield Assumption("motor_bearing", True, "The bearing is the motor's own, as its nameplate is given.")


@topic.rule(
    "MOT-04",
    when={**_UNDECIDED, "motor_power": KNOWN, "application": ABSENT, "rotor_mass": ABSENT},
    decides="motor_bearing",
    so_far=("speed", "application"),
    fires=BY_POWER,
    quiet=BY_POWER + ", bore: 40, drive: belt, drive_diameter: 200",
)
def a_power_without_a_load_means_a_motor(
    speed: float = SLOWEST_MOTOR, end: str | None = None, drive: str = "coupling", radial_load_unknown: bool = False,
    drive_diameter: float | None = None,
) -> Conclusions:  # fmt: skip
    """A power and a speed, with no load and no other machine, are a motor's. With a pulley they fit any shaft."""
    any_shaft = drive_diameter or (drive != "coupling" and not radial_load_unknown)
    if speed >= SLOWEST_MOTOR and (end or not any_shaft):
        text = "The bearing is the motor's own, as a power is given and no load. If it is not, give the application."
        yield Assumption("motor_bearing", True, text)
        yield Proviso("The bearing is taken for the motor's own.", "its being a motor's bearing", code="assumed_motor")


topic.decide(
    "MOT-05",
    "The machine is a motor",
    when={"motor_bearing": True},
    then=("application", "electric_motor"),
    because="A motor's usual life and load factor apply to its bearings.",
    fires=MOTOR,
    quiet=ORDINARY,
)


@topic.rule(
    "MOT-06", decides="motor_frame", so_far=("speed",), when={"not_of_a_motor": ABSENT}, fires=MOTOR, quiet=BY_POWER
)
def frame_as_given(frame: str, poles: int | None = None, speed: float | None = None) -> Conclusions:
    """The frame fixes the shaft's height and its extension, which is thinner in a large two-pole motor."""
    if found := frame_named(frame, _poles(poles, speed)):
        text = say("Frame {name} has a shaft extension of {shaft:4 mm}.", name=found.name, shaft=found.shaft)
        yield Decision("motor_frame", found, text)


@topic.rule(
    "MOT-07",
    when={"motor_bearing": True, "load_left_open": True},
    decides="motor_frame",
    so_far=("speed",),
    fires=BY_POWER,
    quiet=MOTOR,
)
def frame_from_the_power(
    motor_power: float, poles: int | None = None, speed: float | None = None, frame: str | None = None
) -> Conclusions:
    """Makers agree on the frame for each power and number of poles, to within one size."""
    count = _poles(poles, speed)
    if found := frame_for_power(motor_power, count):
        text = say(
            "Frame {name}, usual for {power: kW} with {count} poles, with a shaft extension of {shaft:4 mm}{unread}.",
            name=found.name,
            power=motor_power,
            count=count,
            shaft=found.shaft,
            unread="; the frame given is not a listed one" if frame else "",
        )
        yield Assumption("motor_frame", found, text)


@topic.rule(
    "MOT-08",
    when={"motor_bearing": True, "load_left_open": True, "radial_load_unknown": True, "motor_power": ABSENT},
    decides="motor_frame",
    so_far=("speed", "bore"),
    fires="application: electric_motor, radial_load: null, unknown: [radial_load]",
    quiet=MOTOR,
)
def frame_from_the_bearing(
    bearing: Bearing | None = None, bore: float | None = None, poles: int | None = None, speed: float | None = None
) -> Conclusions:
    """Without a nameplate, the bearing's bore tells the size of the motor to within a frame or two."""
    diameter = bearing.bore if isinstance(bearing, Bearing) else bore
    if diameter and (found := frame_for_bore(diameter, _poles(poles, speed))):
        text = say("Frame {name}, usual for a bearing of {bore:5 mm} bore.", name=found.name, bore=diameter)
        yield Assumption("motor_frame", found, text)


@topic.rule(
    "MOT-09",
    when={
        "frame": KNOWN,
        "load_left_open": True,
        "motor_bearing": True,
        **dict.fromkeys(("motor_frame", "motor_power", "radial_load_unknown", "rotor_mass"), ABSENT),
    },
    fires="consult: yes, radial_load: null, frame: XY7",
    quiet=MOTOR,
)
def needs_the_power() -> Conclusions:
    """The loads cannot be estimated for a motor whose size is not known."""
    listed = "IEC 56 to 450 (160M) or NEMA 48 to 449 (326T)"
    yield Need("motor_power", f"It tells the motor's size where the frame is not a listed one: {listed}.")


@topic.rule(
    "MOT-10",
    when={"poles": KNOWN, "speed": ABSENT, "speeds_within": ABSENT, "not_of_a_motor": ABSENT},
    decides="supply_frequency",
    so_far=("speed",),
    fires=MOTOR,
    quiet=MOTOR + ", supply_frequency: 60",
)
def usual_supply(motor_frame: Frame | None = None) -> Conclusions:
    """NEMA frames are built for 60 Hz, and IEC frames mostly run on 50 Hz."""
    taken, other = (60.0, 50.0) if motor_frame and motor_frame.is_nema else (50.0, 60.0)
    yield Assumption("supply_frequency", taken, f"Supply frequency {taken:g} Hz.", (other,))


@topic.rule(
    "MOT-11",
    when={"speeds_within": ABSENT, "not_of_a_motor": ABSENT},
    decides="speed",
    basis="Synchronous speed, less the slip of makers' catalogues",
    fires=MOTOR,
    quiet=BY_POWER,
)
def speed_from_the_poles(
    poles: int, supply_frequency: float, motor_power: float | None = None, motor_frame: Frame | None = None
) -> Conclusions:
    """An induction motor turns at 120 · f / poles, less a slip that falls as the motor grows."""
    power = motor_power or (motor_frame.power if motor_frame else None)
    speed = float(round(120 * supply_frequency / poles * (1 - (slip(power) if power else 0))))
    text = say(
        "Speed {speed:5 rpm}, that of {poles} poles at {hertz:4 } Hz{less}.",
        speed=speed,
        poles=poles,
        hertz=supply_frequency,
        less=" less the usual slip" if power else "",
    )
    yield Assumption("speed", speed, text)


@topic.rule(
    "MOT-12",
    when={"goal": "select", "bearing": ABSENT, "two_bearings": ABSENT},
    decides="bore",
    fires=MOTOR,
    quiet=MOTOR + ", bore: 45",
)
def bore_from_the_frame(motor_frame: Frame) -> Conclusions:
    """The drive-end seat is the next bearing size or two above the extension. The other is the same or smaller."""
    text = say(
        "Bore {bore:5 mm}, usual for frame {name}. Makers differ: measure the seat before you order.",
        bore=motor_frame.bore,
        name=motor_frame.name,
    )
    yield Assumption("bore", motor_frame.bore, text)
    yield Proviso(text, "an assumed bore", code="assumed_bore")


@topic.rule(
    "MOT-13",
    when={"motor_bearing": True, "motor_frame": KNOWN, "load_left_open": True},
    decides="from_nameplate",
    fires=MOTOR,
    quiet=MOTOR + ", radial_load: 1 kN",
)
def loads_follow_from_the_nameplate(rotor_mass: float | None = None, end: str | None = None) -> Conclusions:
    """The frame gives the rotor's weight, and the power the drive's pull. A rotor's mass alone needs no nameplate."""
    if rotor_mass is None or end:
        yield Decision("from_nameplate", True, "")
