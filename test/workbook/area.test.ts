import fc from "fast-check";
import { addressOf, areaAt } from "../../src/workbook/area";

test.each([
  ["Sheet1!$B$2:$AA$9", { row: 1, column: 1, height: 8, width: 26 }],
  ["'It''s'!c:a", { sheet: { name: "It's" }, row: 0, column: 0, height: 1_048_576, width: 3 }],
  ["Sheet1!XFD1048576", { row: 1_048_575, column: 16_383, height: 1, width: 1 }],
])("%s is an address", (address, area) => expect(areaAt(address)).toMatchObject(area));

test.each(["A1", "Sheet1!A", "Sheet1!A0", "Sheet1!A1:B", "Sheet1!XFE1", "Sheet1!#REF!", "09:30"])(
  "%s names no area",
  (address) => {
    expect(areaAt(address)).toBeUndefined();
  },
);

test("an address that was written can be read, whatever its sheet is called", () => {
  const size = fc.integer({ min: 1, max: 900 });
  const sheet = fc.string({ minLength: 1 }).map((name) => ({ id: name, name }));
  fc.assert(
    fc.property(fc.record({ sheet, row: fc.nat(1e6), column: fc.nat(15_000), height: size, width: size }), (area) => {
      expect(areaAt(addressOf(area))).toEqual(area);
    }),
  );
});
