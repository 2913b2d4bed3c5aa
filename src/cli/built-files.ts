import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Refusal } from "../base/refusal";

/** Where the manifest and the functions' help links point as they are built. */
export const BUILT_FOR = "https://localhost:3000";
const FILES_WITH_ADDRESSES = ["manifest.xml", "functions.json"];

/** This code runs from dist/cli. */
const DIST = path.resolve(__dirname, "..");

/** The files that a host serves, by their path in a URL. Nothing else is ever read on a request's behalf. */
export function builtFiles(): Set<string> {
  if (!existsSync(path.join(DIST, "functions.json"))) throw new Refusal("The add-in is not built. Run npm run build.");
  const namesIn = (folder: string): string[] =>
    readdirSync(path.join(DIST, folder), { withFileTypes: true }).flatMap((entry) => {
      const name = path.posix.join(folder, entry.name);
      return entry.isFile() ? [name] : entry.isDirectory() && name !== "cli" ? namesIn(name) : [];
    });
  return new Set(namesIn(""));
}

export function pathOf(name: string): string {
  return path.join(DIST, name);
}

/** A built file as it must be when served from `base`, a URL with no slash at its end. */
export function contentOf(name: string, base: string): Buffer {
  const content = readFileSync(pathOf(name));
  if (!FILES_WITH_ADDRESSES.includes(name)) return content;
  const address = name.endsWith(".xml") ? base.replaceAll("&", "&amp;") : base;
  return Buffer.from(content.toString().replaceAll(BUILT_FOR, () => address));
}
