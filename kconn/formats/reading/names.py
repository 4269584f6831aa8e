"""One distinct, readable name for each node."""

import re
import unicodedata
from collections import Counter, defaultdict

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft, Node
from kconn.formats.reading.wording import quote, some


def as_text(value: object) -> str:
    """An id or a label as text: 3.0 is "3". Empty if the value cannot be one."""
    if isinstance(value, str):
        return re.sub("[\ud800-\udfff]", "\ufffd", value)
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return str(int(value))
    return str(value) if isinstance(value, (int, float)) else ""


def find_names(draft: Draft, decisions: Decisions) -> dict[str, str]:
    """From each node's key to its label, or to the key itself if it has none."""
    labels = {key: label_of(node) or str(key) for key, node in draft.nodes.items()}
    taken = set(labels.values())
    seen: Counter[str] = Counter()
    names, changed = {}, []
    for key, label in labels.items():
        seen[label] += 1
        name = label
        if seen[label] > 1:
            while (name := f"{label} ({seen[label]})") in taken:
                seen[label] += 1
            taken.add(name)
            changed.append(quote(name))
        names[key] = name
    if changed:
        decisions.note(f"Nodes with the same label were told apart by a number: {some(changed)}.")
    alike = defaultdict(list)
    for name in names.values():
        alike[" ".join(unicodedata.normalize("NFKC", name).casefold().rstrip(".").split())].append(quote(name))
    if twins := [" and ".join(group[:3]) for group in alike.values() if len(group) > 1]:
        decisions.note(f"These names are nearly the same, but are different nodes: {some(twins, 3)}.")
    return names


def label_of(node: Node) -> str:
    values = {name.lower(): value for name, value in node.values.items()}
    for text in (node.label, as_text(values.get("label")), as_text(values.get("name"))):
        if text.strip():
            return str(text)
    return ""
