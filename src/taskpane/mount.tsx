import { render } from "preact";
import type { Host, Workbook } from "../workbook";
import { Pane } from "./components/pane";
import "uplot/dist/uPlot.min.css";
import "./pane.css";
import "./forms.css";
import "./review.css";
import "./data-view/data-view.css";
import "./charts/charts.css";

/** Shows the pane for any workbook: Excel's, or the playground's. Only Excel has a `host` to check. */
export function mountPane(element: HTMLElement, workbook: Workbook, host?: Host): void {
  render(null, element);
  element.replaceChildren();
  render(<Pane workbook={workbook} host={host} />, element);
}
