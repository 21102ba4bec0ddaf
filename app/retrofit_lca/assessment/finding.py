"""What a check reports."""

from typing import NamedTuple


class Finding(NamedTuple):
    """A warning about a project. `rule` names its kind."""

    rule: str
    text: str
