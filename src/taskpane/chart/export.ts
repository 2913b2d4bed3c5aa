import { drawChart } from "../../chart/draw";
import type { Picture } from "../../chart/picture";
import type { Chart } from "../../chart/plan";
import type { ChartLook } from "../../workbook/saved-charts";
import type { Image } from "../../workbook/workbook";
import { viewOf } from "./model";

const EXPORT_WIDTH = 720;
/** Keeps text sharp on dense screens and in print. */
const PIXEL_RATIO = 2;
const LINK_LIFETIME = 60_000;

/** The chart as it goes into a report: light, with its legend, and of one width however narrow the pane is. */
export function pictureOf(chart: Chart, look: ChartLook): Picture {
  return drawChart(chart, { ...viewOf(chart, look), width: EXPORT_WIDTH });
}

async function canvasOf({ svg, width, height }: Picture): Promise<HTMLCanvasElement> {
  const image = document.createElement("img");
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width * PIXEL_RATIO,
    height: height * PIXEL_RATIO,
  });
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}

export async function imageOf(picture: Picture): Promise<Image> {
  const [, png] = (await canvasOf(picture)).toDataURL("image/png").split(",");
  return { png, description: picture.description, width: picture.width, height: picture.height };
}

export async function download(picture: Picture, name: string, type: "svg" | "png"): Promise<void> {
  const content =
    type === "svg" ? picture.svg : Uint8Array.from(atob((await imageOf(picture)).png), (byte) => byte.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([content], { type: type === "svg" ? "image/svg+xml" : "image/png" }));
  Object.assign(document.createElement("a"), { href, download: `${name}.${type}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFETIME);
}
