export type Rows = (string | number)[][];

/** The sheets that the help pages' examples name. Each starts at A1. */
export const EXAMPLE_SHEETS: Record<string, Rows> = {
  Quote: [
    ["Annual demand", 5000, "", "From", "Price"],
    ["Ordering cost", 49, "", 0, 5],
    ["Holding rate", "20%", "", 1000, 4.8],
    ["Lead time (weeks)", 2, "", 2500, 4.75],
    ["Demand std dev (per week)", 20, "", "", ""],
    ["Service level", "95%", "", "", ""],
    ["Current order quantity", 400, "", "", ""],
  ],
  Tariff: [
    ["Weight from (lb)", "Rate per lb"],
    [1, 0.2],
    [10000, 0.06],
  ],
  Stock: [
    ["Item", "Jan 2026", "Feb 2026", "Mar 2026", "Apr 2026", "May 2026", "Jun 2026", "On hand"],
    ["Cups", 410, 380, 420, 400, 390, 430, 140],
    ["Lids", 250, 230, 270, 210, 240, 260, 900],
  ],
  Prices: [
    ["Item", "Supplier", "Unit price", "Lead time (days)"],
    ["Cups", "Acme", 3, 10],
    ["Cups", "Borg", 3.1, 7],
    ["Lids", "Acme", 1, 10],
  ],
  Settings: [
    ["Ordering cost", 30],
    ["Holding rate", "25%"],
    ["Fill rate", "98%"],
    ["Today", "2026-07-01"],
  ],
};

/** The arguments for a function whose comment has no example. */
export const USUAL_ARGUMENTS = "Stock, Prices, Settings";
