"""The command line. Each command imports what it needs, so that `--help` and the window start quickly."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from retrofit_lca.cli.arguments import command_parser, window_parser
from retrofit_lca.model.errors import InputError


def _run(words: list[str]) -> int:
    parser, commands = command_parser()
    if words and words[0] in (*commands, "-h", "--help", "--version"):
        arguments = parser.parse_args(words)
        module, function = arguments.run.split(":")
        getattr(import_module(f"{__name__}.{module}"), function)(arguments)
        return 0
    if len(words) > 1 and not words[0].startswith("-"):
        parser.parse_args(words)  # a mistyped command: this names the right ones
    path = window_parser().parse_args(words).project
    if path:
        from retrofit_lca.files.limits import read_bytes

        read_bytes(path)
    from retrofit_lca.qt_libraries import require_qt

    require_qt(for_window=True)
    from retrofit_lca.ui.application import run

    return run(path)


def main(argv: Sequence[str] | None = None) -> int:
    """Exits with 2, and one message on standard error, for bad input."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        return _run(list(sys.argv[1:] if argv is None else argv))
    except InputError as error:
        print(f"retrofit-lca: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
