"""Streamlit's JavaScript modules, and an import map that has them load sooner.

The map changes no file, since a browser shares those with every other Streamlit app that has run at this address.
"""

import re
from functools import cache
from posixpath import basename
from urllib.parse import quote

from kconn.ui.server.files import SCRIPT, own_folder, served

_FOLDER, _LOADER = "static/js/", "preload-helper"
_SMALL = 4000  # bytes; a request costs more than so much text in the page
_IMPORT = re.compile(r'((?:from|import) ?")\./([^"]+\.js)"')
_ONE_EXPORT = re.compile(r"export\{\w+ as (\w+)\}")


def named(name: str) -> list[str]:
    """The address of the module, if Streamlit still has one of that name."""
    return [address for address in served() if address.startswith(f"{_FOLDER}{name}.")]


@cache
def _text(module: str) -> str:
    return served()[module].read_text(encoding="utf-8")


@cache
def _imports(module: str) -> set[str]:
    return {_FOLDER + name for _, name in _IMPORT.findall(_text(module))}


def with_imports(modules: list[str]) -> list[str]:
    found = list(modules)
    for module in found:
        found += sorted(_imports(module) - set(found))
    return found


def _as_address(code: str) -> str:
    """Such a module has no folder, so it finds its imports in the map by their bare names."""
    return "data:text/javascript;charset=utf-8," + quote(_IMPORT.sub(r'\1\2"', code), safe="$&'()*+,/:;=[]`{|}> ")


def inlined(modules: list[str]) -> dict[str, str]:
    """The small ones, each with its code as its address. Those that depend on where they lie are left out."""
    small = (module for module in modules if served()[module].stat().st_size < _SMALL)
    return {module: _as_address(_text(module)) for module in small if not re.search(r"import[.(]", _text(module))}


def picture_first() -> dict[str, str]:
    """Puts web/picture_first.js between Streamlit and the function that loads its elements."""
    return {
        loader: _as_address(
            f'import {{ {name} as load }} from "real {basename(loader)}";'
            'import { afterPicture } from "kconn";'
            f"export const {name} = afterPicture(load);"
        )
        for loader in named(_LOADER)
        for name in _ONE_EXPORT.findall(_text(loader))
    }


def import_map(modules: list[str], replaced: dict[str, str]) -> dict[str, str]:
    own = {"kconn": f"./{own_folder()}{SCRIPT.name}"} | {
        f"real {basename(name)}": f"./{name}" for name in named(_LOADER)
    }
    bare = {basename(module): replaced.get(module, f"./{module}") for module in modules}
    return own | bare | {f"./{module}": address for module, address in replaced.items()}
