import windowsZones from "cldr-core/supplemental/windowsZones.json";
import { DateTime, IANAZone } from "luxon";
import { lazy, memoize, perObject } from "../base/memo";
import { Refusal } from "../base/refusal";
import { HOUR, MINUTE, type Instant, type WallTime } from "../calendar/time";
import { fixedZone, regionalZone, UTC, type DstRule, type Zone } from "../calendar/zone";
import { folded } from "./words";

export interface NamedZone {
  readonly zone: Zone;
  /** The name as the user gave it. */
  readonly label: string;
  /** Which of two repeated times the name stands for: EDT is the earlier and EST the later. */
  readonly side?: "earlier" | "later";
}

export const NAMED_UTC: NamedZone = { zone: UTC, label: "UTC" };

/** A region's standard, summer and neutral abbreviations. */
const ABBREVIATIONS: Record<string, string> = {
  "America/New_York": "EST EDT ET",
  "America/Chicago": "CST CDT CT",
  "America/Denver": "MST MDT MT",
  "America/Los_Angeles": "PST PDT PT",
  "America/Anchorage": "AKST AKDT",
  "America/Halifax": "- ADT",
  "America/St_Johns": "NST NDT",
  "America/Sao_Paulo": "BRT BRST",
  "Pacific/Honolulu": "HST",
  "Europe/London": "- BST",
  "Europe/Lisbon": "WET WEST",
  "Europe/Brussels": "CET CEST",
  "Europe/Berlin": "MEZ MESZ",
  "Europe/Athens": "EET EEST",
  "Europe/Moscow": "MSK",
  "Africa/Johannesburg": "SAST",
  "Asia/Tokyo": "JST",
  "Asia/Seoul": "KST",
  "Asia/Hong_Kong": "HKT",
  "Asia/Singapore": "SGT",
  "Australia/Sydney": "AEST AEDT AET",
  "Australia/Adelaide": "ACST ACDT",
  "Australia/Perth": "AWST",
  "Pacific/Auckland": "NZST NZDT",
};
const SIDES = ["later", "earlier", undefined] as const;

const AMBIGUOUS: Record<string, string> = {
  IST: "India, Ireland or Israel. Use Asia/Kolkata, Europe/Dublin or Asia/Jerusalem",
  AST: "Atlantic or Arabian time. Use America/Halifax or Asia/Riyadh",
};

const AREAS = `America Europe Asia Africa Australia Pacific Atlantic Indian Antarctica Arctic
  America/Argentina America/Indiana America/Kentucky America/North_Dakota`.split(/\s+/);

const windowsNames = lazy(() => {
  const entries = windowsZones.supplemental.windowsZones.mapTimezones.map(({ mapZone }) => mapZone);
  const principal = entries.filter((entry) => entry._territory === "001");
  return new Map(principal.map((entry) => [entry._other.toLowerCase(), entry._type]));
});

/** The zone that a name stands for, or why it stands for none. */
export const findZone = memoize(1_000, (text: string): NamedZone | Refusal => {
  const label = text.trim();
  const name = folded(label).replace(/\s+/g, " ").replace("−", "-");
  const capitals = name.toUpperCase();
  if (Object.hasOwn(AMBIGUOUS, capitals)) return new Refusal(`${capitals} could be ${AMBIGUOUS[capitals]}.`);
  const found =
    name.length <= 64 && (byOffset(name) ?? byAbbreviation(capitals) ?? byWindowsName(name) ?? byPlace(name));
  if (found) return { ...found, label };
  return new Refusal(
    "it is not a zone that we know. Use a name such as Europe/London, a city such as Tokyo, or an offset such as +05:30.",
  );
});

/** A number counts hours from UTC. Fractions below 1 are refused: Excel turns a typed +06:00 into 0.25. */
export function chooseZone(value: unknown): NamedZone {
  const isHours = typeof value === "number" && (value === 0 || Math.abs(value) >= 1) && Number.isInteger(value * 4);
  if (isHours && Math.abs(value) <= 14) return { zone: fixedZone(value * HOUR), label: fixedZone(value * HOUR).name };
  const found = findZone(String(value));
  if (found instanceof Refusal) throw found;
  return found;
}

export function instantIn({ zone, side }: NamedZone, wall: WallTime, rule: DstRule): Instant {
  if (side === undefined) return zone.toInstant(wall, rule);
  const instant = zone.toInstant(wall, side);
  return zone.toWall(instant) === wall ? instant : zone.toInstant(wall, rule);
}

/** NaN for an offset that no place has had. */
export function offsetOf(sign: number, hours: number, minutes: number): number {
  return hours <= 15 && minutes < 60 ? sign * (hours * HOUR + minutes * MINUTE) + 0 : NaN;
}

type Found = Omit<NamedZone, "label"> | undefined;

function byOffset(name: string): Found {
  if (["z", "ut", "utc", "gmt", "zulu"].includes(name)) return { zone: UTC };
  const match = /^(?:utc|gmt)? ?([+-]) ?(\d\d?)(?::?(\d\d))?$/.exec(name);
  const offset = match ? offsetOf(match[1] === "-" ? -1 : 1, Number(match[2]), Number(match[3] ?? 0)) : NaN;
  return Number.isNaN(offset) ? undefined : { zone: fixedZone(offset) };
}

function byAbbreviation(capitals: string): Found {
  for (const [region, abbreviations] of Object.entries(ABBREVIATIONS)) {
    const position = capitals === "-" ? -1 : abbreviations.split(" ").indexOf(capitals);
    if (position >= 0) return { zone: regionalZone(region), side: SIDES[position] };
  }
  return undefined;
}

function byWindowsName(name: string): Found {
  const region = windowsNames().get(name.replace(/ (standard |daylight |summer )?time$/, " standard time"));
  if (region === undefined) return undefined;
  return { zone: regionalZone(region), side: /daylight|summer/.test(name) ? "earlier" : undefined };
}

function byPlace(name: string): Found {
  const place = name.replaceAll(" ", "_");
  if (!/^[a-z][\w/+-]+$/.test(place)) return undefined;
  // Intl also knows Java's three-letter names, where BST is Bangladesh.
  const asGiven = place.length > 3 ? [place] : [];
  const candidates = place.includes("/") ? asGiven : [...AREAS.map((area) => `${area}/${place}`), ...asGiven];
  const timeZone = candidates.find((candidate) => IANAZone.isValidZone(candidate));
  if (timeZone === undefined) return undefined;
  return { zone: regionalZone(new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone) };
}

/** Each locale abbreviates only the zones that its readers know. */
const ABBREVIATING_LOCALES = ["en-US", "en-GB", "en-AU", "en-CA", "en-IN", "en-IE", "en-ZA", "en-SG", "en-HK", "ja"];

const abbreviations = perObject((zone: Zone) =>
  memoize(1_000, (instant: Instant): string => {
    for (const locale of ABBREVIATING_LOCALES) {
      const name = DateTime.fromMillis(instant, { zone: zone.name, locale }).offsetNameShort;
      if (name && /^[A-Z]+$/.test(name)) return name;
    }
    return fixedZone(zone.spanAt(instant).offset).name;
  }),
);

/** Such as EDT, or the offset where there is no common abbreviation. */
export function abbreviationAt(zone: Zone, instant: Instant): string {
  if (zone.isFixed) return zone.name;
  const span = zone.spanAt(instant);
  return abbreviations(zone)(Number.isFinite(span.start) ? span.start : span.end - 1);
}
