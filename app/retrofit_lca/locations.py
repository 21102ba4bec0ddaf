"""Where the program's own data and the user's data live."""

import os
from pathlib import Path

import platformdirs


def bundled(*parts: str) -> Path:
    """A path under `resources/` or `database/`, in a wheel, a frozen bundle or a checkout."""
    package = Path(__file__).resolve().parent
    installed = package / "_bundled"
    return (installed if installed.is_dir() else package.parents[1]).joinpath(*parts)


def user_folder() -> Path:
    """Holds the catalogue, settings, autosaves and logs. It may not exist yet."""
    override = os.environ.get("RETROFIT_LCA_HOME")
    return Path(override) if override else platformdirs.user_data_path("retrofit-lca", appauthor=False)
