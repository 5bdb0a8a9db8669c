import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { dayOf, plainValue, referencesOf } from "../../src/cells";
import { openFile } from "../../src/files/open-file";
import { writeXlsx } from "../../src/files/xlsx/write-xlsx";
import { RICH_PARTS, zipOf } from "../fixtures/rich-workbook";

const BOOK = "xl/workbook.xml";
const SHEET = "xl/worksheets/sheet1.xml";
const TABLE = "xl/tables/table1.xml";
const rowsOf = (content) => openFile("a.csv", Buffer.from(content)).sheets[0].rows;

describe("a quotation mark in a CSV file", () => {
  test.each([
    ['"Big" bolt,100', ['"Big" bolt', "100"]],
    ['100,"Big" bolt', ["100", '"Big" bolt']],
    ['"A" or "B" nut,"1,000"', ['"A" or "B" nut', "1,000"]],
    ['"12" pipe",100', ['12" pipe', "100"]],
    ['"""Big"", red","A" nut', ['"Big", red', '"A" nut']],
  ])("is text in %s, and the next row is its own", (line, cells) => {
    expect(rowsOf(`Item,Demand\n${line}\n"Nut",5\n`).slice(1)).toEqual([cells, ["Nut", "5"]]);
  });

  test.each(['"Bolt,100\n"Nut",5', '"12" pipe, steel",100\nNut,5', '"Bolt,100,"Nut",5'])(
    "is refused where the end of its cell is in doubt: %j",
    (lines) => expect(() => rowsOf(`Item,Demand\n${lines}\n`)).toThrow(/Row 2 has a quotation mark/),
  );
});

describe("a Latin code page", () => {
  test("Polish is read as Polish", () => {
    const rows = rowsOf(readFileSync(join(__dirname, "../fixtures/polish-windows-1250.csv")));
    expect([rows[1][0], rows[5][0]]).toEqual(["Śruba nierdzewna", "Wąż ogrodowy"]);
  });

  test.each([
    "Crème fraîche|Bière à pression|Pâte feuilletée|Gruyère râpé",
    "Jalapeño|Piña en almíbar|Jamón ibérico|Champiñón",
    "Pão de açúcar|Feijão|Maçã|Limão|Camarão",
    "Smør|Rødbeder|Æbler|Blåbær|Fløde",
    "Käse|Brühwürfel|Öl süß|Müsli|Röstzwiebel",
  ])("%s stays Western", (list) => {
    const names = Array(12).fill(list.split("|")).flat();
    const text = names.map((name, at) => `${name},${at}`).join("\n");
    expect(rowsOf(Buffer.from(text, "latin1")).map(([name]) => name)).toEqual(names);
  });
});

test.each([
  "[1]Inputs!B2",
  "'[Old plan.xlsx]Inputs'!B2",
  "'C:\\Plans\\[Old.xlsx]Inputs'!B2",
  "'https://files.example/[Old.xlsx]Inputs'!B2",
  "[1]!Demand",
  "Old.xlsx!Demand",
  "[1]!Items[@Demand]",
])("%s is in another workbook, and leads to no cell of this one", (reference) => {
  const sheet = { name: "Inputs", rows: [["Demand"], [1]], formulas: [[], [`=${reference}*'My costs'!C3`]] };
  const names = [{ name: "Demand", area: { sheet: "Inputs", top: 1, left: 1, height: 1, width: 1 } }];
  expect(referencesOf(sheet, { sheet: "Inputs", row: 1, column: 0 }, names).areas).toEqual([
    { sheet: "My costs", top: 2, left: 2, height: 1, width: 1 },
  ]);
});

describe("renaming a table's column", () => {
  const table = (name, more = "") =>
    `<table ref="B3:C6"><tableColumns><tableColumn id="1" name="${name}"/><tableColumn id="2" name="5000">${more}</tableColumn></tableColumns></table>`;
  const renamed = (value, parts) => {
    const edits = new Map([["R&D", [{ row: 2, column: 1, value }]]]);
    const { bytes } = writeXlsx(zipOf({ ...RICH_PARTS, [TABLE]: table("Code"), ...parts }), [], { edits });
    return strFromU8(unzipSync(bytes)[TABLE]);
  };
  const inCell = (formula) => ({ [SHEET]: RICH_PARTS[SHEET].replace("50*100", formula) });

  test("keeps a line break, as the cell does", () => expect(renamed("Item\ncode")).toContain('name="Item_x000a_code"'));

  test.each([
    ["a defined name", { [BOOK]: RICH_PARTS[BOOK].replace("'R&amp;D'!$C$6", "Items[Code]") }],
    [
      "another column",
      { [TABLE]: table("Code", "<calculatedColumnFormula>Items[[#This Row],[Code]]</calculatedColumnFormula>") },
    ],
    [
      "a validation",
      { [SHEET]: RICH_PARTS[SHEET].replace("</x:sheetData>", '$&<x:formula1>INDIRECT("Items[code]")</x:formula1>') },
    ],
    ["a formula, by a name with a line break", { ...inCell("Items[Item\ncode]"), [TABLE]: table("Item_x000a_code") }],
    ["a formula, by a name with a sign", { ...inCell("Items[R&amp;D '#]"), [TABLE]: table("R&amp;D #") }],
  ])("is refused if %s refers to it", (_, parts) => {
    expect(() => renamed("SKU", parts)).toThrow(/B3 heads a table column, and formulas refer to it/);
  });
});

describe("a workbook that counts its days from 1904", () => {
  const DAY = dayOf(2025, 3, 4);
  const stylings = ["yyyy-mm-dd", "[h]:mm", "0"].map((numberFormat, left) => ({
    top: 0,
    left,
    height: 1,
    width: 1,
    numberFormat,
  }));
  const sheetOf = (name, day) => ({ name, block: { rows: [[day, 1.5, DAY]], stylings, columnWidths: [9, 9, 9] } });
  const parts = unzipSync(writeXlsx(undefined, [sheetOf("Sales", DAY - 1462)]).bytes);
  const book = zipSync({
    ...parts,
    [BOOK]: strToU8(strFromU8(parts[BOOK]).replace("<bookViews", '<workbookPr date1904="1"/>$&')),
  });
  const stored = (bytes, part) =>
    strFromU8(unzipSync(bytes)[part])
      .match(/(?<=<v>)[^<]+/g)
      .map(Number);

  test("is read with the days that it shows, and its durations and other numbers as they are", () => {
    expect(openFile("a.xlsx", book).sheets[0].rows[0].map(plainValue)).toEqual([DAY, 1.5, DAY]);
  });

  test("gets results and edits in its own count", () => {
    const edits = new Map([["Sales", [0, 2].map((column) => ({ row: 0, column, value: DAY + 1 }))]]);
    const { bytes } = writeXlsx(book, [sheetOf("Orders", DAY)], { edits });
    expect(stored(bytes, SHEET)).toEqual([DAY + 1 - 1462, 1.5, DAY + 1]);
    expect(stored(bytes, "xl/worksheets/sheet2.xml")).toEqual([DAY - 1462, 1.5, DAY]);
  });
});
