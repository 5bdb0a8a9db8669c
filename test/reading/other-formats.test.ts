import { strToU8, zipSync } from "fflate";
import { openFile } from "../../src/files/open-file";

const ODS = zipSync({ mimetype: strToU8("application/vnd.oasis.opendocument.spreadsheet") });
const OLE = Buffer.from("d0cf11e0a1b11ae1", "hex");

test.each([
  ["stock.xls", OLE, /old \.xls format/],
  ["renamed.xlsx", OLE, /old \.xls format/],
  ["stock.ods", ODS, /OpenDocument/],
  ["renamed.xlsx", ODS, /OpenDocument.*Changing its name is not enough/],
  ["flat.fods", '<?xml version="1.0"?><office:document/>', /not an \.xlsx/],
  ["page.xls", "\ufeff\r\n<html><table><tr><td>Demand</td><td>5</td></tr></table></html>", /not an \.xlsx/],
  ["bare.XLS", Buffer.from("\ufeff<TABLE><TR><TD>5</TD></TR></TABLE>", "utf16le"), /not an \.xlsx/],
  ["2003.xls", '<?xml version="1.0"?><Workbook/>', /not an \.xlsx/],
  ["archive.xls", "MIME-Version: 1.0\r\nContent-Type: multipart/related", /not an \.xlsx/],
  ["sylk.xls", 'ID;PWXL\r\nC;Y1;X1;K"Demand"', /not an \.xlsx/],
  ["excel4.xls", Buffer.from("0904060000001000000031000e00c8000000", "hex"), /not an \.xlsx/],
])("%s is refused, with the steps that mend it", (name, content, kind) => {
  const open = () => openFile(name, Buffer.from(content));
  expect(open).toThrow(kind);
  expect(open).toThrow(/Open it in Excel or LibreOffice.*Save As.*\.xlsx/);
});

test.each(["utf8", "utf16le"])("a text table in %s that is named .xls is read", (encoding) => {
  const { sheets, isWorkbook } = openFile("stock.xls", Buffer.from("\ufeffItem\tOn hand\r\n00123\t40\r\n", encoding));
  expect(isWorkbook).toBe(false);
  expect(sheets).toMatchObject([
    {
      name: "stock",
      rows: [
        ["Item", "On hand"],
        ["00123", "40"],
      ],
    },
  ]);
});
