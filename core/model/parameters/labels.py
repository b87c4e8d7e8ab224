"""The labels of the parameters that are not plain ones of a plan, for the messages that name them."""

from __future__ import annotations

from ...support.text import tr


def other_labels() -> dict[str, str]:
    """A test holds these to the words of the dialogs."""
    return {
        "INCIDENTS": tr("Incidents"),
        "BASES": tr("Bases"),
        "BASE_POINT": tr("One base, clicked on the map"),
        "DAMAGE": tr("Damage"),
        "BARRIERS": tr("Other barriers on the ground"),
        "NO_FLY": tr("No-fly zones"),
        "ROADS": tr("Roads"),
        "AREA": tr("Area of operation"),
        "DEM": tr("Elevation model"),
        "FLEET": tr("Fleet table"),
        "ROUTES": tr("Routes"),
        "STOPS": tr("Stops"),
        "UNSERVED": tr("Unserved"),
        "TRACKS": tr("Tracks"),
        "CHANGES": tr("Changes"),
        "VIOLATIONS": tr("Violations"),
        "TABLE": tr("Comparison"),
        **dict.fromkeys(("PLAN_ROUTES", "PREVIOUS_ROUTES"), tr("Routes of the plan")),
        **dict.fromkeys(("PLAN_STOPS", "PREVIOUS_STOPS"), tr("Stops of the plan")),
        "PLAN_UNSERVED": tr("Unserved incidents of the plan"),
        "NOW_MIN": tr("Present minute"),
        "LOST": tr("Lost vehicles"),
        "OPERATION": tr("Operation"),
        "VERSION": tr("Version"),
        "DELAYS": tr("Late vehicles"),
        "CANCELLED": tr("Cancelled incidents"),
        "FAILED": tr("Failed deliveries"),
        "ASSIGNED": tr("Assigned incidents"),
        "NEW_INCIDENTS": tr("New incidents"),
        "NEW_DAMAGE": tr("New damage"),
        "NEW_NO_FLY": tr("New no-fly zones"),
        "FORMATS": tr("Formats"),
        "VEHICLES": tr("Vehicles"),
        "BASE_MAP": tr("Base map"),
        "PAPER": tr("Paper"),
        "ADD_LAYOUT": tr("Add a print layout to the project"),
        "SHEETS": tr("Sheets for phones"),
        "PDF": tr("Sheets to print"),
        "MIN_GAIN": tr("Least gain for new orders (%)"),
        "GRIPPER": tr("Release cargo with the gripper"),
        "TASKS": tr("Number of incidents"),
        "OBSTACLES": tr("Number of obstacles"),
        "SIZE_KM": tr("Side of the square (km)"),
        "CENTRE": tr("Centre"),
    }
