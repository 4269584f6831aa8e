"""What column headers and attribute names mean."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_ROLES = {
    "source": "source from src origin start tail u node1 nodea vertex1 city1 citya site1 sitea id1 end1 "
    "endpoint1 point1 v1 n1 von quelle de origen origine desde od",
    "target": "target to dst dest destination tgt end head v node2 nodeb vertex2 city2 cityb site2 siteb id2 "
    "end2 endpoint2 point2 v2 n2 nach ziel vers cible destino hasta do",
    "cost": "cost costs weight weights distance dist length len km miles price kosten gewicht distanz "
    "entfernung lange cout poids costo coste custo peso distancia distanza koszt waga wt w value "
    "kilometres kilometers metres meters",
    "x": "x xcoord easting",
    "y": "y ycoord northing",
    "latitude": "latitude lat breite breitengrad latitud",
    "longitude": "longitude lon long lng lange langengrad longitud",
    "name": "label name node city site place town location station vertex point id",
    "position": "position pos coordinates coordinate coords location",
    "built": "built existing",
    "direction": "direction type directed isdirected oneway",
    "requirement": "requirement",
    "neighbours": "neighbours neighbors neighbour neighbor adjacent adjacency adj connections successors",
    "total": "total sum overall gesamt",
    "rate": "per rate unit pro",
    "measured": "time date lat latitude lon lng longitude x y",
    "quantity": "time capacity speed bandwidth",
    "other": "id key index no nr row unnamed year date timestamp color colour "
    "size width penwidth fontsize arrowsize minlen thickness group type kind built source target "
    "lat latitude lon lng longitude x y",
}
ROLES = {role: names.split() for role, names in _ROLES.items()}
"""For each role, its names from most to least telling."""

EDGE_WORD = re.compile(r"e|(?:edge|arc|link|road|route|pair|connection)s?|edge_?list", re.IGNORECASE)
NODE_WORD = re.compile(r"v|nodes|vertices|labels|names|cities", re.IGNORECASE)

_DIRECTIONS = {
    **dict.fromkeys(("directed", "one-way", "oneway"), True),
    **dict.fromkeys(("undirected", "two-way", "mutual", "both"), False),
}
_ONE_WAY = re.compile(r"[-=–—]*>|<-+|[→⟶⇒➔←⟵]")
_TWO_WAY = re.compile(r"<[-=]+>|[-−–—]{1,3}|[↔⟷⇔]")
_YES = {"yes", "y", "true", "1", "1.0", "x", "built", "existing", "ja", "wahr", "oui", "vrai"}
_NO = {"no", "n", "false", "0", "0.0", "", "-", "none", "new", "nein", "falsch", "non", "faux"}


@lru_cache(maxsize=4096)
def _words(name: str) -> tuple[str, ...]:
    plain = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return tuple(re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", plain).lower()))


def find(role: str, names: Iterable[str], *, exact: bool = False) -> list[str]:
    """The names that suggest a role, best first. Unless ``exact``, one word of a name is enough.

    >>> find("cost", ["From", "To", "Length (km)", "COST"])
    ['COST', 'Length (km)']
    """
    known, ranked = ROLES[role], []
    for name in names:
        words = _words(name[:80])
        if (whole := "".join(words)) in known:
            ranked.append((known.index(whole), 0, name))
        elif not exact and len(words) <= 5 and (ranks := [known.index(w) for w in words if w in known]):
            ranked.append((min(ranks), 1, name))
    return [name for *_, name in sorted(ranked, key=lambda entry: entry[:2])]


def rank(role: str, name: str) -> int:
    """How telling the name's best word is, from 0."""
    known = ROLES[role]
    return min((known.index(word) for word in _words(name[:80]) if word in known), default=len(known))


def find_pair(first: str, second: str, names: Iterable[str]) -> tuple[str, str] | None:
    """Two different names for two roles that only make sense together, such as source and target."""
    candidates = list(names)
    for exact in (True, False):
        for one in find(first, candidates, exact=exact)[:3]:
            for other in find(second, candidates, exact=exact)[:3]:
                if one != other:
                    return one, other
    return None


def direction_of(value: object, name: str = "") -> bool | None:
    """Whether an arrow, or a value under this name, says that an edge is one-way. None if it says neither."""
    text = str(value).strip().lower()
    asked = "".join(_words(name[:80])) in ("directed", "isdirected", "isdirect", "oneway")
    if text and asked and yes_or_no(text) is not None:
        return yes_or_no(text)
    return True if _ONE_WAY.fullmatch(text) else False if _TWO_WAY.fullmatch(text) else _DIRECTIONS.get(text)


def yes_or_no(value: object) -> bool | None:
    """None if the value is neither."""
    text = str(value).strip().lower()
    return True if text in _YES else False if text in _NO else None
