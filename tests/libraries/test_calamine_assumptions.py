"""What the workbook reader relies on in python-calamine. All of it holds from 0.4.0, the lower bound."""

import io
from datetime import date, datetime, time

import pytest
import xlsxwriter
from python_calamine import CalamineError, CalamineWorkbook


def sheet_of(fill, **options):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True, **options}) as book:
        fill(book.add_worksheet(), lambda pattern: book.add_format({"num_format": pattern}))
    return CalamineWorkbook.from_filelike(io.BytesIO(data.getvalue())).get_sheet_by_index(0)


def test_an_empty_cell_is_empty_text_and_every_number_a_float():
    (row,) = sheet_of(lambda sheet, _: sheet.write_row(0, 0, ["007", None, 7, True])).iter_rows()
    assert [(type(cell), cell) for cell in row] == [(str, "007"), (str, ""), (float, 7), (bool, True)]


def test_rows_start_at_the_first_row_but_at_the_first_filled_column():
    sheet = sheet_of(lambda sheet, _: sheet.write(2, 3, "x"))
    assert (list(sheet.iter_rows()), sheet.end) == ([[""], [""], ["x"]], (2, 3))


def test_a_sheet_with_only_formats_has_no_end():
    assert sheet_of(lambda sheet, shown: sheet.write_blank(5, 5, None, shown("0"))).end is None


@pytest.mark.parametrize("error", ["#DIV/0!", "#N/A", "#REF!", "#VALUE!"])
def test_an_error_cell_cannot_be_told_from_an_empty_one(error):
    def fill(sheet, _):
        sheet.write_formula(0, 0, "=1/0", None, error)
        sheet.write_formula(0, 1, "=3+4", None, 7)

    assert list(sheet_of(fill).iter_rows()) == [["", 7]]


@pytest.mark.parametrize("date_1904", [False, True])
@pytest.mark.parametrize(
    ("value", "pattern"),
    [(date(2025, 3, 14), "dd/mm/yyyy"), (datetime(2025, 3, 14, 8, 30), "m/d/yy hh:mm")],
)
def test_a_date_is_a_date_in_either_epoch(value, pattern, date_1904):
    sheet = sheet_of(lambda sheet, shown: sheet.write_datetime(0, 0, value, shown(pattern)), date_1904=date_1904)
    assert list(sheet.iter_rows()) == [[value]]


@pytest.mark.parametrize(
    ("number", "pattern", "read"), [(0.1, "0%", 0.1), (7, '0 "psig"', 7), (0.5, "hh:mm", time(12))]
)
def test_a_format_changes_a_number_only_into_a_date_or_time(number, pattern, read):
    assert list(sheet_of(lambda sheet, shown: sheet.write(0, 0, number, shown(pattern))).iter_rows()) == [[read]]


def test_a_merged_range_holds_its_value_only_in_the_first_cell():
    def fill(sheet, _):
        sheet.merge_range(0, 0, 1, 0, "Boiler house")
        sheet.write(1, 1, "T-2")

    sheet = sheet_of(fill)
    assert list(sheet.iter_rows()) == [["Boiler house", ""], ["", "T-2"]]
    assert sheet.merged_cell_ranges == [((0, 0), (1, 0))]


def test_a_file_that_is_cut_off_raises():
    with pytest.raises(CalamineError):
        CalamineWorkbook.from_filelike(io.BytesIO(b"PK\x03\x04 and no more"))
