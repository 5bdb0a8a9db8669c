import { isRecord } from "../stored-shapes";

// Settings go by sheet id, and Excel for Mac may give a deleted sheet's id to a new one. So each sheet that they name
// carries a mark, and a second setting lists the marks by id. A sheet without its mark is another sheet.

export function marksKey(settingsKey: string): string {
  return `${settingsKey} sheets`;
}

interface Marks {
  /** By sheet id, as they were saved. */
  listed: Record<string, unknown>;
  sheets: { sheet: Excel.Worksheet; mark?: string }[];
}

function listIn(setting: Excel.Setting): Marks["listed"] {
  try {
    const stored: unknown = setting.isNullObject ? {} : JSON.parse(String(setting.value));
    return isRecord(stored) ? stored : {};
  } catch {
    return {};
  }
}

async function readMarks(context: Excel.RequestContext, key: string, settings: string): Promise<Marks> {
  const { worksheets } = context.workbook;
  const list = context.workbook.settings.getItemOrNullObject(marksKey(key)).load("value");
  worksheets.load("items/id");
  await context.sync();
  const named = worksheets.items.filter(({ id }) => settings.includes(JSON.stringify(id)));
  const marks = named.map(({ customProperties }) => customProperties.getItemOrNullObject(key).load("value"));
  await context.sync();
  return {
    listed: listIn(list),
    sheets: named.map((sheet, at) => ({ sheet, mark: marks[at].isNullObject ? undefined : marks[at].value })),
  };
}

/** The settings, with each deleted sheet whose id is in use again going by its mark instead. */
export async function withoutReusedIds(context: Excel.RequestContext, key: string, settings: string): Promise<string> {
  const { listed, sheets } = await readMarks(context, key, settings);
  return sheets
    .filter(({ sheet, mark }) => typeof listed[sheet.id] === "string" && listed[sheet.id] !== mark)
    .reduce((text, { sheet }) => text.split(JSON.stringify(sheet.id)).join(JSON.stringify(listed[sheet.id])), settings);
}

/** Saves the settings in one batch with the list, so that the two never disagree. */
export async function saveWithMarks(context: Excel.RequestContext, key: string, settings: string): Promise<void> {
  const { listed, sheets } = await readMarks(context, key, settings);
  const marks = new Map(Object.entries(listed).filter(([id]) => settings.includes(JSON.stringify(id))));
  const unmarked = sheets.filter(({ sheet, mark }) => mark === undefined || mark !== listed[sheet.id]);
  for (const { sheet } of unmarked) {
    const mark = `sheet ${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
    marks.set(sheet.id, mark);
    sheet.customProperties.add(key, mark);
  }
  // A protected sheet may refuse its mark, and then goes by its id alone.
  await context.sync().catch(() => unmarked.forEach(({ sheet }) => marks.delete(sheet.id)));
  context.workbook.settings.add(key, settings);
  if (marks.size + Object.keys(listed).length > 0) {
    context.workbook.settings.add(marksKey(key), JSON.stringify(Object.fromEntries(marks)));
  }
  await context.sync();
}
