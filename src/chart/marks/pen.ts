import {
  symbol,
  symbolCircle,
  symbolDiamond2,
  symbolPlus,
  symbolSquare,
  symbolTimes,
  symbolTriangle,
  type SymbolType,
} from "d3-shape";
import type { Colour, Dash } from "../../options/marks";
import { DASHES } from "../../options/marks";
import type { Options } from "../../options/options";
import { element, path, pixels, textElement, type Attributes } from "../svg";
import { colourOf, nth, type Theme } from "../theme";

export type Point = readonly [x: number, y: number];

/** In line widths. */
const DASH_PATTERNS: Record<Dash, number[]> = {
  solid: [],
  dashed: [4, 3],
  dotted: [1, 2],
  dotdash: [1, 2, 4, 2],
  longdash: [8, 3],
  twodash: [2, 2, 6, 2],
};

export function strokeOf(colour: Colour, width: number, dash: Dash, theme: Theme): Attributes {
  const pattern = DASH_PATTERNS[dash].map((length) => pixels(length * Math.max(1, width))).join(" ");
  return { stroke: colourOf(colour, theme), "stroke-width": width, "stroke-dasharray": pattern || undefined };
}

/** When the palette starts again, the dash changes. */
export function dashOf({ lty, col }: Options, position: number, theme: Theme): Dash {
  return nth(lty, position) ?? (col ? "solid" : nth(DASHES, Math.floor(position / theme.palette.length))!);
}

/** S-PLUS's numbers. The symbols from 15 up are filled, and 6 is upside down. */
const SYMBOLS: Record<number, SymbolType> = {
  0: symbolSquare,
  2: symbolTriangle,
  3: symbolPlus,
  4: symbolTimes,
  5: symbolDiamond2,
  6: symbolTriangle,
  15: symbolSquare,
  17: symbolTriangle,
  18: symbolDiamond2,
};
const SYMBOL_AREA = 26;

/** The symbols of the series at `position`. With `halo`, each clears a ring of the line beneath it. */
export function symbolsAt(
  points: readonly Point[],
  position: number,
  options: Options,
  theme: Theme,
  halo = false,
): string {
  const shape = nth(options.pch, position) ?? 16;
  const size = nth(options.cex, position) ?? 1;
  const colour = colourOf(nth(options.col, position) ?? position + 1, theme);
  const dots = (width: number, stroke: string): string =>
    path(
      points.map(([x, y]) => `M${pixels(x)},${pixels(y)}h0`),
      { stroke, "stroke-width": width * size, "stroke-linecap": "round" },
    );
  const under = halo ? dots(11, theme.background) : "";
  if (typeof shape === "string") {
    const face = nth(options.font, position) ?? 1;
    const font = { "font-weight": face % 2 === 0 ? "bold" : undefined, "font-style": face > 2 ? "italic" : undefined };
    const letters = points.map(([x, y]) => textElement(shape, { x: pixels(x), y: pixels(y + 4 * size) }));
    return (
      under + element("g", { ...font, fill: colour, "font-size": 11 * size, "text-anchor": "middle" }, letters.join(""))
    );
  }
  if (shape === 16 || shape >= 19) return under + dots({ 16: 5, 19: 6, 20: 3 }[shape]!, colour);
  const outline = symbol(SYMBOLS[shape] ?? symbolCircle, SYMBOL_AREA * size * size).digits(1)() ?? "";
  const id = `pch-${shape}-${size}`;
  const definition = element(
    "defs",
    {},
    element("path", { id, d: outline, transform: shape === 6 ? "rotate(180)" : undefined }),
  );
  const uses = points.map(([x, y]) => element("use", { href: `#${id}`, x: pixels(x), y: pixels(y) }));
  return under + definition + element("g", { fill: shape >= 15 ? colour : "none", stroke: colour }, uses.join(""));
}
