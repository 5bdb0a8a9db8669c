import type { FUniver } from "@univerjs/presets";

type Worksheet = ReturnType<ReturnType<FUniver["createWorkbook"]>["getActiveSheet"]>;

/** Smaller type cannot be read, and scrolling is then the lesser evil. */
const LEAST_ZOOM = 0.6;
/** The row numbers, and the scroll bar. */
const [HEADER_PIXELS, BAR_PIXELS] = [46, 16];

const ourZooms = new WeakMap<object, number>();

/** Univer cannot zoom until it has drawn its first sheet. */
let waiting: (() => void)[] | undefined = [];

export function allowZoomOnceDrawn(api: FUniver): void {
  api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => {
    if (stage !== api.Enum.LifecycleStages.Rendered) return;
    // Its own plug-ins must hear of the stage first.
    setTimeout(() => {
      const due = waiting ?? [];
      waiting = undefined;
      for (const zoom of due) zoom();
    });
  });
}

/** Zooms out until a sheet's first columns fit beside the pane, unless the user has zoomed it. */
export function zoomToFit(sheet: Worksheet, columns: number): void {
  if (waiting) return void waiting.push(() => zoomToFit(sheet, columns));
  const room = document.getElementById("sheet")!.clientWidth - BAR_PIXELS;
  let pixels = HEADER_PIXELS;
  for (let column = 0; column < columns; column++) pixels += sheet.getColumnWidth(column);
  const zoom = Math.min(1, Math.floor((100 * room) / pixels) / 100);
  if (zoom < LEAST_ZOOM || sheet.getZoom() !== (ourZooms.get(sheet.getSheet()) ?? 1)) return;
  if (zoom === sheet.getZoom()) return;
  ourZooms.set(sheet.getSheet(), zoom);
  sheet.zoom(zoom);
}
