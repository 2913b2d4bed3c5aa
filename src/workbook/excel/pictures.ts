import type { Area } from "../area";
import type { Image } from "../workbook";
import { rangeOf, request, requireApi } from "./requests";

const POINTS_PER_PIXEL = 0.75;

function requirePictures(): void {
  requireApi("1.10", "take pictures from an add-in", "Download the chart as PNG, and insert that file.");
}

function addPicture(sheet: Excel.Worksheet, name: string, image: Image, place: Place): void {
  const shape = sheet.shapes.addImage(image.png);
  shape.name = name;
  shape.altTextDescription = image.description;
  shape.left = place.left;
  shape.top = place.top;
  shape.width = place.width;
  shape.height = (place.width * image.height) / image.width;
}

interface Place {
  readonly left: number;
  readonly top: number;
  readonly width: number;
}

export async function insertPicture(name: string, image: Image, corner: Area): Promise<void> {
  requirePictures();
  await request(async (context) => {
    const cell = rangeOf(context.workbook, corner).load(["left", "top"]);
    await context.sync();
    addPicture(cell.worksheet, name, image, { left: cell.left, top: cell.top, width: image.width * POINTS_PER_PIXEL });
    await context.sync();
  });
}

async function picturesNamed(context: Excel.RequestContext, name: string): Promise<[Excel.Worksheet, Excel.Shape][]> {
  const sheets = context.workbook.worksheets.load("items/id,items/name");
  await context.sync();
  const shapes = sheets.items.map((sheet) => sheet.shapes.load("items/name,items/left,items/top,items/width"));
  await context.sync();
  return sheets.items.flatMap((sheet, i) =>
    shapes[i].items
      .filter((shape) => shape.name === name)
      .map((shape): [Excel.Worksheet, Excel.Shape] => [sheet, shape]),
  );
}

export async function sheetsWithPicture(name: string): Promise<string[]> {
  requirePictures();
  return request(async (context) => (await picturesNamed(context, name)).map(([sheet]) => sheet.name));
}

export async function replacePictures(name: string, image: Image): Promise<void> {
  requirePictures();
  await request(async (context) => {
    for (const [sheet, old] of await picturesNamed(context, name)) {
      // The old picture goes only once the new one is there.
      addPicture(sheet, name, image, old);
      old.delete();
      await context.sync();
    }
  });
}
