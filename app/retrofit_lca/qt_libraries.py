"""Says which system packages Qt lacks, before Qt itself would stop with an obscure message or an abort."""

import ctypes
import importlib.util
import os
import re
import sys
from pathlib import Path

from retrofit_lca.model.errors import InputError

# Libraries whose Debian package is not simply their name and number.
_PACKAGES = {"libglib-2.0.so.0": "libglib2.0-0", "libgthread-2.0.so.0": "libglib2.0-0", "libz.so.1": "zlib1g"}


def package_for(library: str) -> str:
    name, _, version = library.partition(".so.")
    return _PACKAGES.get(library) or f"{name.lower()}{'-' if name[-1].isdigit() else ''}{version}"


def _check_loads(path: Path) -> None:
    try:
        ctypes.CDLL(str(path))
    except OSError as error:
        if missing := re.search(r"(lib[\w.+-]+\.so\.\d+): cannot open", str(error)):
            raise InputError(
                f"Qt needs the system library {missing[1]}. Install the package that holds it; on Debian or Ubuntu: "
                f"sudo apt install {package_for(missing[1])}"
            ) from error


def require_qt(for_window: bool) -> None:
    """Only Linux leaves Qt's libraries to the system."""
    spec = importlib.util.find_spec("PySide6")
    if sys.platform != "linux" or spec is None or spec.origin is None:
        return
    qt, platform = Path(spec.origin).parent / "Qt", os.environ.get("QT_QPA_PLATFORM", "")
    _check_loads(qt / "lib" / "libQt6Gui.so.6")
    if not for_window or platform not in ("", "xcb") or (not platform and os.environ.get("WAYLAND_DISPLAY")):
        return
    if not os.environ.get("DISPLAY"):
        raise InputError(
            "There is no display to open the window on. `retrofit-lca --help` lists the commands that need none."
        )
    _check_loads(qt / "plugins" / "platforms" / "libqxcb.so")
