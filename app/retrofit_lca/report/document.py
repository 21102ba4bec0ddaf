"""A report as a list of blocks, and its typesetting. Text reaches Typst as JSON data, never as markup."""

import json
import re
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from retrofit_lca.charts.palette import case_colour
from retrofit_lca.files.safe_write import why_not_written
from retrofit_lca.locations import bundled
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import tr
from retrofit_lca.report.grid import Grid

_LONG_WORD = re.compile(r"[!-,.0-~]{24}(?=[!-,.0-~]{4})")
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f]")


def _printable(text: str) -> str:
    """Gives very long words somewhere to break."""
    return _LONG_WORD.sub(lambda run: run[0] + "\u200b", _CONTROL.sub(" ", text))


class Document:
    def __init__(self) -> None:
        self.blocks: list[dict[str, Any]] = []
        self.files: dict[str, bytes] = {}
        self.settings: dict[str, Any] = {}

    def text(self, kind: str, text: str) -> None:
        """`kind` is section, subsection, paragraph, note or bullet."""
        if text:
            self.blocks.append({"kind": kind, "text": _printable(text)})

    def verdict(self, claims: Sequence[tuple[str, str]]) -> None:
        """Each claim with what qualifies it. The first leads."""
        self.blocks.append({"kind": "verdict", "claims": [[_printable(text) for text in pair] for pair in claims]})

    def file(self, data: bytes, suffix: str) -> str:
        name = f"figure-{len(self.files)}.{suffix}"
        self.files[name] = data
        return name

    def picture(self, data: bytes, suffix: str, caption: str) -> None:
        self.blocks.append(
            {
                "kind": "chart" if suffix == "pdf" else "photo",
                "file": self.file(data, suffix),
                "text": _printable(caption),
            }
        )

    def table(self, grid: Grid, caption: str = "") -> None:
        if not grid.rows:
            return
        columns = range(len(grid.headers))
        longest = [max(len(row[column]) for row in grid.rows) for column in columns]
        flexible = [column for column in grid.text_columns if longest[column] > 14] or grid.text_columns[:1]
        wordy = sum(longest[column] for column in flexible) > 30  # then figures get no more room than they need
        widest = [max(longest[column], *map(len, grid.headers[column].split("\n"))) + 4 for column in columns]
        self.blocks.append(
            {
                "kind": "table",
                "text": _printable(caption),
                "headers": [_printable(header) for header in grid.headers],
                "rows": [[_printable(cell) for cell in row] for row in grid.rows],
                "left": [column in grid.text_columns for column in columns],
                "shares": [max(12, min(longest[column], 120)) ** 0.8 * (column in flexible) for column in columns]
                if wordy
                else widest
                if sum(widest) < 100
                else [int(column in flexible) for column in columns],
                "colours": [
                    case_colour(grid.cases[row]) if row in grid.cases else None for row in range(len(grid.rows))
                ],
                "strong": [row in grid.strong for row in range(len(grid.rows))],
            }
        )
        self.text("note", grid.footnote_text)

    def as_json(self) -> str:
        return json.dumps(self.settings | {"blocks": self.blocks}, ensure_ascii=False)

    def typeset(self, page_format: str = "pdf") -> Any:
        """The PDF's bytes, or a PNG for each page. Safe to run on any thread."""
        import typst

        try:
            with tempfile.TemporaryDirectory(prefix="retrofit-lca-") as folder:
                for name, data in (
                    self.files | {"report.typ": bundled("resources", "report", "report.typ").read_bytes()}
                ).items():
                    (Path(folder) / name).write_bytes(data)
                compiler = typst.Compiler(
                    str(Path(folder) / "report.typ"), root=folder, sys_inputs={"report": self.as_json()}
                )
                if page_format == "pdf":
                    return compiler.compile(format="pdf")
                pages = compiler.compile(format="png", ppi=110)
                return pages if isinstance(pages, list) else [pages]
        except OSError as error:
            raise InputError(why_not_written(error), file=tempfile.gettempdir()) from error
        except typst.TypstError as error:
            raise InputError(
                tr(
                    "The report cannot be typeset ({reason}). Check the logo and the photos.",
                    reason=str(error).splitlines()[0],
                )
            ) from error
