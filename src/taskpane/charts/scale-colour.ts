import type { ColourScale } from "../../report/plan/sheet-plan";
import { channelsOf } from "../theme/colour";

/** As Excel shades a cell: evenly between the two stops around its value. */
export function scaleColour({ stops }: ColourScale, value: number): string {
  const [from, to] = value <= stops[1].value ? stops : stops.slice(1);
  const way = Math.min(Math.max((value - from.value) / (to.value - from.value) || 0, 0), 1);
  const [lows = [], highs = []] = [from, to].map(({ colour }) => channelsOf(colour));
  const channels = lows.map((low, at) => Math.round(low + way * (highs[at] - low)));
  return `rgb(${channels.join(", ")})`;
}
