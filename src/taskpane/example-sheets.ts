import { cafeSheets, type Example, EXAMPLES } from "../reports";

/** The sheets of each example. The pane fetches this only when one is inserted. */
export const EXAMPLE_SHEETS = {
  cafe: cafeSheets,
  paper: (): Example[] => [EXAMPLES.paper],
  quote: (): Example[] => [EXAMPLES.quote],
  catalogue: (): Example[] => [EXAMPLES.catalogue],
  template: (): Example[] => [EXAMPLES.template],
};
