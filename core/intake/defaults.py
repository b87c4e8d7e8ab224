"""The default of every plain parameter. The dialog reads these even where numpy or shapely is missing."""

from __future__ import annotations

from typing import Any

from ..model.settings import Budget, PublishedSettings, Settings

DEFAULTS: dict[str, Any] = {
    "DAMAGE_BLOCKS_AIR": False,
    "UAV_COUNT": 10,
    "UAV_SPEED": 60.0,
    "UAV_RANGE": 15.0,
    "UAV_PAYLOAD": 5.0,
    "UGV_COUNT": 5,
    "UGV_SPEED": 30.0,
    "UGV_RANGE": 25.0,
    "UGV_PAYLOAD": 50.0,
    "MAX_TRIPS": 0,
    "RELOAD_TIME": 5.0,
    "DEMAND": 1.0,
    "SERVICE_TIME": 2.0,
    "GROUND_CLEARANCE": Settings.ground_clearance_m,
    "AIR_CLEARANCE": Settings.air_clearance_m,
    "APPROACH": Settings.approach_m,
    "MAX_DAMAGE_WALK": None,
    "ROAD_GAP": Settings.road_gap_m,
    "AIR_SEPARATION": Settings.air_separation_m,
    "GROUND_SEPARATION": Settings.ground_separation_m,
    "MIN_ALTITUDE": Settings.min_altitude_m,
    "MAX_ALTITUDE": Settings.max_altitude_m,
    "OBJECTIVE": int(Settings.objective),
    "METHOD": int(Settings.method),
    "TIME_LIMIT": Budget.time_limit_s,
    "ITERATIONS": Budget.iterations,
    "SEED": Budget.seed,
    "POPULATION": PublishedSettings.population,
    "MUTATION_RATE": PublishedSettings.mutation_rate,
    "MUTATION_DECAY": PublishedSettings.mutation_decay,
    "ELITE_SHARE": PublishedSettings.elite_share,
    "RRT_SAMPLES": PublishedSettings.rrt_samples,
    **dict.fromkeys(("ID_FIELD", "DEMAND_FIELD", "PRIORITY_FIELD", "SERVICE_FIELD", "DEADLINE_FIELD", "NEEDS_FIELD")),
    **dict.fromkeys(("X_FIELD", "Y_FIELD", "TABLE_CRS", "ENCODING", "START_TIME", "TARGET_CRS")),
}
