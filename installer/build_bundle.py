"""Builds dist/retrofit-lca, tries it, and packs it for this system."""

import platform
import shutil
import subprocess
import sys
from pathlib import Path

from bootstrap import ROOT
from notices import notices
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader
from try_installed import try_installed

from retrofit_lca import __version__

BUILD, DIST, RECIPES = ROOT / "build", ROOT / "dist", ROOT / "installer"
BUNDLE = DIST / "retrofit-lca"
ICON = ROOT / "resources" / "icons" / "retrofit-lca.svg"


def draw_icon(path: Path, pixels: int) -> None:
    reader = QImageReader(str(ICON))
    reader.setScaledSize(QSize(pixels, pixels))
    if not reader.read().save(str(path)):
        sys.exit(f"Qt could not write {path}.")


def strip_symbols() -> None:
    """Of the largest libraries only: stripping breaks those that their wheels have patched, such as OpenBLAS."""
    if sys.platform == "linux" and shutil.which("strip"):
        for pattern in ("libpython*.so*", "libllvmlite.so", "_typst*.so"):
            subprocess.call(["strip", "--strip-unneeded", *BUNDLE.rglob(pattern)])


def pack() -> None:
    if sys.platform == "win32":
        if compiler := shutil.which("iscc"):
            subprocess.check_call([compiler, f"/DVersion={__version__}", RECIPES / "windows" / "retrofit-lca.iss"])
        else:
            print("For a setup program, put Inno Setup's iscc on the PATH and build again.")
    elif sys.platform == "darwin":
        subprocess.check_call(["sh", RECIPES / "macos" / "make-dmg.sh", __version__])
    else:
        for file in (ICON, *(RECIPES / "linux").iterdir()):
            shutil.copy(file, BUNDLE)
        name = DIST / f"retrofit-lca-{__version__}-linux-{platform.machine()}"
        archive = Path(shutil.make_archive(str(name), "gztar", DIST, BUNDLE.name))
        print(f"{archive}: {archive.stat().st_size / 1e6:.0f} MB")


def main() -> None:
    BUILD.mkdir(exist_ok=True)
    draw_icon(BUILD / "icon.ico", 256)
    draw_icon(BUILD / "icon.icns", 512)
    recipe = RECIPES / "retrofit-lca.spec"
    subprocess.check_call([sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level", "WARN", recipe], cwd=ROOT)
    strip_symbols()
    (BUNDLE / "THIRD-PARTY-NOTICES.txt").write_text(notices(BUNDLE), encoding="utf-8")
    for file in (ROOT / "LICENSE", ROOT / "docs" / "data-sources.md"):
        shutil.copy(file, BUNDLE)
    try_installed(BUNDLE / "retrofit-lca", with_model=True)
    size = sum(file.lstat().st_size for file in BUNDLE.rglob("*"))
    print(f"{BUNDLE}: {size / 1e6:.0f} MB")
    pack()


if __name__ == "__main__":
    main()
