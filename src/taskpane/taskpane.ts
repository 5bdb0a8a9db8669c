import { ExcelWorkbook } from "../workbook/excel/excel-workbook";
import { mountPane } from "./mount";
import { followTheme } from "./theme";

const pane = document.getElementById("pane")!;

/** Undefined where Office tells no theme, as on the web. */
function officeIsDark(): boolean | undefined {
  const background = /^#?([0-9a-f]{2})([0-9a-f]{2})([0-9a-f]{2})$/i.exec(Office.context.officeTheme?.bodyBackgroundColor ?? "");
  const brightness = background?.slice(1).reduce((sum, part) => sum + parseInt(part, 16), 0);
  return brightness === undefined ? undefined : brightness < 384;
}

if (typeof Office === "undefined") pane.textContent = "JELS could not load office.js. Check the connection, then close and reopen this pane.";
else {
  void Office.onReady(({ host }) => {
    if (host !== Office.HostType.Excel) {
      pane.textContent = "This page is the JELS pane for Excel. To try JELS without Excel, open the playground (index.html).";
      return;
    }
    followTheme(officeIsDark);
    mountPane(pane, new ExcelWorkbook());
  });
}
