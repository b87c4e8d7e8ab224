"""The briefing and the animation."""

import re
from datetime import timedelta

import numpy as np
import pytest
from kit import random_scene
from lxml import html
from operations import Operation
from promises import assert_promises, position_at
from pytest import approx


def test_the_briefing_accounts_for_every_incident_and_needs_no_network(site, tmp_path):
    run = site.run("plan", **random_scene(7), REPORT=str(tmp_path / "new" / "report.html"))
    text = (tmp_path / "new" / "report.html").read_text(encoding="utf-8")
    page = html.fromstring(text)
    sheets = {sheet.findtext("h2") or sheet[0].text_content(): sheet for sheet in page.xpath("//section")}
    assert set(sheets) == {trip["vehicle"] for trip in run.routes} and run.unserved
    for stop in run.stops:
        assert f"{stop['seq']}. {stop['incident']}" in sheets[stop["vehicle"]].xpath(".//h4/text()")
    assert all(row["detail"] in page.text_content() for row in run.unserved)
    assert f"{run['MAKESPAN_MIN']:.1f}" in text
    assert ("from optimal" in text) != ("No close proof" in text)
    assert len(page.xpath("//div[@class='wide']/svg")) == len(page.xpath("//div[@class='narrow']/svg")) == 3
    assert len(page.xpath("//section//svg")) == len(run.routes)
    assert {link[1:] for link in page.xpath("//use/@href|//nav/a/@href")} == set(page.xpath("//@id"))
    assert not re.search(r"https?:|<script|<link|url\(|(?i:makespan)", text)


def test_a_plan_that_serves_nothing_still_has_a_briefing(site, tmp_path):
    run = site.plan([(50_000, 0)], REPORT=str(tmp_path / "report.html"), TRACKS="TEMPORARY_OUTPUT")
    assert (run["MAKESPAN_MIN"], run.routes, run.rows("TRACKS")) == (0, [], [])
    assert "0 / 1" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("served", "views"), [([(900, 0)], 2), ([], 1)])
def test_the_map_shows_every_unserved_incident_however_far(site, tmp_path, served, views):
    left = {"near": (300, 300), "far": (-60_000, 9000), "abroad": (0, 2_000_000), "nowhere": None}
    incidents = [(xy, {"id": name, "demand_kg": 99, "priority": 1 + (name != "far")}) for name, xy in left.items()]
    operation = Operation(site, tmp_path / "flood.gpkg")
    operation.plan([*incidents, *served], REPORT=str(tmp_path / "first.html"))
    operation.run("brief", REPORT=str(tmp_path / "again.html"))
    for name in ("first", "again"):
        page = html.fromstring((tmp_path / f"{name}.html").read_text(encoding="utf-8"))
        for width in ("wide", "narrow"):
            maps = page.xpath(f"//div[@class='{width}']/svg[@class='map']")
            assert len(maps) == views and maps[0].xpath("path/title/text()") == ["near", "far"]
            assert "far" in maps[0].xpath("text/text()") and len(maps[0].xpath("circle[@r='10']")) == 1
        assert "can show, 2 in all: abroad, nowhere." in page.text_content()
        assert f"{site.placed(left['abroad']).y:.5f}, 13.30000" in page.find_class("unserved")[0].text_content()


def test_tracks_show_each_vehicle_once_a_frame_where_it_is(site):
    run = site.run("plan", **random_scene(7), TRACKS="TEMPORARY_OUTPUT")
    assert_promises(run)
    tracks = run.rows("TRACKS")
    assert len({(piece["vehicle"], piece["start_at"]) for piece in tracks}) == len(tracks)
    (step,) = {piece["end_at"] - piece["start_at"] for piece in tracks}
    assert timedelta(seconds=5) <= step <= timedelta(seconds=60)
    for trip in run.routes:
        own = [piece for piece in tracks if (piece["vehicle"], piece["trip"]) == (trip["vehicle"], trip["trip"])]
        heads = np.array([piece["shape"].coords[-1] for piece in own])
        assert heads == approx(position_at(trip, [piece["to_min"] for piece in own]), abs=0.5)
        assert sum(piece["shape"].length for piece in own) == approx(trip["shape"].length, abs=0.5)
