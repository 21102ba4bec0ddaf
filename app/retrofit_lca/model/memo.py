"""A cache for functions of immutable values that are slow to hash."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])
_caches: list[dict[Any, Any]] = []


def by_identity(size: int) -> Callable[[Function], Function]:
    """Remembers results by the identity of the arguments, which an edit preserves for all that it leaves alone.

    The arguments are kept alive with the result, so an id is never reused while it is a key.
    """

    def decorate(function: Function) -> Function:
        held: dict[tuple[int, ...], tuple[Any, Any]] = {}
        _caches.append(held)

        @wraps(function)
        def cached(*arguments: Any) -> Any:
            key = tuple(map(id, arguments))
            found = held.get(key)
            if found is None:
                found = (function(*arguments), arguments)
                if len(held) >= size:
                    held.clear()
                held[key] = found
            return found[0]

        return cast(Function, cached)

    return decorate


def forget_all() -> None:
    for held in _caches:
        held.clear()
