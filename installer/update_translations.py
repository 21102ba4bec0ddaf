"""Brings the Qt translation file up to date with the source, and compiles it with lrelease.

New texts are left unfinished, for Qt Linguist. Qt's own lupdate cannot see the labels that the model's fields carry.
"""

import ast
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
TRANSLATIONS = ROOT / "resources" / "translations" / "retrofit_lca_zh_CN.ts"
_TEXT_ARGUMENTS = {"tr": (0,), "tr_noop": (0,), "About": (0, 2)}


def _texts_in(call: ast.Call) -> Iterator[str]:
    positions = _TEXT_ARGUMENTS.get(getattr(call.func, "id", ""), ())
    tips = [keyword.value for keyword in call.keywords if keyword.arg == "tip" and len(positions) > 1]
    for node in [*(call.args[position] for position in positions if position < len(call.args)), *tips]:
        if isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield node.value


def source_texts() -> list[str]:
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in (ROOT / "app").rglob("*.py"))
    return sorted(
        {text for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Call) for text in _texts_in(node)}
    )


def translated() -> dict[str, str]:
    messages = ElementTree.parse(TRANSLATIONS).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(known: dict[str, str]) -> None:
    document = ElementTree.Element("TS", version="2.1", language="zh_CN", sourcelanguage="en")
    context = ElementTree.SubElement(document, "context")
    ElementTree.SubElement(context, "name").text = "RetrofitLCA"
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if known.get(text) else {"type": "unfinished"}
        ).text = known.get(text)
    ElementTree.indent(document)
    ElementTree.ElementTree(document).write(TRANSLATIONS, encoding="utf-8", xml_declaration=True)
    subprocess.run([str(Path(sys.executable).with_name("pyside6-lrelease")), str(TRANSLATIONS)], check=True)


if __name__ == "__main__":
    write(translated())
