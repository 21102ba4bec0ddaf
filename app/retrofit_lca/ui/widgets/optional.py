"""A part of the project that is absent until the user asks for it."""

from collections.abc import Callable
from typing import Any

from PySide6.QtWidgets import QWidget

from retrofit_lca.model.paths import Path
from retrofit_lca.ui.widgets.basics import Panel, button, label, row
from retrofit_lca.ui.workspace import Workspace


class OptionalPart(Panel):
    def __init__(
        self,
        workspace: Workspace,
        path: Path | None,
        make: Callable[[], Any],
        content: QWidget,
        add_text: str,
        remove_text: str,
        offer: str = "",
    ) -> None:
        super().__init__(workspace.document.changed)
        self._document, self.path, self._make, self._content, self._texts = (
            workspace.document,
            path,
            make,
            content,
            (add_text, remove_text),
        )
        self._offer, self.switch = label(offer), button(add_text, self._toggle)
        self.add(self._offer)
        self.add(content, stretch=1000)
        self.add(row(self.switch, None))
        self.body.addStretch(1)

    def bind(self, path: Path | None) -> None:
        self.path = path
        self.invalidate()

    def _toggle(self) -> None:
        if self.path is not None:
            self._document.set(
                self.path, self._make() if self._document.get(self.path) is None else None, self.switch.text()
            )

    def refresh(self) -> None:
        present = self._document.get(self.path) is not None
        self._content.setVisible(present)
        self._offer.setVisible(not present and bool(self._offer.text()))
        self.switch.setText(self._texts[present])
