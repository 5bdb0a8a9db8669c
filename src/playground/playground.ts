import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, type IWorkbookData, LocaleType } from "@univerjs/presets";
import { areaName, type Book, plainValue, ownSheetKind, stampedBlocks, widthOf } from "../cells";
import { checkFileSize, combineFiles, openFile, readLooks, writeXlsx } from "../files";
import { CAFE_FILE, cafeSheets, EXAMPLES } from "../reports";
import { followTheme, mountPane } from "../taskpane";
import { Job, settingsFrom, writeBlock } from "../workbook";
import { displayAsExcelDoes } from "./display";
import { downloadResults, type Original } from "./download";
import { registerFunctions } from "./functions-host";
import { refuseReshaping, UnsavedWork } from "./guards";
import { roomMaker } from "./room";
import { sheetData } from "./univer-cells";
import { UniverWorkbook } from "./univer-workbook";
import { allowZoomOnceDrawn, zoomToFit } from "./zoom";
import "./playground.css";

const LIVE_FORMULAS = [
  ["Order", "=JELS.Q(A3:C22, E3:F9)"],
  ["Reorder at", "=JELS.ROP(A3:C22, E3:F9)"],
  ["Joint cost", "=JELS.ITC(A3:C22, E3:F9)"],
];

const { univer, univerAPI } = createUniver({
  locale: LocaleType.EN_US,
  locales: { [LocaleType.EN_US]: english },
  presets: [
    UniverSheetsCorePreset({
      container: "sheet",
      toolbar: false,
      sheets: { disableForceStringAlert: true, disableForceStringMark: true },
    }),
  ],
});

let workbook: UniverWorkbook;
let original: Original | undefined;
let unsaved: UnsavedWork | undefined;

function element<Type extends HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

function load({ sheets, names = [] }: Book, file?: Original): void {
  const keptAnswers = file?.keptAnswers;
  const withResults = (file?.sheets ?? []).filter((sheet) => stampedBlocks(sheet).length > 0).map(({ name }) => name);
  const looks = file && readLooks(file.bytes, withResults);
  // Answers from a later release are refused before anything is discarded.
  settingsFrom(keptAnswers);
  unsaved?.forget();
  const previous = univerAPI.getActiveWorkbook()?.getId();
  if (previous) univerAPI.disposeUnit(previous);
  const data: IWorkbookData["sheets"] = Object.fromEntries(
    sheets.map((sheet, index) => [`sheet${index}`, sheetData(sheet, `sheet${index}`, looks?.get(sheet.name))]),
  );
  const book = univerAPI.createWorkbook({ sheets: data, sheetOrder: Object.keys(data) });
  for (const { name, area, value = null } of names) {
    book.insertDefinedName(name, area ? areaName(area, "$") : `=${JSON.stringify(plainValue(value))}`);
  }
  for (const { name, rows } of sheets) {
    if (ownSheetKind(rows[0]?.[0])) zoomToFit(book.getSheetByName(name)!, widthOf(rows));
  }
  workbook = new UniverWorkbook(book, sheets.find(({ decimalMark }) => decimalMark)?.decimalMark, keptAnswers);
}

async function showExample(): Promise<void> {
  const { sheet, block } = EXAMPLES.paper;
  const [top, left] = [11, 4];
  load({ sheets: [{ name: sheet, rows: [] }] });
  const area = { sheet, top: 0, left: 0, height: block.rows.length, width: block.columnWidths.length };
  await writeBlock(
    workbook,
    area,
    { ...block, columnWidths: block.columnWidths.map((width, column) => (column >= left ? 11 : width)) },
    new Job(),
  );
  const rows = [["Live formulas", null], ...LIVE_FORMULAS.map(([label]) => [label, null])];
  const stylings = [
    { top: 0, left: 0, height: 1, width: 2, look: "heading" as const },
    { top: 1, left: 1, height: 3, width: 1, numberFormat: "#,##0.00" },
  ];
  await writeBlock(
    workbook,
    { sheet, top, left, height: rows.length, width: 2 },
    { rows, stylings, columnWidths: [0, 0] },
    new Job(),
  );
  for (const [index, [, formula]] of LIVE_FORMULAS.entries()) {
    await workbook.writeFormula({ sheet, top: top + 1 + index, left: left + 1, height: 1, width: 1 }, formula);
  }
}

async function showPane(): Promise<void> {
  unsaved = new UnsavedWork(workbook);
  await unsaved.markSaved();
  mountPane(element("pane"), workbook);
}

async function download(): Promise<string> {
  const message = await downloadResults(workbook, original);
  await unsaved?.markSaved();
  return message;
}

async function openFiles(chosen: File[]): Promise<string> {
  await workbook.finishEditing();
  const files = await Promise.all(
    chosen.map(async (file) => {
      try {
        checkFileSize(file.size);
        const bytes = new Uint8Array(await file.arrayBuffer());
        return { ...openFile(file.name, bytes), name: file.name, bytes };
      } catch (error) {
        throw new Error(`${file.name}: ${(error as Error).message}`, { cause: error });
      }
    }),
  );
  const question = `Opening ${files[0].name} discards what you have typed and answered here. To keep that, press Cancel, then Download results.`;
  if ((await unsaved?.exists()) && !confirm(question)) {
    return "Nothing was opened, and your work is as you left it.";
  }
  // The workbook goes first, so that its sheets keep their names.
  const first = files.find(({ isWorkbook }) => isWorkbook);
  load(combineFiles(first ? [first, ...files.filter((file) => file !== first)] : files), first);
  original = first;
  await showPane();
  const hasFormulas = files.some(({ sheets }) => sheets.some(({ formulas }) => formulas));
  return [
    `Opened ${files.map(({ name }) => name).join(", ")}. Your file is not changed. Press Solve sheet.`,
    ...(hasFormulas
      ? ["Its formulas keep the values that were last saved: they do not follow what you type here."]
      : []),
    ...files.flatMap(({ notes }) => notes),
  ].join(" ");
}

function openCafe(): Promise<string> {
  const { bytes } = writeXlsx(
    undefined,
    cafeSheets().map(({ sheet, block }) => ({ name: sheet, block })),
  );
  return openFiles([new File([bytes as BlobPart], CAFE_FILE)]);
}

function tell(work: Promise<string>): void {
  const show = (text: string, className: string): void =>
    void Object.assign(element("message"), { textContent: text, className });
  work.then(
    (text) => show(text, ""),
    (error: Error) => show(error.message, "problem"),
  );
}

async function start(): Promise<string> {
  allowZoomOnceDrawn(univerAPI);
  followTheme(undefined, (isDark) => univerAPI.toggleDarkMode(isDark));
  await registerFunctions(univer.__getInjector(), roomMaker(univerAPI));
  await showExample();
  displayAsExcelDoes(univer.__getInjector());
  await showPane();
  const refusal =
    "Cells and sheets of an opened workbook cannot be moved, inserted or renamed here, or its download would lose their formulas and formats. Type in empty cells instead.";
  refuseReshaping(
    univerAPI,
    (name) => original?.sheets.some((sheet) => sheet.name === name) ?? false,
    () => tell(Promise.reject(new Error(refusal))),
  );
  for (const id of ["pane", "files"]) element(id).addEventListener("pointerdown", () => void workbook.finishEditing());
  addEventListener("beforeunload", (event) => unsaved?.mayExist && event.preventDefault());
  const picker = element<HTMLInputElement>("file");
  element("open").onclick = (): void => picker.click();
  picker.onchange = (): void => {
    if (picker.files?.length) tell(openFiles([...picker.files]));
    picker.value = "";
  };
  element("cafe").onclick = (): void => tell(openCafe());
  element("download").onclick = (): void => tell(download());
  return "Your files stay in this browser.";
}

// For the browser's console, and for the tests that drive this page.
Object.assign(window, { univerAPI });
tell(start());
