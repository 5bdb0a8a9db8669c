import type { Area, Block, Span, Value } from "../../cells";
import type { Cells, Overview, Tables, Workbook } from "../workbook";
import { asOneUndoStep } from "../write-all";

/**
 * The real workbook, seen as if it held only the scratch sheet. The product's own code can run on it, and yet cannot
 * reach the user's sheets, names, selection or settings.
 */
export class Scratch implements Workbook {
  /** The hidden names made here, which outlive the sheet unless they are removed. */
  readonly names = new Set<string>();
  /** Why formats or charts were refused. The product carries on without them. */
  refusal?: unknown;
  private settings?: string;

  constructor(
    private readonly workbook: Workbook,
    readonly sheet: string,
  ) {}

  /** Forgets what the last check left. */
  reset(): void {
    this.settings = this.refusal = undefined;
  }

  get tables(): Tables | undefined {
    const { tables } = this.workbook;
    return (
      tables && {
        find: (area) => tables.find(this.confined(area)),
        reshape: (from, to) => tables.reshape(this.confined(from), this.confined(to)),
        dissolve: (area) => tables.dissolve(this.confined(area)),
      }
    );
  }

  asOneUndoStep<Result>(work: () => Promise<Result>): Promise<Result> {
    return asOneUndoStep(this.workbook, work);
  }

  private confined<Within extends Area>(area: Within): Within {
    if (area.sheet !== this.sheet) throw new RangeError("Outside the scratch sheet.");
    return area;
  }

  async overview(): Promise<Overview> {
    const overview = await this.workbook.overview();
    const active = overview.sheets.find(({ name }) => name === this.sheet);
    if (!active) throw new RangeError("The scratch sheet has gone.");
    // Our own names are never read as inputs, and must be seen so that a new one does not replace them.
    const names = overview.names.filter(({ name }) => name.startsWith("JELS_"));
    return { ...overview, sheets: [active], active, names, canAddSheets: false };
  }

  read(area: Area): Promise<Cells> {
    return this.workbook.read(this.confined(area));
  }

  mergedAreas(area: Area): Promise<Span[]> {
    return this.workbook.mergedAreas(this.confined(area));
  }

  write(area: Area, rows: Value[][], numberFormats: (string | undefined)[][]): Promise<void> {
    return this.workbook.write(this.confined(area), rows, numberFormats);
  }

  async decorate(area: Area, block: Block): Promise<void> {
    try {
      await this.workbook.decorate(this.confined(area), block);
    } catch (error) {
      this.refusal = error;
      throw error;
    }
  }

  clear(area: Area): Promise<void> {
    return this.workbook.clear(this.confined(area));
  }

  writeFormula(cell: Area, formula: string): Promise<void> {
    return this.workbook.writeFormula(this.confined(cell), formula);
  }

  async addSheet(): Promise<void> {
    throw new RangeError("Outside the scratch sheet.");
  }

  async selection(): Promise<Area[]> {
    return [];
  }

  async select(): Promise<void> {}

  setName(name: string, area: Area | undefined): Promise<void> {
    this.names.add(name);
    return this.workbook.setName(name, area && this.confined(area));
  }

  watch(onChange: () => void): Promise<void> {
    return this.workbook.watch(onChange);
  }

  async loadSettings(): Promise<string | undefined> {
    return this.settings;
  }

  async saveSettings(settings: string): Promise<void> {
    this.settings = settings;
  }
}
