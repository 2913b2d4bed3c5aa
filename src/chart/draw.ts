import { isoText } from "../text/iso";
import { layoutAxis, type Axis } from "./axis/layout";
import { axisDepth, drawAxis, drawTimeGrid } from "./draw-axis";
import { drawLagPlot } from "./draw-lag";
import { drawValueAxis, marginFor, PIXELS_PER_VALUE_TICK } from "./draw-values";
import { drawDocument, drawHeading, MARGIN, ROW_HEIGHT, type Heading } from "./heading";
import type { Drawing } from "./marks/mark";
import type { Picture, PictureRequest } from "./picture";
import type { Chart, Panel } from "./plan";
import { element, textElement } from "./svg";
import { fitted } from "./text-width";
import { LIGHT } from "./theme";
import { spanning, valueAxis } from "./value-axis";

const RIGHT_MARGIN = 16;
const USUAL_LEFT_MARGIN = 40;
const LEAST_PANEL_HEIGHT = 24;
/** Lets a symbol at the edge of the data be whole. */
const BLEED = 4;
const NONE: ReadonlySet<number> = new Set();

/** The one renderer: for the screen, for export and for snapshots. */
export function drawChart(chart: Chart, request: PictureRequest): Picture {
  if (chart.subject.type === "lag") return drawLagPlot(chart, request);
  const { timeline } = chart;
  const { options } = timeline.settings;
  const { width, zoom, theme = LIGHT, hidden = NONE } = request;
  const panels = visiblePanels(chart, hidden);
  const padding = panels.some(({ marks }) => marks.some(({ isWide }) => isWide)) ? paddingOf(chart, width) : 0;
  const axisWith = (left: number): Axis =>
    layoutAxis(timeline, { width: width - left - RIGHT_MARGIN, overhang: [left - 1, RIGHT_MARGIN - 1], zoom, padding });

  // The margin depends on the values in view, which hardly depend on the margin.
  const draft = axisWith(USUAL_LEFT_MARGIN);
  const view = { timeline, scale: draft.scale, width: width - USUAL_LEFT_MARGIN - RIGHT_MARGIN, hidden };
  const drawings = panels.map(({ marks, scale }) =>
    marks.map((mark) => mark.prepare({ ...view, isLog: scale === "log" })),
  );
  const heading = drawHeading(headingOf(chart, panels, drawings.flat(), request), width, theme);
  const gaps = panels.map(({ name }, i) => (name === undefined ? MARGIN : ROW_HEIGHT + (i > 0 ? MARGIN : 0)));
  const furniture = heading.height + axisDepth(draft, options) + gaps.reduce((sum, gap) => sum + gap) + MARGIN / 2;
  const weight = panels.reduce((sum, panel) => sum + panel.weight, 0);
  const wanted = options.height ?? request.height;
  const plotHeight = wanted === undefined ? usualPlotHeight(width, weight) : wanted - furniture;
  const heights = panels.map((panel) => Math.max(LEAST_PANEL_HEIGHT, Math.floor((plotHeight * panel.weight) / weight)));
  const valueAxes = panels.map(({ scale }, i) =>
    valueAxis(
      spanning(drawings[i].map(({ extent }) => extent)),
      scale,
      Math.max(2.6, heights[i] / PIXELS_PER_VALUE_TICK),
    ),
  );
  const left = Math.min(marginFor(valueAxes), Math.floor(width / 2));
  const axis = left === USUAL_LEFT_MARGIN ? draft : axisWith(left);
  const plotWidth = width - left - RIGHT_MARGIN;

  const isAxisOnTop = options.side === "3";
  const top = heading.height + (isAxisOnTop ? axisDepth(axis, options) : 0);
  let bottom = top;
  const drawnPanels = panels.map(({ name }, i) => {
    const [height, { shareOf }] = [heights[i], valueAxes[i]];
    const canvas = {
      x: (time: number) => axis.scale.positionOf(time) * plotWidth,
      y: (value: number) => (1 - shareOf(value)) * height,
      width: plotWidth,
      height,
      shorterSide: Math.min(plotWidth, plotHeight),
      theme,
    };
    const bleed = zoom || options.xlim ? 0 : BLEED;
    const frame = { x: -bleed, y: -BLEED, width: plotWidth + 2 * bleed, height: height + 2 * BLEED };
    bottom += gaps[i] + height;
    return element(
      "g",
      { class: "panel", transform: `translate(${left} ${bottom - height})` },
      name === undefined ? "" : textElement(fitted(name, plotWidth), { class: "panel-name", y: -5, fill: theme.text }),
      drawTimeGrid(axis, plotWidth, height, options, theme),
      drawValueAxis(valueAxes[i], plotWidth, height, theme),
      // An inner svg clips without an id, which charts in one page would have to share.
      element(
        "svg",
        { ...frame, viewBox: Object.values(frame).join(" ") },
        ...drawings[i].map((each) => each.draw(canvas)),
      ),
    );
  });
  const axisPlace = { class: "time-axis", transform: `translate(${left} ${isAxisOnTop ? top : bottom})` };
  const body =
    heading.markup + drawnPanels.join("") + element("g", axisPlace, drawAxis(axis, plotWidth, options, theme));
  const height = Math.max(wanted ?? 0, bottom + (isAxisOnTop ? MARGIN : axisDepth(axis, options) + MARGIN / 2));
  const plot = { left, width: plotWidth, top: top + gaps[0], height: bottom - top - gaps[0], scale: axis.scale };
  const description = descriptionOf(chart);
  return { svg: drawDocument(width, height, description, theme, body), description, width, height, plot };
}

function visiblePanels({ panels }: Chart, hidden: ReadonlySet<number>): readonly Panel[] {
  const visible = panels.filter(({ marks }) =>
    marks.some(({ entries }) => entries.some(({ key }) => !hidden.has(key))),
  );
  return visible.length > 0 ? visible : panels.slice(0, 1);
}

/** Half a step, or room for half of a bar that has been rolled up. */
function paddingOf({ timeline: { times, spacing, drawn } }: Chart, width: number): number {
  return Math.max(0.6 * spacing, (drawn.between(times[0], times[times.length - 1]) * 10) / width);
}

function usualPlotHeight(width: number, weight: number): number {
  const single = Math.max(160, Math.min(380, width * 0.4));
  return weight < 2 ? single * weight : Math.max(single, weight * Math.max(64, Math.min(100, width / 10)));
}

function headingOf(
  chart: Chart,
  panels: readonly Panel[],
  drawings: readonly Drawing[],
  request: PictureRequest,
): Heading {
  const { options } = chart.timeline.settings;
  const entries = panels.flatMap(({ name, marks }) =>
    name === undefined ? marks.flatMap((mark) => mark.entries) : [],
  );
  const captions = [...drawings.map(({ caption }) => caption), panels[0].scale === "log" ? "log scale" : undefined];
  const hasLegend = options.legend && request.hasLegend !== false;
  return {
    title: options.title ?? chart.subject.measure,
    captions: [
      ...captions,
      options.zone && chart.timeline.grain === 1 ? `times in ${options.zone.label}` : undefined,
    ].filter((caption) => caption !== undefined),
    legend: hasLegend ? entries.filter(({ key, swatch }) => swatch && !request.hidden?.has(key)) : [],
  };
}

function descriptionOf({ panels, timeline: { times, settings } }: Chart): string {
  const names = panels.flatMap(({ marks }) => marks.flatMap(({ entries }) => entries.map(({ name }) => name)));
  const [from, to] = [times[0], times[times.length - 1]].map((time) => isoText(settings.conventions.zone.toWall(time)));
  return `${settings.options.title ?? "Chart"}: ${names.join(", ")}, from ${from} to ${to}`;
}
