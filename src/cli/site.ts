import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { quote, Refusal } from "../base/refusal";
import { builtFiles, contentOf, pathOf } from "./built-files";

export function writeSite(url: string | undefined, folder: string | undefined): void {
  if (!url || !folder)
    throw new Refusal("site needs both flags, as in: almanac site --url https://example.com/almanac --out site");
  const base = baseOf(url);
  const files = builtFiles();
  if (!path.relative(pathOf(""), path.resolve(folder)).startsWith("..")) {
    throw new Refusal(`--out ${quote(folder)}: it is part of the build itself. Name another folder.`);
  }
  const isEarlierSite = ["functions.json", "manifest.xml"].every((name) => existsSync(path.join(folder, name)));
  if (existsSync(folder) && readdirSync(folder).some((name) => !name.startsWith(".")) && !isEarlierSite) {
    throw new Refusal(
      `--out ${quote(folder)}: it holds other files, which could be overwritten. Name a new or empty folder.`,
    );
  }
  for (const name of files) {
    const target = path.join(folder, name);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, contentOf(name, base));
  }
  process.stderr.write(
    `Wrote ${files.size} files. Put them at ${base}/ and deploy ${path.join(folder, "manifest.xml")}.\n`,
  );
}

function baseOf(given: string): string {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (url?.protocol !== "https:")
    throw new Refusal(
      `--url ${quote(given)}: Excel loads add-ins over HTTPS only. Give an address that starts with https://.`,
    );
  if (url.search || url.hash || url.username)
    throw new Refusal(`--url ${quote(given)}: it must name a folder. Take out its query, fragment or user name.`);
  return url.origin + url.pathname.replace(/\/+$/, "");
}
