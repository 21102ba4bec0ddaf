"""Site notes and photos, which print in the report."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QWidget

from retrofit_lca.model.building import Attachment
from retrofit_lca.model.language import tr
from retrofit_lca.ui.widgets.basics import Choice, Panel, button, column, label, row
from retrofit_lca.ui.widgets.form import Form
from retrofit_lca.ui.widgets.pictures import ask_for_picture, show_picture
from retrofit_lca.ui.widgets.record_model import Derived
from retrofit_lca.ui.widgets.record_table import RecordTable
from retrofit_lca.ui.workspace import Workspace

_PHOTO_PX = 1600


class SiteNotes(Panel):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.document.changed)
        self.document = workspace.document
        derived = [
            Derived(tr("Element"), lambda each: self._element_names().get(each.element, "")),
            Derived(tr("Photo"), lambda each: tr("Yes") if each.jpeg_base64 else ""),
        ]
        self.table = RecordTable(
            workspace,
            Attachment,
            tr("Site notes and photos"),
            ("attachments",),
            derived=derived,
            most_rows=6,
            hint=tr("Notes and photos are kept in the project and print in the report."),
            buttons=[button(tr("Add a photo…"), self.add_photo)],
        )
        self.element, self.form, self._photo = (
            Choice(tr("Element"), self._attach),
            Form(workspace, Attachment),
            QLabel(alignment=Qt.AlignmentFlag.AlignTop),
        )
        self._details = column(row(label(tr("Element"), wrap=False), self.element, None), self.form, self._photo)
        self.add(self.table, self._details)
        self.body.addStretch(1)
        self.table.view.row_chosen.connect(self.invalidate)

    def _element_names(self) -> dict[str, str]:
        building = self.document.project.building
        return {"": tr("The whole building")} | {
            element.id: element.name for element in (building.elements if building else ())
        }

    def add_photo(self) -> None:
        self.table.append(Attachment(jpeg_base64=ask_for_picture(self, "JPEG", _PHOTO_PX)))

    def _attach(self, element_id: str) -> None:
        self.document.set(("attachments", self.table.current_row or 0, "element"), element_id, tr("Element"))

    def refresh(self) -> None:
        path = ("attachments", self.table.current_row or 0)
        attachment = self.document.get(path)
        self._details.setVisible(attachment is not None)
        if attachment:
            self.element.offer(
                self._element_names(), attachment.element if attachment.element in self._element_names() else ""
            )
            self.form.bind(path)
            show_picture(self._photo, attachment.jpeg_base64, 480, 220)


def tab(workspace: Workspace) -> QWidget:
    return SiteNotes(workspace)
