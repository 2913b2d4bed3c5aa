import { SWATCH, type Entry } from "./marks/mark";
import { element, pixels, textElement } from "./svg";
import { fitted, FONT_SIZE, textWidth } from "./text-width";
import type { Theme } from "./theme";

export const MARGIN = 8;
const TITLE_SIZE = 14;
/** Bold type is wider. */
const TITLE_MEASURE = TITLE_SIZE * 1.08;
export const ROW_HEIGHT = 17;

export interface Heading {
  readonly title?: string;
  /** How to read the chart, such as "Weekly candles". */
  readonly captions: readonly string[];
  readonly legend: readonly Entry[];
}

/** The title, and under it the legend and captions, wrapped to the width. */
export function drawHeading(
  { title, captions, legend }: Heading,
  width: number,
  theme: Theme,
): { markup: string; height: number } {
  const room = width - 2 * MARGIN;
  const parts: string[] = [];
  let [x, y] = [0, MARGIN];
  if (title) {
    const attributes = {
      class: "title",
      x: MARGIN,
      y: y + TITLE_SIZE - 1,
      "font-size": TITLE_SIZE,
      "font-weight": 600,
      fill: theme.text,
    };
    parts.push(textElement(fitted(title, room, TITLE_MEASURE), attributes));
    y += TITLE_SIZE + 7;
  }
  const items = [...legend, ...(captions.length > 0 ? [{ name: captions.join(", "), swatch: undefined }] : [])];
  for (const { name, swatch } of items) {
    const indent = swatch ? SWATCH.width + 4 : 0;
    const text = fitted(name, room - indent);
    if (x > 0 && x + indent + textWidth(text) > room) [x, y] = [0, y + ROW_HEIGHT];
    const label = textElement(text, { x: indent, y: FONT_SIZE - 2, fill: swatch ? theme.text : theme.quietText });
    const place = { class: swatch ? "legend" : "caption", transform: `translate(${pixels(MARGIN + x)} ${y + 1})` };
    parts.push(element("g", place, swatch?.(theme) ?? "", label));
    x += indent + textWidth(text) + 10;
  }
  return { markup: parts.join(""), height: y + (items.length > 0 ? ROW_HEIGHT : 0) };
}

const FONT_FAMILY = "'Segoe UI', 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";

export function drawDocument(width: number, height: number, description: string, theme: Theme, body: string): string {
  const attributes = { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}` };
  return element(
    "svg",
    { ...attributes, role: "img", "aria-label": description, "font-family": FONT_FAMILY, "font-size": FONT_SIZE },
    element("rect", { width, height, fill: theme.background }),
    body,
  );
}
