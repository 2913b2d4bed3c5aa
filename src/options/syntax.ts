import { quote, Refusal } from "../base/refusal";
import type { Written } from "./option";
import { findKey, type Setting } from "./options";

const QUOTED_VALUE = /[ \t]*(?:"([^"]*)"|'([^']*)'|“([^”]*)”)[ \t]*(?=[;\r\n]|$)/y;
const PLAIN_VALUE = /[^;\r\n]*/y;

/** Splits text such as "week_start=Mon; century=1950". A value that holds a semicolon goes in quotes. */
export function settingsIn(text: string): Setting[] {
  const settings: Setting[] = [];
  const keys = /([^=;\s][^=;\r\n]*)(=?)/g;
  for (let match; (match = keys.exec(text));) {
    const key = match[1].trim();
    if (!match[2])
      throw new Refusal(`options ${quote(key)}: it has no value. Write key=value, with ; between options.`);
    QUOTED_VALUE.lastIndex = PLAIN_VALUE.lastIndex = keys.lastIndex;
    const quoted = QUOTED_VALUE.exec(text);
    if (quoted) {
      settings.push([key, quoted[1] ?? quoted[2] ?? quoted[3]]);
      keys.lastIndex = QUOTED_VALUE.lastIndex;
      continue;
    }
    const value = PLAIN_VALUE.exec(text)![0];
    keys.lastIndex = PLAIN_VALUE.lastIndex;
    if (findKey(key) === "sep" && value.trim() === "") settings.push([key, value.includes("\t") ? "\t" : ";"]);
    else for (const setting of splitAtCommas(key, value)) settings.push(setting);
  }
  return settings;
}

/** People also put commas between options, which is clear enough where a known key follows. */
function splitAtCommas(firstKey: string, value: string): Setting[] {
  const settings: Setting[] = [];
  let [key, start] = [firstKey, 0];
  for (const { 0: joint, 1: nextKey, index } of value.matchAll(/, ?([\w.]{1,30}) ?=/g)) {
    if (!findKey(nextKey)) continue;
    settings.push([key, value.slice(start, index).trim()]);
    [key, start] = [nextKey, index + joint.length];
  }
  return [...settings, [key, value.slice(start).trim()]];
}

export function writtenText(value: Written): string {
  return typeof value === "boolean" ? String(value).toUpperCase() : String(value);
}
