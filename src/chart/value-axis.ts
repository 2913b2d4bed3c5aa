import { ticks } from "d3-array";
import { interpolate } from "../base/sorted";
import { halvesOf } from "./settings";

export type Extent = readonly [least: number, most: number];
const NO_EXTENT: Extent = [Infinity, -Infinity];

export function extentOf(...columns: readonly ArrayLike<number>[]): Extent {
  let [least, most] = NO_EXTENT;
  for (const values of columns) {
    for (let i = 0; i < values.length; i++) {
      if (values[i] < least) least = values[i];
      if (values[i] > most) most = values[i];
    }
  }
  return [least, most];
}

export function spanning(extents: readonly Extent[]): Extent {
  return [Math.min(...extents.map(([least]) => least)), Math.max(...extents.map(([, most]) => most))];
}

export interface ValueAxis {
  /** From 0 at the least value shown to 1 at the greatest. */
  readonly shareOf: (value: number) => number;
  readonly ticks: readonly { readonly value: number; readonly text: string }[];
}

export type ValueScale = "linear" | "log" | readonly number[];

/** `count` is about how many ticks there is room for. */
export function valueAxis(extent: Extent, kind: ValueScale, count: number): ValueAxis {
  if (typeof kind !== "string") return ownAxis(kind);
  const [least, most] = opened(extent[0] <= extent[1] ? extent : [1, 1]);
  if (kind === "linear") {
    const margin = most / 25 - least / 25;
    // Positive values are not given a negative margin, nor bars any at their foot.
    const [low, high] = [least >= 0 ? Math.max(0, least - margin) : least - margin, most === 0 ? 0 : most + margin];
    const few = ticks(low, high, count);
    return {
      shareOf: (value) => (value - low) / (high - low),
      ticks: labelled(few.length >= 2 ? few : ticks(low, high, count + 2)),
    };
  }
  const margin = (Math.log10(most) - Math.log10(least)) / 25;
  const [low, high] = [Math.log10(least) - margin, Math.log10(most) + margin];
  const shareOf = (value: number): number => (Math.log10(value) - low) / (high - low);
  const isShown = (value: number): boolean => shareOf(value) >= 0 && shareOf(value) <= 1;
  const [first, last] = [Math.floor(Math.log10(least)) - 1, Math.ceil(Math.log10(most))];
  const every = (powers: number, leads: number[]): number[] =>
    Array.from({ length: last - first + 1 }, (_, i) => first + i)
      .filter((power) => power % powers === 0)
      .flatMap((power) => leads.map((lead) => Number(`${lead}e${power}`)))
      .filter(isShown);
  const choices = [
    every(1, [1, 2, 5]),
    every(1, [1, 3]),
    ...[1, 2, 3, 6, 12, 50, 200].map((powers) => every(powers, [1])),
  ];
  if (choices[0].length < 3) return { shareOf, ticks: labelled(ticks(10 ** low, 10 ** high, count)) };
  const values = choices.find((choice) => choice.length <= count * 1.5) ?? [];
  return { shareOf, ticks: values.flatMap((value) => labelled([value])) };
}

/** A constant series lies across the middle. */
function opened([least, most]: Extent): Extent {
  const size = Math.max(Math.abs(least), Math.abs(most));
  if (most - least > size * 1e-13) return [least, most];
  return size === 0 ? [-1, 1] : [least - size / 10, most + size / 10];
}

function ownAxis(knots: readonly number[]): ValueAxis {
  const [values, shares] = halvesOf(knots, "y_scale", "values");
  const clamped = (value: number): number => Math.max(values[0], Math.min(values.at(-1)!, value));
  return { shareOf: (value) => interpolate(values, shares, clamped(value)), ticks: labelled(values) };
}

const SUFFIXES = [
  [1e12, "T"],
  [1e9, "B"],
  [1e6, "M"],
  [1e3, "K"],
] as const;

/** One suffix for all, and no more decimals than tell the ticks apart. */
function labelled(values: readonly number[]): ValueAxis["ticks"] {
  const size = Math.max(...values.map(Math.abs));
  if (size >= 1e15 || (size > 0 && size < 1e-5)) {
    return values.map((value) => ({
      value,
      text: value === 0 ? "0" : withMinus(Number(value.toPrecision(12)).toExponential()),
    }));
  }
  const decimalsIn = (unit: number): number => Math.max(0, ...values.map((value) => decimalsOf(value / unit)));
  const [unit, suffix] = SUFFIXES.find(([each]) => size >= Math.max(each, 1e4) && decimalsIn(each) <= 2) ?? [1, ""];
  const digits = decimalsIn(unit);
  const format = (value: number): string =>
    (value / unit).toFixed(digits).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ",");
  return values.map((value) => ({ value, text: value === 0 ? "0" : withMinus(format(value)) + suffix }));
}

function decimalsOf(value: number): number {
  const [digits, power] = Number(value.toPrecision(14)).toExponential().split("e");
  return (digits.split(".")[1]?.length ?? 0) - Number(power);
}

function withMinus(text: string): string {
  return text.replace(/^-/, "−");
}
