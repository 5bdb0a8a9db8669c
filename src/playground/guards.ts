import type { FUniver } from "@univerjs/presets";
import { ownSheetKind } from "../cells";
import { usersCells } from "../import";
import { portableAnswers, situationOf, type Workbook } from "../workbook";
import { editedResults, readSheets } from "./edits";
import type { UniverWorkbook } from "./univer-workbook";

/** Commands that move cells, or rename or remove their sheet. A file's formulas, formats and charts could not follow. */
const RESHAPES =
  /^sheet\.command\.(insert-(row|col)(-by-range)?$|remove-(row|col)|move-(rows|cols|range)|(insert|delete)-range-move|reorder-range|remove-sheet$|set-worksheet-name)/;

/** Keeps the sheets of an opened workbook in the shape that lets their edits be written back into it. */
export function refuseReshaping(api: FUniver, isFromWorkbook: (sheet: string) => boolean, onRefusal: () => void): void {
  api.addEvent(api.Event.BeforeCommandExecute, (event) => {
    if (!RESHAPES.test(event.id)) return;
    const book = api.getActiveWorkbook()!;
    const sheet = book.getSheetBySheetId(event.params?.subUnitId) ?? book.getActiveSheet();
    if (!isFromWorkbook(sheet.getSheetName())) return;
    event.cancel = true;
    onRefusal();
  });
}

/** All that the user has put into the playground, as one text. */
async function workOn(workbook: Workbook): Promise<string> {
  const { settings, overview } = await situationOf(workbook);
  const typed = (await readSheets(workbook)).flatMap((sheet) => [
    ...editedResults(sheet).map(({ rows }) => rows),
    ...(ownSheetKind(sheet.rows[0]?.[0])
      ? []
      : [
          Array.from(usersCells(sheet), ({ row, column, cell }) => [row, column, cell]),
          sheet.formulas?.flatMap((row) => row?.filter(Boolean) ?? []),
        ]),
  ]);
  return JSON.stringify([portableAnswers({ ...settings, lastSolved: undefined }, overview), typed]);
}

/** Typing and solving come in bursts. */
const SETTLE_MS = 500;

/** Knows whether there is work that has not been downloaded. A page that is being left cannot wait to find out. */
export class UnsavedWork {
  private saved?: string;
  private state: "saved" | "unknown" | "unsaved" = "saved";
  private changes = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly workbook: UniverWorkbook) {
    void workbook.watch(() => this.noteChange());
    workbook.onAnswer = (): void => this.noteChange();
  }

  private noteChange(): void {
    this.changes++;
    // Once there is such work, a large workbook is not read through again at every edit.
    if (this.state === "unsaved") return;
    this.state = "unknown";
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.exists().catch(() => undefined), SETTLE_MS);
  }

  get mayExist(): boolean {
    return this.state !== "saved" || this.workbook.isEditing;
  }

  async exists(): Promise<boolean> {
    const { changes } = this;
    const differs = (await workOn(this.workbook)) !== this.saved;
    if (changes === this.changes) this.state = differs ? "unsaved" : "saved";
    return differs;
  }

  async markSaved(): Promise<void> {
    this.saved = await workOn(this.workbook);
    this.forget();
  }

  forget(): void {
    clearTimeout(this.timer);
    this.state = "saved";
  }
}
