"""Bytes to text, in the encodings that people's programs save, and text to JSON."""

import codecs
import json
import re
from typing import Any

from retrofit_lca.files.limits import MOST_JSON_CONTAINERS, MOST_NESTING
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN = set("äöüÄÖÜßéèêëàâáãåçîïíìôóòõùûúñøæœÉÈÀÅØÆÇ²³°µ€£§·×–—‘’“”„´®©™±½¼¾«»…\u00a0")


def _is_chinese(data: bytes) -> bool:
    """Western accents also decode as GB18030, but seldom as the common characters, which have two high bytes."""
    try:
        text = data.decode("gb18030")
    except UnicodeDecodeError:
        return False
    beyond_ascii = [character for character in text[:200_000] if character > "\x7f"]
    common = sum(bool(character.encode("gb2312", "ignore")) or character in "²³" for character in beyond_ascii)
    if common < 0.8 * len(beyond_ascii):
        return False
    # "Größe" is the exception: two accents side by side, inside a Latin word.
    as_western = data[:200_000].decode("cp1252", "replace")
    runs = re.findall(r"[^\x00-\x7f]+", as_western)
    return any(len(run) > 2 or not set(run) <= _WESTERN for run in runs) or not re.search(
        "[A-Za-z][^\x00-\x7f]|[^\x00-\x7f][a-z]", as_western
    )


def _legacy_encoding(data: bytes) -> str:
    """UTF-8 with a few stray bytes stays UTF-8, so that their line is named and the rest is not garbled."""
    as_utf8 = data.decode("utf-8", "replace")
    stray = as_utf8.count("\ufffd")
    sound = len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) - stray
    if sound < 5 * stray and _is_chinese(data):
        return "gb18030"
    if sound >= stray:
        return "utf-8"
    as_western = [character for character in data[:200_000].decode("cp1252", "replace") if character > "\x7f"]
    if sum(character in _WESTERN for character in as_western) >= 0.8 * len(as_western):
        return "cp1252"
    import charset_normalizer

    guess = charset_normalizer.from_bytes(data[:200_000]).best()
    return guess.encoding if guess else "cp1252"


def detect_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 16 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        return (
            "utf-8"
            if error.reason == "unexpected end of data" and not data[: error.start].isascii()
            else _legacy_encoding(data)
        )
    return "utf-8"


def decode(data: bytes, encoding: str | None = None) -> str:
    encoding = encoding or detect_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        raise InputError(
            tr("This is not {encoding} text. Save the file as UTF-8.", encoding=encoding),
            tr("line {line}", line=data.count(b"\n", 0, error.start) + 1),
        ) from error
    except LookupError as error:
        raise InputError(tr("“{encoding}” is not a known encoding.", encoding=encoding)) from error
    if "\x00" in text:
        raise InputError(tr("This is not a text file."))
    return text.lstrip("\ufeff").rstrip("\x1a")


def _no_twins(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    merged = dict(pairs)
    if len(merged) < len(pairs):
        seen: set[str] = set()
        for key, _ in pairs:
            if key in seen:
                raise InputError(tr("This field is given twice."), key)
            seen.add(key)
    return merged


def _depth_within(document: Any, most: int) -> bool:
    level = [document]
    for _ in range(most):
        level = [
            child
            for node in level
            for child in (node.values() if isinstance(node, dict) else node)
            if isinstance(child, dict | list)
        ]
        if not level:
            return True
    return False


def parse_json(data: bytes) -> Any:
    text = decode(data)
    too_deep = InputError(tr("It is nested more than {depth} deep, or has too many parts.", depth=MOST_NESTING))
    if text.count("{") + text.count("[") > MOST_JSON_CONTAINERS or text.count(",") > 5 * MOST_JSON_CONTAINERS:
        raise too_deep
    try:
        document = json.loads(text, object_pairs_hook=_no_twins)
    except json.JSONDecodeError as error:
        raise InputError(
            tr("The file is damaged or cut short ({reason}).", reason=error.msg),
            tr("line {line}, column {column}", line=error.lineno, column=error.colno),
        ) from error
    except RecursionError as error:
        raise too_deep from error
    except InputError:
        raise
    except ValueError as error:
        raise InputError(tr("The file is damaged or cut short ({reason}).", reason=error)) from error
    if isinstance(document, dict | list) and not _depth_within(document, MOST_NESTING):
        raise too_deep
    return document
