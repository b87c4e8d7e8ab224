"""Follow: the unserved by priority, then each vehicle's trips and stops. A click shows one on the map."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsGeometry, QgsRectangle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap
from qgis.PyQt.QtWidgets import QHeaderView, QLineEdit, QTreeWidget, QTreeWidgetItem

from ...core.intake.values.cells import folded
from ...core.model.happened import has_ended, is_done
from ...core.model.plan import Span, Stop, Trip
from ...core.results.itinerary import Stay, itinerary, part_of, stop_name
from ...core.results.wording import reason_label
from ...core.support.text import tr
from .on_map import WGS84, Marks, moved
from .operation import Mapped, ShownOperation
from .waits import duty_label, hours_sentences, wait_at_base, waits_for
from .widgets import Label, Tab, tip
from .words import in_own_words

_URGENT = QColor("#c62828")
_DONE = QColor("#808080")


class _Line(QTreeWidgetItem):
    def __init__(
        self, parent: QTreeWidget | _Line, cells: list[str], items: Sequence[Mapped], detail: str = ""
    ) -> None:
        super().__init__(parent, cells)
        self.items = items
        self.detail = detail
        self.key = ""
        self.incident = ""
        self.setToolTip(0, tip(detail or cells[0]))

    def tint(self, colour: QColor) -> None:
        for place in range(3):
            self.setForeground(place, colour)


def status_label(status: str) -> str:
    return {"lost": tr("lost"), "stranded": tr("stranded")}.get(status, "")


def _battery(trips: Sequence[Trip]) -> str:
    left = [trip.battery_pc for trip in trips if trip.battery_pc is not None]
    return f"{min(left):.0f} %" if left else ""


class FollowTab(Tab):
    def __init__(self, operation: ShownOperation) -> None:
        super().__init__()
        self._operation, self.marks = operation, Marks(operation.canvas, "#a0ffd400", 7)
        self.headline = Label()
        self.search = QLineEdit()
        self.tree = QTreeWidget()
        self.detail = Label()
        self.search.setPlaceholderText(tr("Find an incident or a vehicle"))
        self.search.setClearButtonEnabled(True)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._go_to_match)
        self.tree.setHeaderLabels(["", tr("Time"), tr("Battery")])
        self.tree.headerItem().setToolTip(2, tip(tr("What is left on landing.")))
        self.tree.setIndentation(12)
        self.tree.setUniformRowHeights(True)
        self.tree.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        header = self.tree.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.tree.currentItemChanged.connect(self._show)
        self.tree.itemClicked.connect(self._show)
        self._lines: list[_Line] = []
        self.lay_out(self.headline, self.search, self.tree, self.detail)
        operation.changed.connect(self._fill)

    def _fill(self) -> None:
        operation = self._operation
        self._lines = []
        self.tree.clear()
        self._show(None)
        if operation.summary is None:
            return
        self.headline.setText(operation.headline())
        self.tree.setColumnHidden(2, not _battery(operation.plan.trips))
        self._add_unserved()
        days = operation.plan.by_vehicle()
        for vehicle in operation.summary.vehicles:
            trips = days.get(vehicle.name, [])
            rides = [trip for trip in operation.plan.trips if vehicle.name in trip.riders]
            day = sorted([*rides, *trips], key=lambda trip: trip.depart_min)
            own = self._add_vehicle(vehicle.name, vehicle.base, vehicle.status, trips, day)
            for before, trip in zip([None, *day], day):
                if wait_min := wait_at_base(before, trip, operation.summary.planned_min):
                    self._add_wait(own, vehicle.name, wait_min)
                if trip.vehicle == vehicle.name:
                    self._add_trip(own, trip)
                else:
                    self._add_ride(own, vehicle.name, trip)
        self._filter()

    def _add(self, parent: QTreeWidget | _Line, cells: list[str], items: Sequence[Mapped], detail: str = "") -> _Line:
        self._lines.append(_Line(parent, cells, items, detail))
        return self._lines[-1]

    def _add_unserved(self) -> None:
        rows = sorted(self._operation.plan.unserved, key=lambda row: row.priority or 0)  # unknown may be the worst
        if not rows:
            return
        top = self._add(self.tree, [tr("Unserved: {count}").format(count=len(rows))], rows)
        top.tint(_URGENT)
        top.setFirstColumnSpanned(True)
        partly = self._operation.partly_delivered()
        for row in rows:
            had = [tr("has had {load:g} kg").format(load=partly[row.incident])] if row.incident in partly else []
            text = " · ".join([row.incident, f"P{row.priority or '?'}", *had, reason_label(row.reason.value)])
            line = self._add(top, [text], [row], f"{row.incident}: {in_own_words(row.detail)}")
            line.key = folded(row.incident)
            line.incident = row.incident
            line.setFirstColumnSpanned(True)
            if (row.priority or 0) <= 2:
                line.tint(_URGENT)
        top.setExpanded(len(rows) <= 6)

    def _add_vehicle(self, name: str, base: str, status: str, trips: list[Trip], day: list[Trip]) -> _Line:
        """`day` also has the trips on which it rides."""
        summary = self._operation.summary
        assert summary  # nosec B101
        duty = summary.hours_min.get(name, (0.0, math.inf)), summary.planned_min, self._operation.clock
        has_work = any(not has_ended(trip, summary.planned_min) for trip in day)
        state = status_label(status) or ("" if has_work else duty_label(*duty))
        state = state or (self._span(day) if day else tr("idle"))
        detail = tr("{vehicle}, of the base {base}.").format(vehicle=name, base=base)
        detail = " ".join([detail, *hours_sentences(*duty)])
        line = self._add(self.tree, [name, state, "" if status_label(status) else _battery(trips)], trips, detail)
        line.key = folded(name)
        swatch = QPixmap(10, 10)
        swatch.fill(QColor(trips[0].colour or "grey") if trips else QColor(Qt.GlobalColor.transparent))
        line.setIcon(0, QIcon(swatch))
        if status_label(status):
            line.tint(_URGENT)
        return line

    def _add_wait(self, vehicle: _Line, name: str, wait_min: Span) -> None:
        first, last = map(self._operation.clock, wait_min)
        detail = tr("{vehicle} stays at its base until {time}.").format(vehicle=name, time=last)
        self._add(vehicle, [tr("Waits at its base"), f"{first}–{last}"], [], detail).tint(_DONE)

    def _add_ride(self, drone: _Line, name: str, host: Trip) -> None:
        title = tr("On {carrier}").format(carrier=host.vehicle)
        state = status_label(host.status.value)
        line = self._add(drone, [title, state or self._span([host])], [host], f"{name} · {title}")
        if state:
            line.tint(_URGENT)

    def _add_trip(self, vehicle: _Line, trip: Trip) -> None:
        title = (tr("Sortie {trip}") if trip.carrier else tr("Trip {trip}")).format(trip=trip.number)
        detail = f"{trip.vehicle} · {title} · {trip.load_kg:g} kg · {trip.length_km:.1f} km"
        if trip.carrier:
            detail += " · " + tr("It takes off from {carrier}.").format(carrier=trip.carrier)
        if trip.riders:
            detail += " · " + tr("It carries {drones}.").format(drones=", ".join(trip.riders))
        line = self._add(vehicle, [title, self._span([trip]), _battery([trip])], [trip], detail)
        line.setExpanded(True)
        following = iter(trip.stops[1:])
        for halt in itinerary(trip, self._operation.plan.trips):
            if isinstance(halt, Stay):
                self._add_site(line, halt)
            else:
                self._add_stop(line, trip, halt, next(following, None))

    def _add_site(self, trip: _Line, stay: Stay) -> None:
        sorties = stay.sorties
        title = tr("Launch site {site}").format(site=stay.name)
        names = [tr("{vehicle}, trip {trip}").format(vehicle=one.vehicle, trip=one.number) for one in sorties]
        line = self._add(trip, [f"⬡ {stay.name}", self._span(sorties)], [stay], f"{title}: {'; '.join(names)}")
        for name, sortie in zip(names, sorties):
            self._add(line, [sortie.vehicle, self._span([sortie]), _battery([sortie])], [sortie], f"{name} · {title}")

    def _add_stop(self, line: _Line, trip: Trip, stop: Stop, following: Stop | None) -> None:
        assert self._operation.summary  # nosec B101
        clock, planned_min = self._operation.clock, self._operation.summary.planned_min
        name = stop_name(stop, self._operation.plan)
        part = f" {part_of(stop, self._operation.plan)}/{stop.parts}" if stop.parts > 1 else ""
        is_past = planned_min > 0 and is_done(stop, planned_min)
        detail = tr("{incident}: {vehicle} arrives at {time} with {load:g} kg.").format(
            incident=name, vehicle=trip.vehicle, time=clock(stop.arrive_min), load=stop.demand_kg
        )
        if stop.late_min:
            detail += " " + tr("That is {minutes:.1f} min after its deadline.").format(minutes=stop.late_min)
        if stop.earliest_min is not None and stop.earliest_min > 0:
            detail += " " + tr("The incident's earliest time is {time}.").format(time=clock(stop.earliest_min))
        when = clock(stop.arrive_min)
        if following and waits_for(following):
            when += f"–{clock(stop.leave_min)}"
            message = tr("It waits there until {time}, so as not to be early at {incident}.")
            detail += " " + message.format(time=clock(stop.leave_min), incident=following.incident)
        text = f"{'✓ ' * is_past}{stop.incident}{part} · P{stop.priority}"
        own = self._add(line, [text, when + " ⚠" * bool(stop.late_min)], [stop], detail)
        own.key = folded(stop.incident)
        own.incident = stop.incident
        if is_past or stop.late_min:
            own.tint(_DONE if is_past else _URGENT)

    def _span(self, trips: Sequence[Trip]) -> str:
        clock = self._operation.clock
        return f"{clock(trips[0].depart_min)}–{clock(max(trip.return_min for trip in trips))}"

    def _filter(self) -> None:
        wanted = folded(self.search.text())
        for line in self._lines:  # parents come before their children
            above = line.parent()
            is_in_match = above is not None and not above.isHidden()
            line.setHidden(bool(wanted) and wanted not in line.key and not is_in_match)
        for line in (line for line in self._lines if wanted and wanted in line.key):
            while (line := line.parent()) is not None:
                line.setHidden(False)
                line.setExpanded(True)

    def _go_to_match(self) -> None:
        wanted = folded(self.search.text())
        if matches := [line for line in self._lines if wanted and wanted in line.key]:
            self.tree.setCurrentItem(min(matches, key=lambda line: line.key != wanted))

    def _show(self, line: _Line | None, *_: object) -> None:
        operation, canvas = self._operation, self._operation.canvas
        operation.selected = line.incident if line else ""
        self.detail.say(line.detail if line else "")
        shapes = [shape for shape in map(operation.shape_of, line.items if line else ()) if not shape.isEmpty()]
        self.marks.show(shapes)
        box: QgsRectangle | None = None
        for shape in shapes:
            there: QgsGeometry = moved(shape, WGS84, canvas.mapSettings().destinationCrs())
            if box is not None:
                box.combineExtentWith(there.boundingBox())
            elif not there.isEmpty():
                box = there.boundingBox()
        if box is None or canvas.extent().contains(box):
            return
        if box.width() < canvas.extent().width() and box.height() < canvas.extent().height():
            canvas.setCenter(box.center())
        else:
            canvas.setExtent(box.scaled(1.15))
        canvas.refresh()
