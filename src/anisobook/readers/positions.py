"""Positions, checked against the ones that pulsars' names spell out."""

import re
from collections.abc import Iterable
from typing import Any

import numpy as np

from ..common import Floats
from ..sphere import angle_between, ra_dec, unit_vectors
from .entry import Entry
from .text import listing, warn

_NAME = re.compile(r"(?:PSR[ _]?)?([JB])(\d\d)([0-5]\d)([-+])([0-8]\d)([0-5]\d)?(?!\d)", re.I)


def check_positions(entries: Iterable[Entry[Any]]) -> None:
    """Warn, once for each file, about pulsars that are not where their names put them."""
    far: dict[str, list[str]] = {}
    old: dict[str, list[str]] = {}
    for entry in entries:
        if looks_b1950(entry.name, entry.ra, entry.dec):
            old.setdefault(str(entry.path), []).append(entry.name)
        elif named := _named_position(entry.name):
            system, ra, dec, height = named
            centre = unit_vectors(*(from_b1950(ra, dec) if system == "B" else (ra, dec)))
            distance = angle_between(centre, unit_vectors(entry.ra, entry.dec))
            if distance > 1 + height:
                far.setdefault(str(entry.path), []).append(f"{entry.name} ({distance:.0f} deg)")
    for path, names in far.items():
        warn(
            f"{path}: far from the position that the name gives: {listing(names)}. Check for "
            f"hours or radians read as degrees, and for ecliptic or Galactic coordinates"
        )
    for path, names in old.items():
        warn(
            f"{path}: the position of {listing(names)} looks like B1950, about 0.6 deg from "
            f"J2000. It was used as given"
        )


def looks_b1950(name: str, ra: float, dec: float) -> bool:
    """Whether a pulsar with a B name lies in the very box that the name spells in B1950."""
    named = _named_position(name)
    if not named or named[0] != "B":
        return False
    _, named_ra, named_dec, height = named
    # Precession moves a pulsar out of the box, except close to the ecliptic poles.
    moved = abs(from_b1950(named_ra, named_dec)[0] - named_ra) > 0.3
    return moved and abs(ra - named_ra) < 0.135 and abs(dec - named_dec) < 0.55 * height


def from_b1950(ra: float, dec: float) -> tuple[float, float]:
    """Precess a position in degrees from B1950 to J2000, to a few seconds of arc."""
    zeta, theta, z = 1152.84 / 3600, np.radians(1002.26 / 3600), 1153.04 / 3600
    cos, sin = np.cos(theta), np.sin(theta)
    tilt: Floats = np.array([[cos, 0, -sin], [0, 1, 0], [sin, 0, cos]])
    new_ra, new_dec = ra_dec(tilt @ unit_vectors(ra + zeta, dec))
    return float(new_ra + z) % 360, float(new_dec)


def _named_position(name: str) -> tuple[str, float, float, float] | None:
    """J or B, then the centre and the height of the box that the name's digits leave open."""
    if not (match := _NAME.match(name)):
        return None
    system, hours, minutes, sign, degrees, arcminutes = match.groups()
    height = 1 / 60 if arcminutes else 1.0
    dec = int(degrees) + int(arcminutes or 0) / 60 + height / 2
    ra = 15 * (int(hours) + (int(minutes) + 0.5) / 60)
    return system.upper(), ra, -dec if sign == "-" else dec, height
