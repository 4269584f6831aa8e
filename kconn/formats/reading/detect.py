"""Which format a file has. Its content counts for more than its name."""

import re

from kconn.formats.reading.choices import FORMATS
from kconn.model.errors import ReadError

_EXTENSIONS = {
    "graphml": "graphml",
    "gml": "gml",
    "gexf": "gexf",
    "json": "json",
    "dot": "dot",
    "gv": "dot",
    "net": "pajek",
    "paj": "pajek",
    "tsp": "tsplib",
    "atsp": "tsplib",
    "stp": "steinlib",
}
_UNSUPPORTED_EXTENSIONS = {
    "g6": "a graph6 file",
    "s6": "a sparse6 file",
    "yaml": "a YAML file",
    "yml": "a YAML file",
    "gdf": "a GDF file",
    "tgf": "a Trivial Graph Format file",
    "sif": "a Cytoscape SIF file",
    "gw": "a LEDA file",
    "tlp": "a Tulip file",
    "dl": "a UCINET file",
    "gpickle": "a Python pickle",
    "pkl": "a Python pickle",
}
_UNSUPPORTED_STARTS = {
    b"%PDF-": "a PDF document",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
    b"GIF89a": "an image",
    b"\x1f\x8b": "a gzip archive, which must be unpacked first",
    b"BZh9": "a bzip2 archive, which must be unpacked first",
    b"\xd0\xcf\x11\xe0": "an old (.xls) or password-protected Office file",
    b"PAR1\x15": "a Parquet file",
    b"SQLite format": "an SQLite database",
    b"\x93NUMPY": "a NumPy array",
    b"{\\rtf": "a rich-text document",
    b"MATLAB 5": "a MATLAB file",
}
_COMMENTS = re.compile(r"/\*.*?(?:\*/|\Z)|^[ \t]*(?://|#|%).*?$", re.DOTALL | re.MULTILINE)
_SIGNATURES = {
    "json": r"""\A(?:\{\s*["'}]|\{\s*$|\[\s*[\[{\]])|\bdata: ?\{ ?(?:id|source):""",
    "dot": r'\A(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"]*"\s*|[\w.]+\s*)?\{',
    "gml": r'(?:\A|^[ \t]*|["\d] )graph\s*\[(?![^\s\]]+\]\[)',
    "pajek": r"^[ \t]*\*vertices[ \t]+\d",
    "tsplib": r"^[ \t]*(?:EDGE_WEIGHT_TYPE[ \t]*:|(?:NODE_COORD|EDGE_WEIGHT)_SECTION\b)",
    "sndlib": r"\A\?SNDlib native|^NODES \([ \t]*\n(?s:.*)^LINKS \(",
    "steinlib": r"\A33D32945|^SECTION Graph[ \t]*$",
    "dimacs": r"^p[ \t]+(?:edges?|col|sp|max|min|tw|td|ds|cep|asn|mat)[ \t]+\d+[ \t]+\d+[ \t]*$",
}
_XML_ROOT = re.compile(r"<(?:\w+:)?(graphml|gexf|networkStructure)[\s>/]")
_OTHER_XML = re.compile(r"<(?:\?xml|!doctype|html|svg|mxfile)\b", re.IGNORECASE)


def unsupported(what: str) -> ReadError:
    return ReadError(f"This is {what}. kconn reads these formats: {'; '.join(FORMATS.values())}.")


def binary_format(data: bytes) -> str | None:
    """The format of a file that is not text."""
    for start, what in _UNSUPPORTED_STARTS.items():
        if data.startswith(start):
            raise unsupported(what)
    return "xlsx" if data.startswith(b"PK\x03\x04") else None


def text_format(text: str, filename: str) -> str:
    extension = filename.rpartition(".")[2].lower() if "." in filename else ""
    head = text.lstrip()[:20_000]
    if head.startswith("<"):
        if root := _XML_ROOT.search(head):
            return "sndlib" if root[1] == "networkStructure" else root[1]
        if _OTHER_XML.match(head):
            raise unsupported("XML or HTML, but not GraphML, GEXF or SNDlib")
    if re.match(r"%{1,2}\s?MatrixMarket", head, re.IGNORECASE):
        return "mtx"
    head = _COMMENTS.sub("", head).strip()
    for name, signature in _SIGNATURES.items():
        if re.search(signature, head, re.IGNORECASE | re.MULTILINE):
            return name
    if extension in _UNSUPPORTED_EXTENSIONS:
        raise unsupported(_UNSUPPORTED_EXTENSIONS[extension])
    if re.match(r"(?:graph|flowchart) (?:TD|TB|BT|LR|RL)\b", head):
        raise unsupported("a Mermaid diagram")
    return _EXTENSIONS.get(extension, "csv")
