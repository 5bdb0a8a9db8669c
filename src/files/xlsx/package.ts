import { decodeText } from "../decode";
import { damaged, otherFormat } from "../file-error";
import {
  appendInside,
  attributeIn,
  elementPattern,
  elements,
  inStrictNamespaces,
  RELATION_NAMESPACE,
  XML_HEADER,
} from "./xml";
import { carriedOver, pack, readZip, unpack, writeZip, type ZipEntry } from "./zip";
import { PORTABLE_ZLIB, type Zlib } from "./zlib";

export interface Relation {
  id: string;
  /** The last word of the type: "worksheet", "styles", "table"… */
  type: string;
  path: string;
}

/** Every entry that we write bears this date. Any other program that saves the file replaces it. */
const OUR_DATE = new Date(2001, 1, 3, 4, 5, 6);
const OUR_DOS_DATE = [0xa3, 0x20, 0x43, 0x2a];

export function isUntouchedPackage(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && OUR_DOS_DATE.every((byte, index) => bytes[10 + index] === byte);
}

function relationsPath(part: string): string {
  return part.replace(/[^/]*$/, "_rels/$&.rels");
}

function resolve(part: string, target: string): string {
  const path = target.startsWith("/") ? [] : part.split("/").slice(0, -1);
  for (const step of target.split("/")) {
    if (step === "..") path.pop();
    else if (step !== "" && step !== ".") path.push(step);
  }
  return path.join("/");
}

/** The parts of an .xlsx file. Those that are not rewritten are saved byte for byte as they came. */
export class Package {
  private constructor(
    private readonly parts: Map<string, ZipEntry | Uint8Array>,
    private readonly zlib: Zlib,
  ) {}

  static open(bytes: Uint8Array, zlib: Zlib = PORTABLE_ZLIB): Package {
    return new Package(readZip(bytes), zlib);
  }

  static empty(zlib: Zlib = PORTABLE_ZLIB): Package {
    const created = new Package(new Map(), zlib);
    const defaults =
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>';
    created.write(
      "[Content_Types].xml",
      `${XML_HEADER}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${defaults}</Types>`,
    );
    return created;
  }

  get paths(): string[] {
    return [...this.parts.keys()];
  }

  /** Part names ignore case. */
  private find(path: string): string | undefined {
    return this.parts.has(path) ? path : this.paths.find((name) => name.toLowerCase() === path.toLowerCase());
  }

  private bytesOf(path: string): Uint8Array {
    const part = this.parts.get(this.find(path) ?? path);
    if (!part) throw damaged();
    return "packed" in part ? unpack(part, this.zlib) : part;
  }

  read(path: string): string {
    return decodeText(this.bytesOf(path)).text;
  }

  private get isStrict(): boolean {
    return (
      this.find(relationsPath("")) !== undefined && this.read(relationsPath("")).includes("//purl.oclc.org/ooxml/")
    );
  }

  /** The text in this workbook's own namespaces. */
  conforming(xml: string): string {
    return this.isStrict ? inStrictNamespaces(xml) : xml;
  }

  /** Bytes are kept as they are, so they must conform already. */
  write(path: string, xml: string | Uint8Array): void {
    this.parts.set(
      this.find(path) ?? path,
      typeof xml === "string" ? new TextEncoder().encode(this.conforming(xml)) : xml,
    );
  }

  relations(part: string): Relation[] {
    if (!this.find(relationsPath(part))) return [];
    return elements(this.read(relationsPath(part)), "Relationship").map(
      ({ attributes: { Id = "", Type = "", Target = "" } }) => ({
        id: Id,
        type: Type.slice(Type.lastIndexOf("/") + 1),
        path: resolve(part, Target),
      }),
    );
  }

  get workbookPath(): string {
    const path = this.relations("").find(({ type }) => type === "officeDocument")?.path;
    if (path?.endsWith(".xml") && !/^(word|ppt)\//.test(path)) return path;
    if (this.find("mimetype")) throw otherFormat("in an OpenDocument format, such as .ods");
    throw path ? otherFormat() : damaged();
  }

  /** Adds a part under the first free name that `pathFor` gives, and links it from `owner`. */
  add(owner: string, type: string, contentType: string, pathFor: (number: number) => string, xml: string): Relation {
    let number = 1;
    while (this.find(pathFor(number))) number++;
    const path = pathFor(number);
    this.write(path, xml);
    const mediaType = contentType.includes("/")
      ? contentType
      : `application/vnd.openxmlformats-officedocument.${contentType}+xml`;
    const override = `<Override PartName="/${path}" ContentType="${mediaType}"/>`;
    this.write("[Content_Types].xml", appendInside(this.read("[Content_Types].xml"), "Types", override));

    const taken = this.relations(owner).map(({ id }) => id);
    number = 1;
    while (taken.includes(`rId${number}`)) number++;
    const id = `rId${number}`;
    const links = this.find(relationsPath(owner))
      ? this.read(relationsPath(owner))
      : `${XML_HEADER}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>`;
    const [folders, steps] = [owner.split("/").slice(0, -1), path.split("/")];
    while (folders.length > 0 && folders[0] === steps[0]) [folders, steps].forEach((each) => each.shift());
    const target = "../".repeat(folders.length) + steps.join("/");
    const link = `<Relationship Id="${id}" Type="${RELATION_NAMESPACE}/${type}" Target="${target}"/>`;
    this.write(relationsPath(owner), appendInside(links, "Relationships", link));
    return { id, type, path };
  }

  /** Removes a part, its link from `owner`, and the parts that it links to. */
  remove(owner: string, { id, path }: Relation): void {
    for (const inner of this.relations(path)) this.remove(path, inner);
    const drop = (part: string, name: string, isIt: (attributes: string) => boolean): void =>
      this.write(
        part,
        this.read(part).replace(elementPattern(name), (all, attributes: string) => (isIt(attributes) ? "" : all)),
      );
    drop(relationsPath(owner), "Relationship", (attributes) => attributeIn(attributes, "Id") === id);
    drop(
      "[Content_Types].xml",
      "Override",
      (attributes) => attributeIn(attributes, "PartName")?.toLowerCase() === `/${path.toLowerCase()}`,
    );
    for (const part of [path, relationsPath(path)]) this.parts.delete(this.find(part) ?? part);
  }

  save(): Uint8Array {
    const entries = [...this.parts].map(([path, part]): [string, ZipEntry] => [
      path,
      "packed" in part ? carriedOver(part, this.zlib) : pack(part, this.zlib),
    ]);
    return writeZip(entries, OUR_DATE);
  }
}
