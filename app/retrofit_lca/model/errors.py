"""The one error that bad input raises, and the hooks by which long work reports progress or stops."""

from collections.abc import Callable


class InputError(ValueError):
    """Names the file, the place in it and the cause, in words meant for the user."""

    def __init__(self, cause: str, place: str = "", file: object = "") -> None:
        super().__init__(cause)
        self.cause, self.place, self.file = cause, place, str(file)

    def __str__(self) -> str:
        return ": ".join(part for part in (self.file, self.place, self.cause) if part)


class Cancelled(Exception):
    """Raised by a progress callback to stop the work that calls it."""


Progress = Callable[[float], None]


def no_progress(share_done: float) -> None:
    """The default for callers that show nothing."""
