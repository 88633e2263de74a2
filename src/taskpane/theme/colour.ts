import { Color } from "@kurkle/color";
import type { ColourScale } from "../../report/plan/sheet-plan";

/** As the eye sees it, from 0 to 1. Undefined for text that is no colour. */
export function brightnessOf(text: string): number | undefined {
  // A colour of Office's theme may lack its #.
  const { valid, rgb } = new Color(text.replace(/^(?=[\da-f]{6})/i, "#"));
  return valid ? (0.299 * rgb.r + 0.587 * rgb.g + 0.114 * rgb.b) / 255 : undefined;
}

export function mixed(from: string, to: string, way: number): string {
  return new Color(to).mix(new Color(from), way).rgbString() ?? from;
}

/** As Excel shades a cell: evenly between the two stops around its value. */
export function scaleColour({ stops }: ColourScale, value: number): string {
  const [from, to] = value <= stops[1].value ? stops : stops.slice(1);
  const way = Math.min(Math.max((value - from.value) / (to.value - from.value) || 0, 0), 1);
  return mixed(from.colour, to.colour, way);
}
