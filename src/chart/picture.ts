import type { Zoom } from "./axis/layout";
import type { TimeScale } from "./axis/scale";
import type { Theme } from "./theme";

export const LEAST_WIDTH = 200;
export const MOST_WIDTH = 8_000;

export interface PictureRequest {
  readonly width: number;
  /** Used unless option height is given. */
  readonly height?: number;
  readonly zoom?: Zoom;
  /** The keys of the series to leave out. */
  readonly hidden?: ReadonlySet<number>;
  readonly theme?: Theme;
  /** False where the host has a legend of its own. */
  readonly hasLegend?: boolean;
}

export interface Picture {
  readonly svg: string;
  /** What it shows, for those who cannot see it. */
  readonly description: string;
  readonly width: number;
  readonly height: number;
  /** Where time runs in the picture, for a crosshair. A lag plot has no time axis. */
  readonly plot?: {
    readonly left: number;
    readonly width: number;
    readonly top: number;
    readonly height: number;
    readonly scale: TimeScale;
  };
}
