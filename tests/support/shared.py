"""Reference cases and third-party files, which live beside the checkout."""

import json
import os
from pathlib import Path

SHARED = Path(__file__).resolve().parents[3] / "shared"


def shared(*parts):
    """Skips the calling test where the folder is absent, and fails it there under CI."""
    if not SHARED.is_dir():
        import pytest

        reason = "the reference folder ../shared is absent"
        pytest.fail(reason) if os.environ.get("CI") else pytest.skip(reason)
    return SHARED.joinpath(*parts)


def reference(*parts):
    return json.loads(shared("reference", *parts).read_text(encoding="utf-8"))
