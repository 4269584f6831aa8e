"""Distances between node positions."""

import math
from collections.abc import Sequence

EARTH_RADIUS_KM = 6371.0


def distance(p: Sequence[float], q: Sequence[float], geographic: bool) -> float:
    """Straight-line distance, or great-circle kilometres between (longitude, latitude) points.

    >>> distance((0, 0), (3, 4), geographic=False)
    5.0
    >>> round(distance((0, 0), (0, 90), geographic=True))
    10008
    """
    if not geographic:
        return math.hypot(p[0] - q[0], p[1] - q[1])
    lon1, lat1, lon2, lat2 = map(math.radians, (p[0], p[1], q[0], q[1]))
    h = math.sin((lat2 - lat1) / 2) ** 2 + math.cos(lat1) * math.cos(lat2) * math.sin((lon2 - lon1) / 2) ** 2
    return 2 * EARTH_RADIUS_KM * math.asin(math.sqrt(min(1.0, max(0.0, h))))
