// Rewrites the example workbooks and the reference tables in docs/ from the declarations in src/.
import { readFileSync, writeFileSync } from "node:fs";
import { writeXlsx } from "../src/files/xlsx/write-xlsx";
import { CAFE_FILE, cafeSheets } from "../src/reports/cafe-example";
import { EXAMPLES } from "../src/reports/examples";
import { REFERENCE_TABLES, withTables } from "./reference-tables";

for (const { file, sheet, block } of Object.values(EXAMPLES)) {
  writeFileSync(`assets/examples/${file}`, writeXlsx(undefined, [{ name: sheet, block }]).bytes);
}
const cafe = cafeSheets().map(({ sheet, block }) => ({ name: sheet, block }));
writeFileSync(`assets/examples/${CAFE_FILE}`, writeXlsx(undefined, cafe).bytes);
for (const [page, tables] of Object.entries(REFERENCE_TABLES)) {
  writeFileSync(page, withTables(readFileSync(page, "utf8"), tables));
}
