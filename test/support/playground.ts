import { readFileSync } from "node:fs";
import { openFile } from "../../src/files/open-file";

async function messageAfter(page, act, expected) {
  await page.evaluate(() => (document.getElementById("message").textContent = ""));
  const result = await act();
  await page.locator("#message").getByText(expected).waitFor();
  return [await page.locator("#message").innerText(), result];
}

/** Opens a file in the playground, and returns what it then says. */
export async function open(page, name, buffer) {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(buffer) };
  return (await messageAfter(page, () => page.locator("#file").setInputFiles(file), /opened/i))[0];
}

export async function download(page) {
  const click = () => page.getByRole("button", { name: "Download results" }).click();
  const [message, [saved]] = await messageAfter(
    page,
    () => Promise.all([page.waitForEvent("download"), click()]),
    /^Saved/,
  );
  const [name, buffer] = [saved.suggestedFilename(), readFileSync(await saved.path())];
  return { name, buffer, message, ...openFile(name, buffer) };
}

export function enter(page, address, value) {
  return page.evaluate(
    ([at, text]) => void univerAPI.getActiveWorkbook().getActiveSheet().getRange(at).setValue(text),
    [address, value],
  );
}

export function turnTo(page, name) {
  return page.evaluate((sheet) => void univerAPI.getActiveWorkbook().getSheetByName(sheet).activate(), name);
}
