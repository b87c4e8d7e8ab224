"""The buttons that take each kind of news."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from itertools import count
from typing import Any

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsMapLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QCompleter, QDoubleSpinBox, QGridLayout, QLineEdit, QMenu, QSpinBox, QWidget

from ....core.intake.values.cells import folded
from ....core.intake.values.fields import EARLIEST
from ....core.model.happened import has_ended
from ....core.model.parameters import DEFAULTS, label_of
from ....core.model.plan import Stop, Unserved
from ....core.support.errors import PlannerError
from ....core.support.text import tr
from ..forms import ask
from ..layers import add_file, candidates, pick_file
from ..moment_box import MomentBox
from ..on_map import AREA, LINE, POINT, WGS84, Sketch, moved
from ..operation import Mapped, ShownOperation
from ..setup.settings_form import number_box
from ..widgets import Button, MenuButton, add_entry, choice
from .minute import Minute
from .news import Piece
from .pending import Pending


class Reports(QWidget):
    def __init__(self, operation: ShownOperation, sketch: Sketch, pending: Pending, minute: Minute) -> None:
        super().__init__()
        self._operation = operation
        self._pending = pending
        self._minute = minute
        place = tr("Click the place of the incident.")
        across = tr("Click on each side of the road, then right-click.")
        corners = tr("Click the corners of the zone, then right-click.")
        self.buttons = {
            "incident": Button(tr("New incident"), partial(sketch.begin, POINT, place, self._ask_incident)),
            "lost": MenuButton(tr("Vehicle lost"), partial(self._offer_vehicles, self._lose)),
            "block": Button(tr("Road block"), partial(sketch.begin, LINE, across, self._block)),
            "late": MenuButton(tr("Vehicle late"), partial(self._offer_vehicles, self._ask_delay)),
            "no_fly": Button(tr("No-fly zone"), partial(sketch.begin, AREA, corners, self._close_air)),
            "failed": Button(tr("Delivery failed"), self._ask_failed),
            "damage": MenuButton(tr("Damage layer"), self._offer_layers),
            "cancel": Button(tr("Cancel incident"), self._ask_cancelled),
            "wind": Button(tr("New wind"), self._ask_wind),
            "assign": Button(tr("Assign incident"), self._ask_assigned),
        }
        pending.times_wanted.connect(self._ask_zone_times)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(2)
        for index, button in enumerate(self.buttons.values()):
            grid.addWidget(button, *divmod(index, 2))

    def _option(self, name: str) -> Any:
        value = self._operation.summary.options.get(name) if self._operation.summary else None
        return DEFAULTS[name] if value is None else value

    def _in_service(self) -> list[str]:
        fleet = self._operation.summary.vehicles if self._operation.summary else []
        return [vehicle.name for vehicle in fleet if vehicle.status != "lost"]

    def _offer_vehicles(self, then: Callable[[str], None], menu: QMenu) -> None:
        for name in self._in_service():
            add_entry(menu, name, partial(then, name))

    def _lose(self, name: str) -> None:
        self._pending.add(Piece("LOST", tr("{vehicle} is lost").format(vehicle=name), name, wkt=self._trip_of(name)))

    def _ask_delay(self, name: str) -> None:
        minutes = QSpinBox()
        minutes.setRange(1, 24 * 60)
        minutes.setValue(10)
        minutes.selectAll()

        def add() -> None:
            text = tr("{vehicle} is {minutes} min late").format(vehicle=name, minutes=minutes.value())
            self._pending.add(Piece("DELAYS", text, name, {"to": minutes.value()}, self._trip_of(name)))

        ask(self, name, [(tr("Minutes behind the plan"), minutes)], add)

    def _trip_of(self, name: str) -> str:
        now_min = self._minute.now_min()
        day = self._operation.plan.by_vehicle().get(name, [])
        return self._wkt(next((trip for trip in day if not has_ended(trip, now_min)), None))

    def _wkt(self, item: Mapped | None) -> str:
        return "" if item is None or (shape := self._operation.shape_of(item)).isEmpty() else shape.asWkt(7)

    def _ask_incident(self, point: QgsGeometry) -> None:
        operation = self._operation
        taken = {folded(row.incident) for row in self._incidents()}
        taken |= {folded(piece.values["id"]) for piece in self._pending.news if piece.parameter == "NEW_INCIDENTS"}
        stem = f"N{operation.summary.version if operation.summary else 0}-"  # no cancelled incident had this id
        free = next(name for number in count(1) if folded(name := f"{stem}{number}") not in taken)
        name = QLineEdit(free)
        note = QLineEdit()
        load = QDoubleSpinBox()
        within = QSpinBox()
        priority = choice({1: tr("1, most urgent"), 2: "2", 3: "3", 4: "4", 5: tr("5, least urgent")})
        needs = choice({"": tr("Any vehicle"), "uav": tr("Drone"), "ugv": tr("Ground vehicle")})
        load.setMaximum(1e6)
        load.setValue(self._option("DEMAND"))
        within.setMaximum(100_000)
        within.setSpecialValueText(tr("not set"))
        earliest = self._moment_box(tr("Not before"), None)

        def add() -> None:
            own = name.text().strip() or free
            if folded(own) in taken:
                message = tr('There is already an incident "{taken}", so the new one is called "{name}".')
                operation.status.tell(warnings=[message.format(taken=own, name=(own := free))])
            values = {"id": own, "priority": priority.currentData(), "demand_kg": load.value(), "note": note.text()}
            deadline_min = round(self._minute.now_min() + within.value(), 1) if within.value() else None
            text = tr("New incident {id}: priority {priority}, {demand_kg:g} kg").format(**values)
            values |= {"needs": needs.currentData(), "deadline_min": deadline_min}
            if (earliest_min := earliest.minute()) is not None:
                values[EARLIEST] = earliest_min
                text += ", " + tr("not before {time}").format(time=operation.clock(earliest_min))
            self._pending.add(Piece("NEW_INCIDENTS", text, own, values, point.asWkt(8)))

        rows = [(tr("Priority"), priority), (tr("Load (kg)"), load), (tr("Due within (min)"), within)]
        rows.append((tr("Not before"), earliest))
        ask(self, tr("New incident"), [*rows, (tr("Needs"), needs), (tr("Note"), note), (tr("Id"), name)], add)

    def _block(self, line: QgsGeometry) -> None:
        self._pending.add(Piece("NEW_DAMAGE", tr("Road block"), wkt=line.asWkt(8)))
        roads = self._operation.copies("ROADS")
        for layer in roads:
            there = moved(line, WGS84, layer.crs())
            near = layer.getFeatures(QgsFeatureRequest(there.boundingBox()))
            if any(road.geometry().intersects(there) for road in near):
                return
        if roads:
            warning = tr("That block crosses no road. Take it back, and draw it right across the road.")
            self._operation.status.tell(warnings=[warning])

    def _close_air(self, zone: QgsGeometry) -> None:
        self._pending.add(Piece("NEW_NO_FLY", tr("No-fly zone"), wkt=zone.asWkt(8)))

    def _moment_box(self, name: str, minute: float | None, ahead_min: float = 0.0) -> MomentBox:
        assert self._operation.summary  # nosec B101
        shown_min = self._minute.now_min() + ahead_min if minute is None else minute
        return MomentBox(name, self._operation.summary.start_time, shown_min, minute is not None)

    def _ask_zone_times(self, zone: Piece) -> None:
        first = self._moment_box(tr("In force from"), zone.values.get("from_min"))
        last = self._moment_box(tr("In force until"), zone.values.get("until_min"), ahead_min=60)

        def keep() -> None:
            times = {"from_min": first.minute(), "until_min": last.minute(is_end=True)}
            if times["until_min"] is not None and times["until_min"] <= max(
                times["from_min"] or 0, self._minute.now_min()
            ):
                problem = tr("The zone's end must be after its start, and still to come. Its times were not changed.")
                self._operation.status.fail(problem)
                return
            shown = ["…" if minute is None else self._operation.clock(minute) for minute in times.values()]
            text = tr("No-fly zone") + f" {shown[0]}–{shown[1]}" * (shown != ["…", "…"])
            self._pending.amend(zone, text, times)

        ask(self, tr("No-fly zone"), [(tr("In force from"), first), (tr("In force until"), last)], keep)

    def _offer_layers(self, menu: QMenu) -> None:
        for layer in candidates("DAMAGE"):
            add_entry(menu, layer.name(), partial(self._add_damage, layer))
        menu.addSeparator()
        add_entry(menu, tr("From a file…"), self._damage_from_file)

    def _add_damage(self, layer: QgsMapLayer) -> None:
        self._pending.add(Piece("NEW_DAMAGE", tr('Damage in "{layer}"').format(layer=layer.name()), layer.id()))

    def _damage_from_file(self) -> None:
        try:
            for layer in add_file(path, "DAMAGE") if (path := pick_file(self)) else []:
                self._add_damage(layer)
        except PlannerError as error:
            self._operation.status.fail(str(error))

    def _ask_wind(self) -> None:
        boxes = {name: number_box(name) for name in ("WIND_SPEED", "WIND_FROM")}
        for name, box in boxes.items():
            box.setValue(self._option(name))

        def add() -> None:
            speed, bearing = (box.value() for box in boxes.values())
            text = tr("Wind of {speed:g} m/s from {bearing:g}°").format(speed=speed, bearing=bearing)
            self._pending.add(Piece("WIND_SPEED", text, "wind", {"WIND_SPEED": speed, "WIND_FROM": bearing}))

        ask(self, tr("New wind"), [(label_of(name), box) for name, box in boxes.items()], add)

    def _ask_failed(self) -> None:
        self._ask_about(
            "FAILED", tr("Delivery failed"), tr("The delivery to {incident} failed"), self._operation.plan.stops
        )

    def _incidents(self) -> list[Stop | Unserved]:
        return [*self._operation.plan.stops, *self._operation.plan.unserved]

    def _ask_cancelled(self) -> None:
        rows = self._incidents()
        self._ask_about("CANCELLED", tr("Cancel incident"), tr("{incident} is cancelled"), rows)

    def _ask_assigned(self) -> None:
        rows = self._incidents()
        vehicle = choice({**{name: name for name in self._in_service()}, "": tr("Any vehicle")})
        self._ask_about("ASSIGNED", tr("Assign incident"), tr("{incident} goes to: {vehicle}"), rows, vehicle)

    def _ask_about(
        self,
        parameter: str,
        title: str,
        sentence: str,
        rows: Sequence[Stop | Unserved],
        vehicle: QComboBox | None = None,
    ) -> None:
        """Starts on the incident that is selected in Follow, and else on none."""
        known = {row.incident: row for row in rows}
        box = QComboBox()
        box.setEditable(True)
        box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        box.addItems(sorted(known, key=lambda name: (len(name), name)))
        box.completer().setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
        box.completer().setFilterMode(Qt.MatchFlag.MatchContains)
        box.setCurrentIndex(box.findText(self._operation.selected))

        def add() -> None:
            typed = box.currentText()
            alike = [typed] if typed in known else [name for name in known if folded(name) == folded(typed)]
            if len(alike) != 1:
                self._operation.status.fail(tr('"{incident}" is not in the list. Choose one.').format(incident=typed))
                return
            text = sentence.format(incident=alike[0], vehicle=vehicle.currentText() if vehicle is not None else "")
            values = {"to": vehicle.currentData()} if vehicle is not None else {}
            self._pending.add(Piece(parameter, text, alike[0], values, self._wkt(known[alike[0]])))

        ask(self, title, [(tr("Incident"), box), *([(tr("Vehicle"), vehicle)] if vehicle is not None else [])], add)
