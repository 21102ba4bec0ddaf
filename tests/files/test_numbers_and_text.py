import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from retrofit_lca.files.tables.numbers import AmbiguousNumber, parse_number, settled_mark
from retrofit_lca.files.tables.table import parse_sheets, sheet_from_text
from retrofit_lca.files.tables.unit_names import unit_named
from retrofit_lca.files.tables.writing import csv_bytes
from retrofit_lca.files.text import decode
from retrofit_lca.model.errors import InputError


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("40853,3", 40853.3, ""), ("1.234,5", 1234.5, ""), ("1,234.5", 1234.5, ""), ("1 234,5", 1234.5, ""),
        ("1\u202f234", 1234, ""), ("1'234.5", 1234.5, ""), ("1,234,567", 1234567, ""), ("1.234.567", 1234567, ""),
        ("12,34,567", 1234567, ""), ("0,125", 0.125, ""), ("1234,567", 1234.567, ""), ("1,5E-3", 0.0015, ""),
        ("−2", -2, ""), ("(2)", -2, ""), ("１２．５", 12.5, ""), ("90,16 m²", 90.16, "m2"), ("3t", 3, "t"),
        ("---", None, ""), ("n/a", None, ""),
    ],
)  # fmt: skip
def test_numbers_as_people_write_them(text, value, unit):
    assert parse_number(text) == (value, unit)


@pytest.mark.parametrize("text", ["12,34,5", "1.2.3", "1,23.4", "abc", "1e999", "inf"])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(InputError, match="not a number"):
        parse_number(text)


def test_only_the_column_can_settle_1_234():
    with pytest.raises(AmbiguousNumber, match="1.234 or 1234"):
        parse_number("1,234", settled_mark(["1,234", "20"]))
    assert parse_number("1,234", settled_mark(["1,234", "2,5"]))[0] == 1.234
    assert parse_number("1,234", settled_mark(["1,234", "2.5"]))[0] == 1234
    assert settled_mark(["2,5", "2.5"]) is None


@given(st.floats(0, 1e9), st.sampled_from(["", ",", " ", "'"]), st.booleans())
def test_any_style_reads_back(value, group, comma):
    text = f"{value:,.2f}".replace(",", group)
    assert parse_number(text.translate(str.maketrans(",.", ".,")) if comma else text)[0] == round(value, 2)


@given(st.text())
def test_any_text_is_a_number_or_the_products_own_error(text):
    with contextlib.suppress(InputError):
        value, _ = parse_number(text)
        assert value is None or isinstance(value, float)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("t", ("kg", 1000)),
        ("M²", ("m2", 1)),
        ("qm", ("m2", 1)),
        ("平方米", ("m2", 1)),
        ("SF", ("m2", 0.09290304)),
        ("CY", ("m3", 0.764554857984)),
        ("lb", ("kg", 0.45359237)),
        ("Stück", ("piece", 1)),
        ("pcs.", ("piece", 1)),
        ("10m3", ("m3", 10)),
    ],
)
def test_units_convert_to_si(text, expected):
    assert unit_named(text) == (expected[0], pytest.approx(expected[1]))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Bezugsgröße;m²", "cp1252"),
        ("Größe", "cp1252"),
        ("Dämmung;Stück", "cp1252"),
        ("Name,m²", "cp1252"),
        ("名称,数量,单位", "gb18030"),
        ("Name\n混凝土", "gb18030"),
        ("Name,m²", "gb18030"),
        ("Größe 砖", "utf-16"),
        ("Größe 砖", "utf-16-le"),
        ("Name,Größe", "utf-16-be"),
        ("Größe 砖", "utf-8-sig"),
    ],
)
def test_encodings_are_detected(text, encoding):
    assert decode(text.encode(encoding)) == text


@pytest.mark.parametrize("mark", [".", ","])
def test_formulas_are_written_as_text_and_read_back_as_they_were(mark):
    names = ["=1+1", "@x", "-2+3", "'=kept", 'say "a;b"']
    data = csv_bytes([["name", "value"], *([name, -1.5] for name in names)], mark)
    assert not any(line.lstrip('"').startswith(tuple("=+-@")) for line in data.decode("utf-8-sig").splitlines())
    assert parse_sheets(data)[0].rows[1:] == [[name, f"-1{mark}5"] for name in names]


def test_an_open_quote_does_not_swallow_the_rows_after_it():
    with pytest.raises(InputError, match="row 2: A quotation mark"):
        sheet_from_text('Name,Quantity\n"Pipe,1\nBrick,2\nSand,3\n')


@pytest.mark.parametrize("text", ["Dämmung", "外墙保温板和屋面"])
def test_a_stray_byte_in_utf8_is_named_and_garbles_nothing(text):
    with pytest.raises(InputError, match="line 2: This is not utf-8 text"):
        decode(f"{text}\n".encode() + b"one \xff two\n")
