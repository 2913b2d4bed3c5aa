import { Refusal } from "../base/refusal";
import { TICK_LEVELS } from "../options/axis";
import type { Options } from "../options/options";
import { SLANT, type Label } from "./axis/labels";
import type { Axis } from "./axis/layout";
import { box, crisp, element, level, path, pixels, textElement, upright } from "./svg";
import { FONT_SIZE, textWidth } from "./text-width";
import type { Theme } from "./theme";

const TICK_LENGTHS = { small: 3, medium: 5, big: 8 };
const LINE_HEIGHT = 16;
const CLEARANCE = TICK_LENGTHS.big + 1;

/** How far from the axis each row of labels starts, and how deep the whole is. */
function rowsOf({ labels, outerLabels }: Axis, { line_label, diagonal }: Options): { starts: number[]; depth: number } {
  const lines = [line_label[0], line_label[1] ?? line_label[0] + 1];
  if (outerLabels.length > 0 && Math.abs(lines[0] - lines[1]) < 1) {
    throw new Refusal("option line_label: the two rows would overlap. Put them at least one line apart.");
  }
  const rows = [labels, outerLabels];
  const depths = rows.map((row, i) => {
    const slanted = (Math.max(0, ...row.map(({ text }) => textWidth(text))) + FONT_SIZE) * SLANT;
    return row.length === 0 ? 0 : diagonal[i] ? Math.max(LINE_HEIGHT, slanted) : LINE_HEIGHT;
  });
  const pushOf = (other: number, line: number): number =>
    lines[other] < line ? Math.max(0, depths[other] - LINE_HEIGHT) : 0;
  const starts = lines.map((line, i) => CLEARANCE + (line - 1) * LINE_HEIGHT + pushOf(1 - i, line));
  return { starts, depth: Math.max(CLEARANCE, ...starts.map((start, i) => (depths[i] > 0 ? start + depths[i] : 0))) };
}

export function axisDepth(axis: Axis, options: Options): number {
  return Math.ceil(rowsOf(axis, options).depth);
}

/** The axis line at y = 0, with its ticks and labels on the side away from the plot. */
export function drawAxis(axis: Axis, width: number, options: Options, theme: Theme): string {
  const outward = options.side === "1" ? 1 : -1;
  const lengths = new Map(
    TICK_LEVELS.flatMap((each) =>
      axis.ticks[each].map(({ position }) => [crisp(position * width), TICK_LENGTHS[each]]),
    ),
  );
  const ticks = [...lengths].map(([x, length]) => upright(x, 0.5, 0.5 + outward * length));
  const { starts } = rowsOf(axis, options);
  const row = (labels: readonly Label[], index: 0 | 1): string => {
    const isDiagonal = options.diagonal[index];
    const y = outward * (starts[index] + (isDiagonal ? 6 : LINE_HEIGHT / 2 - 1)) + FONT_SIZE * 0.36;
    const texts = labels.map(({ text, x }) =>
      textElement(text, {
        class: index === 0 ? "time-label" : "time-label outer",
        x: pixels(x),
        y: pixels(y),
        transform: isDiagonal ? `rotate(${-45 * outward} ${pixels(x)} ${pixels(y - FONT_SIZE * 0.36)})` : undefined,
      }),
    );
    const style = { "text-anchor": isDiagonal ? "end" : "middle", fill: index === 0 ? theme.quietText : theme.text };
    return labels.length > 0 ? element("g", style, texts.join("")) : "";
  };
  const slashes = breaksOf(axis, width).flatMap(([left, right]) =>
    (right - left >= 6 ? [left, right] : [(left + right) / 2]).map((x) => `M${pixels(x - 2)},5l4,-9`),
  );
  const edges = [0, ...breaksOf(axis, width).flat(), width];
  const line = edges.flatMap((edge, i) => (i % 2 === 0 ? [level(0.5, edge, edges[i + 1])] : []));
  return (
    path([...line, ...ticks], { class: "ticks", stroke: theme.axis }) +
    path(slashes, { class: "breaks", stroke: theme.text }) +
    row(axis.labels, 0) +
    row(axis.outerLabels, 1)
  );
}

/** Grid lines and the shading of breaks, behind one panel. */
export function drawTimeGrid(axis: Axis, width: number, height: number, options: Options, theme: Theme): string {
  const linesAt = (ticks: Axis["grid"]): string[] =>
    ticks.map(({ position }) => upright(crisp(position * width), 0, height));
  const hasStrong =
    options.reference_grids && axis.outerLabels.length > 0 && axis.ticks.big.length <= axis.outerLabels.length + 2;
  return (
    path(
      breaksOf(axis, width).map(([left, right]) => box(left, right, 0, height)),
      { fill: theme.grid, "fill-opacity": 0.7 },
    ) +
    path(linesAt(axis.grid), { class: "grid", stroke: theme.grid }) +
    path(hasStrong ? linesAt(axis.ticks.big) : [], { stroke: theme.strongGrid })
  );
}

/** Breaks that would share a pixel are drawn as one. */
function breaksOf({ scale }: Axis, width: number): [left: number, right: number][] {
  const all = scale.breaks.map(({ start, end }): [number, number] => [
    scale.positionOf(start) * width,
    scale.positionOf(end) * width,
  ]);
  return [...new Map(all.map((each) => [Math.round(each[0] / 3), each])).values()];
}
