import { readFileSync } from "node:fs";

/** What the comment above a function in src/functions/functions.ts says. Excel's own tips come from the same comment. */
export interface FunctionHelp {
  id: string;
  name: string;
  description: string;
  parameters: { name: string; description: string }[];
  /** From `@remarks`, in Markdown whose links start from docs/. */
  remarks: string;
  /** From `@example`, a formula whose ranges are names from example-sheets.ts. */
  example?: string;
}

function helpIn(comment: string): FunctionHelp {
  const [description, ...tags] = comment.split(/^ \* @/m).map((part) => part.replace(/\s*^ \*/gm, "").trim());
  const tagged = (tag: string): string[] =>
    tags.filter((text) => text.startsWith(`${tag} `)).map((text) => text.slice(tag.length + 1));
  const [id, name = id] = tagged("customfunction")[0].split(" ");
  const parameters = tagged("param").map((text) => {
    const [word, ...words] = text.split(" ");
    return { name: word, description: words.join(" ") };
  });
  return { id, name, description, parameters, remarks: tagged("remarks").join(" "), example: tagged("example")[0] };
}

export function functionHelp(): FunctionHelp[] {
  return [...readFileSync("src/functions/functions.ts", "utf8").matchAll(/\/\*\*(.*?)\*\//gs)]
    .map(([, comment]) => comment)
    .filter((comment) => comment.includes("@customfunction"))
    .map(helpIn);
}

/** Every function ends in the same two parameters, which the dots stand for. */
export function signature({ name, parameters }: FunctionHelp): string {
  return `JELS.${name}(${[...parameters.slice(0, -2).map((each) => each.name), "…"].join(", ")})`;
}
