import { decode as decodeShort, Parser } from "saxen";
import { damaged } from "../file-error";

export type Attributes = Record<string, string | undefined>;

export interface XmlVisitor {
  open?: (name: string, attributes: () => Attributes) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

/** The parser cuts a character reference to 16 bits, so references are decoded here. */
function decode(text: string): string {
  if (!text.includes("&")) return text;
  if (!text.includes("&#")) return decodeShort(text);
  return text.replace(/&#(x?)([0-9a-f]+);|&\w+;/gi, (found, hex?: string, digits?: string) => {
    const code = parseInt(digits ?? "", hex ? 16 : 10);
    return code <= 0x10ffff ? String.fromCodePoint(code) : decodeShort(found);
  });
}

function localName(name: string): string {
  // Names are short, and a loop spares a sheet's every tag two calls.
  for (let at = 0; at < name.length; at++) if (name[at] === ":") return name.slice(at + 1);
  return name;
}

/** Streams through a part. Namespace prefixes are dropped, since writers choose them freely. */
export function walkXml(xml: string, { open, text, close }: XmlVisitor): void {
  const parser = new Parser();
  if (open) parser.on("openTag", (name, attributes) => open(localName(name), attributes));
  if (close) parser.on("closeTag", (name) => close(localName(name)));
  if (text) parser.on("text", (raw) => text(decode(raw))).on("cdata", text);
  parser.on("error", () => {
    throw damaged();
  });
  parser.parse(xml);
}

export interface XmlElement {
  attributes: Attributes;
  text: string;
}

/** Every element of one name in a small part, optionally only those directly inside `parent`. */
export function elements(xml: string, wanted: string, parent?: string): XmlElement[] {
  const found: XmlElement[] = [];
  const path: string[] = [];
  let current: XmlElement | undefined;
  walkXml(xml, {
    open(name, attributes) {
      if (name === wanted && (!parent || path.at(-1) === parent)) {
        const decoded = Object.entries(attributes()).map(([key, value]) => [localName(key), decode(value ?? "")]);
        found.push((current = { attributes: Object.fromEntries(decoded), text: "" }));
      }
      path.push(name);
    },
    text(text) {
      if (current) current.text += text;
    },
    close(name) {
      path.pop();
      if (name === wanted) current = undefined;
    },
  });
  return found;
}

/** The format writes characters that XML forbids as _x000D_. */
export function unescapeCodes(text: string): string {
  return text.includes("_x")
    ? text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

// eslint-disable-next-line no-control-regex -- these are the characters that XML forbids
const NEEDS_ESCAPE = /[&<>"]|_(?=x[0-9A-Fa-f]{4}_)|[\0-\x08\x0b-\x1f\ufffe\uffff]/g;

export function escapeXml(text: string): string {
  const asCode = (found: string): string => `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.replace(NEEDS_ESCAPE, (found) => ENTITIES[found] ?? asCode(found));
}

/** A parser reads a line break or a tab in an attribute as a space. */
export function escapeAttribute(text: string): string {
  return escapeXml(text).replaceAll("\n", "_x000a_").replaceAll("\t", "_x0009_");
}

export const XML_HEADER = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATION_NAMESPACE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** Adds children at the end of the first `parent` element, in its namespace prefix, keeping its `count` true. */
export function appendInside(xml: string, parent: string, children: string, count?: number): string {
  const opening = new RegExp(`<([\\w.-]+:)?${parent}(\\s[^>]*?)?(/?)>`).exec(xml);
  if (!opening) throw damaged();
  const [tag, prefix = "", attributes = "", isEmpty] = opening;
  const closing = `</${prefix}${parent}>`;
  const start = opening.index + tag.length;
  const end = isEmpty ? start : xml.indexOf(closing, start);
  if (end < 0) throw damaged();
  const counted = count === undefined ? attributes : attributes.replace(/\bcount=["']\d+["']/, `count="${count}"`);
  const added = children.replace(/<(\/?)(?=\w)/g, `<$1${prefix}`);
  return `${xml.slice(0, opening.index)}<${prefix}${parent}${counted}>${xml.slice(start, end)}${added}${isEmpty ? closing : ""}${xml.slice(end)}`;
}

/** Finds whole elements of one name, with any prefix, where they do not nest. The groups are the attributes and the content. */
export function elementPattern(name: string): RegExp {
  return new RegExp(`<(?:[\\w.-]+:)?${name}(\\s[^>]*?)?(?:/>|>(.*?)</(?:[\\w.-]+:)?${name}>)`, "gs");
}

export function withoutPrefixes(xml: string): string {
  return xml.replace(/<(\/?)[\w.-]+:/g, "<$1");
}

export function attributeIn(attributes: string | undefined, name: string): string | undefined {
  return new RegExp(`\\s${name}=["']([^"']*)["']`).exec(attributes ?? "")?.[1];
}

/** A Strict workbook has other names for the same namespaces, and may not mix the two sets. */
export function inStrictNamespaces(xml: string): string {
  return xml.replace(
    /((?:xmlns(?::\w+)?|Type|uri)=")http:\/\/schemas\.openxmlformats\.org\/(spreadsheetml|drawingml|officeDocument)\/2006\//g,
    "$1http://purl.oclc.org/ooxml/$2/",
  );
}
