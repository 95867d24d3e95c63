"""Writes the test workbooks beside this file. Needs openpyxl and xlwt."""
import datetime
import pathlib

import openpyxl
import xlwt

# Each sheet: rows, then merged ranges as (first row, last row, first column, last column).
SITE = {
    "表紙": ([["Invented site"]], []),
    "柱状図": ([
        ["ボーリング柱状図"],
        [],
        ["孔名", "深度", None, "土質名", "標準貫入試験", None],
        [None, "上端", "下端", None, "深度", "N値"],
        [None, "m", "m", None, "m", "回"],
        ["B-1", 0, 2.5, "シルト質砂", 1.15, 12],
        [None, None, None, None, 2.15, 16],
        [None, 2.5, 8.5, "粘土", 5.15, "１／４５"],
        [None, 8.5, 12.125, "砂礫", 9.15, "50/12"],
    ], [(0, 0, 0, 5), (2, 3, 0, 0), (2, 2, 1, 2), (2, 3, 3, 3), (2, 2, 4, 5), (5, 8, 0, 0), (5, 6, 1, 1), (5, 6, 2, 2), (5, 6, 3, 3)]),
    "沈下": ([["測定日", "沈下量 (cm)"], [datetime.date(2025, 3, 4), 0], [datetime.date(2025, 4, 3), 1.25]], []),
}
CASES = {"Cover": ([["Invented footings"]], []), "Cases": ([
    ["Trial footings"],
    ["名称", "幅", "長さ", "根入れ深さ", "接地圧", "第1層 変形係数", "第1層 ポアソン比", "地下水位"],
    [None, "m", "m", "m", "kPa", "MPa", "-", "m"],
    ["A", 2, 3, 1, 50, 9.125, 0.3, 2],
    ["B", 2, 3, 1, 50, 9.125, 0.3, "#REF!"],
], []), "Old": ([["depth [m]", "N"], [1, 3]], [])}
HIDDEN = {"Layers": ([["bottom [m]", "name"], [5, "Sand"]], []), "Old": CASES["Old"]}
REACTIONS = {"Cover": ([["Invented frame"]], []), "Reactions": ([
    ["TABLE: Joint Reactions"],
    ["Joint", "OutputCase", "X", "Y", "F1", "F2", "F3", "M1", "M2"],
    ["Text", "Text", "m", "m", "KN", "KN", "KN", "KN-m", "KN-m"],
    ["C1", "Dead", 0, 0, -10, 4, 500, 6, -20],
    [None, "Wind", 0, 0, -30, 0, -40, 0, -60],
], [(3, 4, 0, 0)])}

for name, sheets in (("site", SITE), ("cases", CASES), ("hidden", HIDDEN), ("reactions", REACTIONS)):
    new, old = openpyxl.Workbook(), xlwt.Workbook()
    new.remove(new.active)
    for title, (rows, merges) in sheets.items():
        first, second = new.create_sheet(title), old.add_sheet(title, cell_overwrite_ok=True)
        if title == "Old":
            first.sheet_state, second.visibility = "hidden", 1
        for top, bottom, left, right in merges:
            second.merge(top, bottom, left, right)
        for r, row in enumerate(rows):
            for c, value in enumerate(row):
                if value == "#REF!":
                    second.row(r).set_cell_error(c, value)
                elif value is not None:
                    second.write(r, c, value, xlwt.easyxf(num_format_str="DD/MM/YYYY" if isinstance(value, datetime.date) else "General"))
                first.cell(r + 1, c + 1, value)
        for top, bottom, left, right in merges:
            first.merge_cells(start_row=top + 1, end_row=bottom + 1, start_column=left + 1, end_column=right + 1)
    new.properties.creator = None
    new.save(pathlib.Path(__file__).with_name(f"{name}.xlsx"))
    old.save(pathlib.Path(__file__).with_name(f"{name}.xls"))
