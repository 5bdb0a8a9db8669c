import { Marked, Renderer } from "marked";

const NAVIGATION = {
  Playground: "../index.html",
  "Add to Excel": "install.html",
  Manual: "index.html",
  Functions: "functions.html",
  Support: "support.html",
  Privacy: "privacy.html",
};

/** As GitHub makes one, so that a link in docs/ leads to the same heading in both places. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
}

const markdown = new Marked({
  walkTokens(token): void {
    if (token.type === "link") token.href = token.href.replace(/^(?:docs\/)?([\w-]+)\.md(?=#|$)/, "$1.html");
  },
  renderer: {
    heading({ depth, text, tokens }): string {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    // What scrolls sideways must be within the keyboard's reach.
    table(token): string {
      return `<div class="wide" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>\n`;
    },
    code(token): string {
      return `<div class="wide" tabindex="0">${Renderer.prototype.code.call(this, token)}</div>\n`;
    },
  },
});

/** A page of dist/help. It runs no script, and loads nothing from another site. */
export function htmlPage(file: string, text: string): string {
  const links = Object.entries(NAVIGATION).map(
    ([label, href]) => `<a href="${href}"${href === file ? ' aria-current="page"' : ""}>${label}</a>`,
  );
  const title = /^# (.*)/m.exec(text)![1];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title.includes("JELS") ? title : `${title} – JELS`}</title>
<link rel="icon" href="../assets/icon-32.png">
<link rel="stylesheet" href="help.css">
</head>
<body>
<nav><b>JELS</b> ${links.join(" ")}</nav>
<main>
${markdown.parse(text, { async: false })}</main>
</body>
</html>
`;
}
