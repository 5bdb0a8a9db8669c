import { batch, change } from "./batch";

// The custom XML part that files/xlsx/kept-answers.ts reads and writes in a closed file.

const NAMESPACE = "urn:jels:settings";

async function ourPart(context: Excel.RequestContext): Promise<Excel.CustomXmlPart | undefined> {
  const parts = context.workbook.customXmlParts.getByNamespace(NAMESPACE).load("items/id");
  await context.sync();
  return parts.items[0];
}

export function readPortablePart(): Promise<string> {
  return batch(async (context) => {
    const xml = (await ourPart(context))?.getXml();
    if (!xml) return "";
    await context.sync();
    const text = new DOMParser().parseFromString(xml.value, "application/xml").documentElement.textContent ?? "";
    return text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  });
}

export function writePortablePart(answers: string): Promise<void> {
  const asCode = (found: string): string => `_x${found.charCodeAt(0).toString(16).padStart(4, "0")}_`;
  const xml = `<settings xmlns="${NAMESPACE}">${answers.replace(/[&<>\ufffe\uffff]|_(?=x)/gi, asCode)}</settings>`;
  return change(async (context) => {
    const part = await ourPart(context);
    if (part) part.setXml(xml);
    else context.workbook.customXmlParts.add(xml);
    await context.sync();
  });
}
