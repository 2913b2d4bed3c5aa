import type { Area } from "../area";
import type { Image } from "../workbook";
import { rangeOf, request, requireApi } from "./requests";

const POINTS_PER_PIXEL = 0.75;

function requirePictures(): void {
  requireApi("1.10", "take pictures from an add-in", "Save the chart as PNG, and insert that file.");
}

function addPicture(sheet: Excel.Worksheet, name: string, image: Image, place: Place): void {
  const shape = sheet.shapes.addImage(image.png);
  shape.name = name;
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

export async function replacePictures(name: string, image: Image): Promise<number> {
  requirePictures();
  return request(async (context) => {
    const sheets = context.workbook.worksheets.load("items/id");
    await context.sync();
    const shapes = sheets.items.map((sheet) => sheet.shapes.load("items/name,items/left,items/top,items/width"));
    await context.sync();
    let count = 0;
    for (const [position, { items }] of shapes.entries()) {
      for (const old of items.filter((shape) => shape.name === name)) {
        // The old picture goes only once the new one is there.
        addPicture(sheets.items[position], name, image, old);
        old.delete();
        await context.sync();
        count++;
      }
    }
    return count;
  });
}
