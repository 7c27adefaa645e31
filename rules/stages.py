"""The order of the selection topics. A new file of rules is listed here."""

from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path

from knowledge.model.case import KEY_FACTS
from knowledge.start_cache import kept
from knowledge.tables import DATA
from rules import duty, heat, housed, plain, rolling, spherical
from rules.engine import Stage, Topic
from rules.heat import advice as heat_advice
from rules.heat import balance
from rules.inputs import layout_needs, needs, questions
from rules.motors import advice as motor_advice
from rules.motors import nameplate
from rules.rolling import customary, inside
from rules.shaft import arrangement as shaft_arrangement
from rules.shaft import bending, forces, stiffness, system, thrust
from rules.sizing import (
    bearing_type,
    bore,
    choice,
    customs,
    listing,
    order,
    preferences,
    remedies,
    screening,
    series,
    stock,
)

# What a shaft tells each of its two bearings, and what its own rules are given.
POSITION_FACTS = ("supports_shaft", "opposed", "pair_mounting", "cross_located", "ruled_out", "type_of_the_pair")
SHAFT_FACTS = ("two", "bore_a", "bore_b", "named_a", "named_b", "bores", "named_bearings", "seated")
# Facts that come from outside the rules: the case, and what a named bearing's designation says.
CASE_FACTS = (
    *KEY_FACTS.values(),
    *(f"{key}_unknown" for key in needs.MAY_BE_UNKNOWN),
    "catalogue",
    "named",
    "named_joint",
    "sheet_lacks",
    "overruled",
    "on_trial",
    "what_if",
    "load_left_open",
    *POSITION_FACTS,
    *heat.DUTY_FACTS,
)
NAMED_FACTS = (
    "designation", "reading_notes", "seal_material", "cage", "stainless", "hybrid", "insulated", "stabilisation",
    "pairing", "tapered_bore", "lubrication_groove", "special", "grease", "coating", "read_as", "unread",
    "other_readings", "sheet_completed", "housing", "locking", "accessories", "reinforced",
)  # fmt: skip

INPUTS = (needs.readings, layout_needs.readings, *plain.INPUTS, nameplate.topic, needs.topic, layout_needs.topic)
DUTY = (
    listing.file,
    *duty.DUTY,
    *plain.DUTY,
    *spherical.DUTY,
    *inside.DUTY,
    *(
        topic.unless("not_rolling")
        for topic in (
            screening.demands,
            *housed.DUTY,
            bore.topic,
            shaft_arrangement.supports,
            bearing_type.topic,
            preferences.foremost,
            customs.topic,
            preferences.topic,
            series.topic,
            order.topic,
            stock.order,
            screening.topic,
        )
    ),
)
BEARING = (
    balance.solving,
    balance.restating,
    listing.version,
    listing.figures,
    customary.topic,
    customary.housing,
    *rolling.BEARING,
)
ADVICE = (motor_advice.topic, *rolling.ADVICE, *plain.ADVICE, heat_advice.topic, *rolling.PURCHASE, listing.notes)
CHOICE = (choice.topic,)
OTHERS = (stock.others, choice.others, *plain.OTHERS, remedies.topic)


class RuleBase:
    """The stages of a selection.

    `inputs` finds what the case lacks, `questions` what else is worth asking, and `duty` what any bearing must meet.
    `bearing` specifies and judges one
    candidate, `choice` picks among them, and `advice` and `others` complete the result for the one picked.
    """

    def __init__(
        self,
        duty: Sequence[Topic] = DUTY,
        bearing: Sequence[Topic] = BEARING,
        advice: Sequence[Topic] = ADVICE,
        choice: Sequence[Topic] = CHOICE,
        others: Sequence[Topic] = OTHERS,
        vet: bool = True,
    ) -> None:
        stage = partial(Stage, vet=vet)
        self.inputs = stage(INPUTS, CASE_FACTS)
        self.questions = stage([*plain.QUESTIONS, layout_needs.questions, questions.topic], self.inputs.facts)
        self.duty = stage(duty, self.inputs.facts)
        self.plain_choice = stage([*spherical.CHOICE, *plain.CHOICE], self.duty.facts)
        self.design = stage([*spherical.DESIGN, *plain.DESIGN], [*self.duty.facts, "design"])
        self.plain_advice = stage(
            [*spherical.DESIGN_ADVICE, *plain.DESIGN_ADVICE], self.plain_choice.facts | self.design.facts
        )
        self.bearing = stage(bearing, [*self.duty.facts, *NAMED_FACTS, *heat.ROUND_FACTS, "last_resort"])
        self.advice = stage(advice, self.bearing.facts)
        self.choice = stage(choice, self.duty.facts)
        self.others = stage(others, self.choice.facts)
        self.forces = stage([forces.topic, bending.topic], [*self.inputs.facts, *SHAFT_FACTS])
        self.arrangement = stage(
            [system.demands, shaft_arrangement.topic, thrust.choice],
            [*self.forces.facts, "greatest_tilts", "greatest_slopes"],
        )
        self.sharing = stage([shaft_arrangement.sharing, thrust.sharing], self.arrangement.facts)
        self.system = stage([system.topic, stiffness.topic], [*self.sharing.facts, "a", "b", "found", "supported"])

    @property
    def stages(self) -> Sequence[Stage]:
        return [stage for stage in vars(self).values() if isinstance(stage, Stage)]

    @property
    def topics(self) -> list[Topic]:
        return [topic for stage in self.stages for topic in stage.topics]

    def vet(self) -> None:
        for stage in self.stages:
            stage.vet()


@cache
def standard_rules() -> RuleBase:
    """They are vetted at the first start after any change to the rules or the knowledge."""
    base, here = RuleBase(vet=False), Path(__file__)
    kept(here, base.vet, folders=(here.parent, DATA.parent))
    return base
