import type { Colour } from "../options/marks";

export interface Theme {
  readonly background: string;
  readonly text: string;
  readonly quietText: string;
  readonly axis: string;
  readonly grid: string;
  readonly strongGrid: string;
  readonly palette: readonly string[];
}

// The palettes follow Okabe and Ito's, which readers with any common colour blindness can tell apart.
export const LIGHT: Theme = {
  background: "#ffffff",
  text: "#242424",
  quietText: "#5c5c5c",
  axis: "#8a8a8a",
  grid: "#ececec",
  strongGrid: "#cfcfcf",
  palette: ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333"],
};

export const DARK: Theme = {
  background: "#292929",
  text: "#f0f0f0",
  quietText: "#c2c2c2",
  axis: "#8f8f8f",
  grid: "#3a3a3a",
  strongGrid: "#575757",
  palette: ["#56b4e9", "#f08a3c", "#2cc79b", "#e59ac3", "#f0e442", "#8f9bff", "#dddddd"],
};

/** The system's own colours, for its high-contrast modes. One ink means that dashes tell series apart. */
export const HIGH_CONTRAST: Theme = {
  background: "Canvas",
  text: "CanvasText",
  quietText: "CanvasText",
  axis: "CanvasText",
  grid: "none",
  strongGrid: "GrayText",
  palette: ["CanvasText"],
};

export function colourOf(colour: Colour, { palette }: Theme): string {
  return typeof colour === "string" ? colour : palette[(colour - 1) % palette.length];
}

/** Lists of styles start again when there are more series than styles, as in S-PLUS. */
export function nth<Style>(styles: readonly Style[] | undefined, position: number): Style | undefined {
  return styles?.[position % styles.length];
}
