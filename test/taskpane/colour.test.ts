import type { ColourScale } from "../../src/report/plan/sheet-plan";
import { brightnessOf, scaleColour } from "../../src/taskpane/theme/colour";

const SCALE: ColourScale = {
  firstColumn: 0,
  stops: [
    { value: -2, colour: "#0000C8" },
    { value: 0, colour: "#C8C8C8" },
    { value: 2, colour: "#C80000" },
  ],
};

test.each([
  [-9, "rgb(0, 0, 200)"],
  [-1, "rgb(100, 100, 200)"],
  [0, "rgb(200, 200, 200)"],
  [1, "rgb(200, 100, 100)"],
  [9, "rgb(200, 0, 0)"],
])("%d is shaded %s", (value, colour) => {
  expect(scaleColour(SCALE, value)).toBe(colour);
});

test.each([
  ["#FFFFFF", 1],
  ["000000", 0],
  ["rgb(0, 255, 0)", 0.587],
  ["", undefined],
])("the brightness of %j is %s", (colour, brightness) => {
  expect(brightnessOf(colour)).toBe(brightness);
});
