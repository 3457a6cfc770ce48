"""Reading .xlsx and .ods."""
import io
import zipfile
from xml.sax.saxutils import escape

from reading import ROWS, ReadingTest

TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
HEADER = ("id", "duration", "after")
PROJECT = [HEADER, *((key, int(duration), after) for key, duration, after in ROWS)]
STYLES = ('<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0 &quot;days&quot;"/></numFmts>'
          '<cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/>'
          '<xf numFmtId="9"/><xf><alignment indent="1"/></xf></cellXfs></styleSheet>')


def cell(value, place):
    """Bytes are the rest of the element, as it is stored."""
    if isinstance(value, bytes):
        return f'<c r="{place}" {value.decode()}</c>'
    if isinstance(value, str):
        return value and f'<c r="{place}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
    return f'<c r="{place}"><v>{value:.17g}</v></c>'


def sheet(rows, top=1, letters="ABCDEF"):
    return "<worksheet><sheetData>" + "".join(
        f'<row r="{n}">' + "".join(cell(value, f"{letter}{n}") for letter,
                                   value in zip(letters, row))
        + "</row>" for n, row in enumerate(rows, top)) + "</sheetData></worksheet>"


def archive(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as file:
        for name, text in parts.items():
            file.writestr(name, text)
    return content.getvalue()


def workbook(*sheets, strings="", hidden=(), folder="/xl/", calculation="<calcPr/>"):
    targets = [("worksheet", f"{folder}s{k}.xml") for k in range(len(sheets))]
    targets += [("sharedStrings", "strings.xml"), ("styles", "styles.xml")]
    return archive({
        "xl/workbook.xml": "<workbook><sheets>" + "".join(
            f'<sheet name="Tab {k}" r:id="r{k}" state="{"hidden" if k in hidden else "visible"}"/>'
            for k in range(len(sheets))) + f"</sheets>{calculation}</workbook>",
        "xl/_rels/workbook.xml.rels": "<Relationships>" + "".join(
            f'<Relationship Id="r{k}" Type="{TYPES}/{kind}" Target="{target}"/>'
            for k, (kind, target) in enumerate(targets)) + "</Relationships>",
        "xl/strings.xml": f"<sst>{strings}</sst>", "xl/styles.xml": STYLES,
        **{f"xl/s{k}.xml": text for k, text in enumerate(sheets)}})


def one_duration(value, **parts):
    return workbook(sheet([HEADER, ("A", value)]), **parts)


class Workbooks(ReadingTest):
    def test_any_place_and_any_file_name(self):
        self.assert_is_the_project(workbook(sheet(PROJECT)), name="plan.xlsx")
        self.assert_is_the_project(workbook(sheet(PROJECT, 40, ["Z", "AA", "AB"])), name="plan")

    def test_namespace_prefixes(self):
        prefixed = sheet(PROJECT).replace("<", "<x:").replace("<x:/", "</x:")
        self.assert_is_the_project(workbook(prefixed))

    def test_the_sheet_with_the_activities_is_read(self):
        other = sheet([HEADER, ("Z", 1)])
        book = workbook(sheet([("Read me",)]), other, sheet(PROJECT), other, hidden=[1])
        self.assert_is_the_project(book)
        self.assertIn("of 3 sheets, only 'Tab 2' is read", self.notices(book))

    def test_numbers_are_what_was_typed(self):
        for value, exact in [(1.1, "11/10"), (0.1 + 0.2, "3/10"), (19 / 6, "19/6"), (1.125, "9/8"),
                             (1e-7, "1/10000000"), (1e20, "1" + "0" * 20), (3.17, "317/100"),
                             (2.9999999999999996, "3"), ("2,2000000000000002", "11/5"),
                             (b's="2"><v>4</v>', "4"), (b"><f>1+2</f><v>3</v>", "3")]:
            self.assertEqual(self.durations(one_duration(value)), [exact], value)

    def test_shared_and_formatted_text(self):
        strings = "<si><t/></si><si><r><t>Fit</t></r><r><t> </t></r><r><t>out_x000D_</t></r>" \
                  "<rPh><t>hint</t></rPh></si>"
        book = workbook(sheet([HEADER, (b't="s"><v>1</v>', 2)]), strings=strings)
        self.assertEqual(self.read(book)["activities"][0]["id"], "Fit out")

    def test_csv_in_one_column(self):
        self.assert_is_the_project(workbook(sheet([(";".join(map(str, row)),) for row in PROJECT])))

    def test_a_sheet_longer_than_one_batch(self):
        rows = [HEADER, *((k, 1, k - 1) for k in range(1, 5001))]
        self.assertEqual(self.read(workbook(sheet(rows)))["duration"], "5000")

    def test_cells_that_a_spreadsheet_changed(self):
        date = b's="1"><v>45323</v>'
        self.assert_refused(one_duration(date), ":2:", "date")
        self.assert_refused(workbook(sheet([("Activity", "Time"), (date, 1), (date, 2)])), ":2:",
                            "date")
        self.assert_refused(workbook(sheet([HEADER, (1, 1), (2, 1), (3, 1, 1.2)])), ":4:",
                            "semicolons")
        self.assert_refused(one_duration(b"><f>B1</f>"), ":2:", "formulas")
        self.assert_refused(one_duration(b't="e"><v>#REF!</v>'), ":2:", "#REF!")

    def test_what_the_standard_allows(self):
        plain = sheet(PROJECT)
        control = "<controls><anchor><xdr:row>1</xdr:row></anchor></controls></worksheet>"
        for text in (plain.replace("</worksheet>", control), plain.replace("</row>", "</row\n>"),
                     plain.replace("</worksheet>", "</worksheet ><!-- <row> -->"),
                     plain.replace("<row ", '<row note="a > b" '), plain.encode("utf-16"),
                     plain.replace(">B,C<", "><![CDATA[B]]>&#44;C<")):
            self.assert_is_the_project(workbook(text))
        for folder in "", "./", "../xl/", "/xl/./", "x/../":
            self.assert_is_the_project(workbook(plain, folder=folder))

    def test_no_entity_is_expanded(self):
        declared = '<!DOCTYPE worksheet [<!ENTITY x "B,C">]>' + sheet(PROJECT).replace("B,C", "&x;")
        self.assert_refused(workbook(declared), "entity")

    def test_a_merged_cell_holds_for_each_of_its_rows(self):
        def merged(rows, *ranges):
            cells = "".join(f'<mergeCell ref="{cells}"/>' for cells in ranges)
            return workbook(sheet(rows, letters="ABCDEFG").replace(
                "</worksheet>", f"<mergeCells>{cells}</mergeCells></worksheet>"))

        self.assert_is_the_project(merged([*PROJECT[:3], ("C", 2), *PROJECT[4:]], "C3:C4"))
        self.assert_is_the_project(merged([HEADER, ("", "(days)"), *PROJECT[1:]], "A1:A2", "C1:C2"))
        self.assert_is_the_project(merged([*PROJECT[:4], ("D", 6, "B"), ("", "", "C"), PROJECT[5],
                                           ("F", 2, "D"), ("", "", "E")], "A5:A6", "B5:B6"))
        across = [list(column) for column in zip(*PROJECT)]
        across[2][3] = ""
        self.assert_is_the_project(merged(across, "C3:D3"))

    def test_a_formula_that_was_never_worked_out(self):
        zero = b"><f>B1*2</f><v>0</v>"
        for calculation in '<calcPr fullCalcOnLoad="1"/>', "":
            self.assert_refused(one_duration(zero, calculation=calculation), ":2:", "formulas")
            self.assert_refused(workbook(sheet([HEADER, ("A", 1), ("B", 1, zero)]),
                                         calculation=calculation), ":3:", "formulas")
        self.assertEqual(self.durations(one_duration(zero)), ["0"])

    def test_libreoffice_saves_such_formulas_again(self):
        zero = b"><f>B1*2</f><v>0</v>"
        saved = '<fileVersion appName="Calc"/><calcPr/>'
        self.assert_refused(one_duration(zero, calculation=saved), ":2:", "formulas")
        rows = [("id", "duration", "Float"), ("A", 3, zero)]
        self.assertEqual(self.durations(workbook(sheet(rows), calculation=saved)), ["3"])

    def test_formats_that_carry_meaning(self):
        self.assert_refused(one_duration(b's="3"><v>0.85</v>'), "85%")
        parts = [(f's="4" t="inlineStr"><is><t>{key}</t></is>'.encode(), *rest)
                 for key, *rest in PROJECT[2:4]]
        self.assert_is_the_project(workbook(sheet([*PROJECT[:2], ("Shell", 4), *parts,
                                                   *PROJECT[4:]])), ids="ABCDEF")

    def test_damage(self):
        self.assert_refused(workbook(sheet(PROJECT))[:-40], "damaged")
        self.assert_refused(workbook(sheet(PROJECT)[:-60]), "cut short")
        self.assert_refused(workbook(sheet(PROJECT).split('<row r="6">')[0]), "cut short")
        self.assert_refused(one_duration(b't="s"><v>9</v>'), "damaged")
        self.assert_refused(archive({"plan.csv": ""}), "not an .xlsx")
        self.assert_refused(workbook(sheet([])), "empty")

    def test_limits(self):
        book = bytearray(one_duration(1))
        size_in_directory = book.rindex(b"PK\x01\x02") + 24
        for size, message in (2**31, "limit of 400 MiB"), (20, "damaged"):
            book[size_in_directory:size_in_directory + 4] = size.to_bytes(4, "little")
            self.assert_refused(bytes(book), message)
        self.assert_refused(one_duration("x" * 2**21), "limit of 2 MiB")
        self.assert_refused(workbook(f"<worksheet><!--{'x' * 3 * 2**20}--></worksheet>"),
                            "limit of 2 MiB")
        self.assert_refused(workbook("<a>" * 300), "limit of 256")
        far = sheet([("x",)] * 2000, letters=["XFD"])
        self.assert_refused(workbook(far), "limit of 120 MiB")


def ods_cell(value):
    if isinstance(value, bytes):
        return value.decode()
    if isinstance(value, str):
        return f"<table:table-cell><text:p>{escape(value)}</text:p></table:table-cell>"
    return f'<table:table-cell office:value-type="float" office:value="{value}"/>'


def ods_table(rows, attributes=""):
    """As LibreOffice does, it ends in a great many empty cells."""
    rest = '<table:table-cell table:number-columns-repeated="16000"/>'
    return (f"<table:table {attributes}>" + "".join(
        f"<table:table-row>{''.join(map(ods_cell, row))}{rest}</table:table-row>" for row in rows)
        + f'<table:table-row table:number-rows-repeated="1048000">{rest}</table:table-row>'
        "</table:table>")


def ods_text(*tables, body="spreadsheet"):
    return ('<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0">'
            '<office:automatic-styles><style:style style:name="off">'
            '<style:table-properties table:display="false"/></style:style>'
            f"</office:automatic-styles><office:body><office:{body}>{''.join(tables)}"
            f"</office:{body}></office:body></office:document>")


def ods(*tables, **options):
    return archive({"content.xml": ods_text(*tables, **options)})


class OpenDocument(ReadingTest):
    def test_packed_or_flat(self):
        hidden = ods_table([HEADER, ("Z", 1)], 'table:style-name="off"')
        self.assert_is_the_project(ods(hidden, ods_table(PROJECT)), name="plan.ods")
        self.assert_is_the_project(ods_text(ods_table(PROJECT)), name="plan.fods")

    def test_repeated_and_merged_cells(self):
        twice = (b'<table:table-cell table:number-columns-repeated="2" office:value-type="float" '
                 b'office:value="2"/>')
        tall = (b'<table:table-cell table:number-rows-spanned="2"><text:p>2</text:p>'
                b"<office:annotation><text:p>ask</text:p></office:annotation></table:table-cell>")
        book = ods(ods_table([HEADER, (twice,), (3, 1, tall),
                              (4, 7, b"<table:covered-table-cell/>")]))
        self.assertEqual(self.read(book)["duration"], "9")

    def test_cells_that_are_no_numbers(self):
        for attributes, word in [('office:value-type="date" office:date-value="2025-01-02"',
                                  "date"),
                                 ('office:value-type="percentage" office:value="0.5"', "50%"),
                                 ('table:formula="of:=1+2"', "formulas"),
                                 ('table:formula="of:=1+2" office:value-type="float" '
                                  'office:value="0"', "formulas")]:
            cell = f"<table:table-cell {attributes}/>".encode()
            self.assert_refused(ods(ods_table([HEADER, ("A", cell)])), ":2:", word)

    def test_refusals(self):
        self.assert_refused(ods(body="text"), "not a spreadsheet")
        self.assert_refused(archive({"content.xml": "x", "META-INF/manifest.xml":
                                     "<a><encryption-data/></a>"}), "password")
        wide = b'<table:table-cell table:number-columns-repeated="99999"><text:p>x</text:p>' \
               b"</table:table-cell>"
        self.assert_refused(ods(ods_table([(wide,)])), "limit of 16384 columns")
