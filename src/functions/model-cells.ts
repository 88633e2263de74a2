// A model in cells. Users paste them as values and keep them: joined, they are the model's JSON.
import { LRUCache } from "lru-cache";
import { parseModel, type Model } from "../analysis/model/model";
import { Refusal } from "../common/message";
import { isBlank, type Cell, type Cells } from "../table/cells";
import { LONGEST_CELL_TEXT } from "../workbook/workbook";

/** A piece starts with one of these, which Excel takes for neither a formula nor a number. */
const STARTERS = String.raw`,:[\]{}\\`;
const PIECE = new RegExp(`[^]{1,${LONGEST_CELL_TEXT}}(?=[${STARTERS}]|$)`, "g");
const SPACE_AT_A_CUT = new RegExp(`\\s(?=[${STARTERS}])`, "g");
/** Only text runs on for so long, and in text an escape makes a place to cut. */
const LONG_RUN = new RegExp(`([^${STARTERS}]{1000})([^${STARTERS}"])`, "gu");

const WHAT_TO_GIVE =
  'Give a saved model\'s name, such as "Cluster Analysis (1)", or all the cells of KMEANS.MODEL.';

/** A formula that is filled down gives the same cells a thousand times. */
const parsed = new LRUCache<string, Model>({ max: 4, memoMethod: (text) => parseModel(text) });

export function modelPieces(model: Model): string[] {
  const text = JSON.stringify(model)
    .replace(LONG_RUN, (_, run: string, next: string) => run + escaped(next))
    .replace(SPACE_AT_A_CUT, escaped);
  return text.match(PIECE) ?? [];
}

/** The model that the cells hold, or the name of a saved one. */
export function modelOrName(cells: Cells): Model | string {
  // Desktop Excel hands the blanks below the pieces over as 0.
  const filled = cells.flat().filter((cell) => cell !== 0 && !isBlank(cell));
  if (filled.length === 0) throw new Refusal(`model is empty. ${WHAT_TO_GIVE}`);
  const error = filled.find((cell) => /^#[A-Z/0_]+[!?]$|^#N\/A$/.test(String(cell)));
  if (error) throw new Refusal(`model holds the error ${error}. Correct that cell first.`);
  if (filled.some(isPiece)) return parsePieces(filled);
  if (filled.length === 1 && typeof filled[0] === "string") return filled[0];
  throw new Refusal(
    "model cannot be a table of centroids: it does not carry the scaling, so rows would go to " +
      `the wrong clusters without warning. ${WHAT_TO_GIVE}`,
  );
}

function isPiece(cell: Cell): boolean {
  return typeof cell === "string" && /^\{|^[,:[\]}\\].*[\]}]/s.test(cell);
}

function parsePieces(pieces: Cell[]): Model {
  const text = pieces.join("");
  if (text.startsWith("{") && text.trimEnd().endsWith("}")) return parsed.memo(text);
  throw new Refusal(
    "The model is damaged: its start or its end is missing. Give all the cells of KMEANS.MODEL " +
      "and no others, as in H1#, or make it again from its data.",
  );
}

function escaped(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
