import { cellAt } from "../cell-store";
import type { Cell } from "../cells";
import type { Column } from "../columns/columns";
import type { Shape } from "../layout";
import { hashOf, tidyName } from "../names";
import { textReader } from "../values/cell-value";
import { Holds } from "../values/parsed-column";

/** The different values of a column, in which case and stray spaces do not count. */
export interface Distinct {
  /** For each line, the number of its value, or `NONE`. */
  codes: Int32Array;
  /** For each value, the first in the alphabet of its spellings, whichever line came first. */
  names: string[];
  /** Two spellings of each value that has several. */
  respelled: Map<number, [string, string]>;
}

export const NONE = -1;

const SPACE = 32;
const TILDE = 126;

export function distinctIn({ grid, dataRows }: Shape, column: Column): Distinct {
  const { index, numberFormat, hasInitials } = column;
  const [{ holds }, textOf] = [grid.parsed[index], textReader(numberFormat)];
  const table = new NameTable(dataRows.length);
  // Tidying and formatting are slow, so each cell that needs them gets them once.
  const untidy = new Map<Cell, number>();
  const codeOf = (cell: Cell): number => {
    const plainHash = typeof cell === "string" ? hashIfPlain(cell) : 0;
    if (plainHash !== 0) return table.codeOf(cell as string, cell as string, plainHash);
    const known = untidy.get(cell);
    if (known !== undefined) return known;
    const text = textOf(cell);
    const name = hashIfPlain(text) ? text : tidyName(text);
    const code = table.codeOf(text, name, hashOf(name.toLowerCase()));
    untidy.set(cell, code);
    return code;
  };

  const codes = new Int32Array(dataRows.length).fill(NONE);
  for (let line = 0; line < codes.length; line++) {
    const row = dataRows[line];
    const cell = cellAt(grid.cells, row, index);
    const isGap = holds[row] === Holds.Missing && !(hasInitials && cell === "NA");
    if (holds[row] !== Holds.Blank && !isGap) codes[line] = codeOf(cell);
  }
  return { codes, names: table.names, respelled: table.respelled };
}

/** Open addressing, which for a million order numbers is several times as fast as a Map. */
class NameTable {
  readonly names: string[] = [];
  readonly respelled: Distinct["respelled"] = new Map();
  private readonly firstSpellings: string[] = [];
  /** Pairs of a hash, or 0 in a free slot, and a code. */
  private readonly slots: Int32Array;

  constructor(most: number) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(3 * most + 4)));
  }

  codeOf(text: string, name: string, hash: number): number {
    const { slots, names, firstSpellings } = this;
    const mask = slots.length - 2;
    let at = (hash ^ (hash >>> 15)) & mask;
    for (; slots[at] !== 0; at = (at + 2) & mask) {
      if (slots[at] !== hash) continue;
      const code = slots[at + 1];
      if (firstSpellings[code] === text) return code;
      if (names[code].toLowerCase() !== name.toLowerCase()) continue;
      this.respelled.set(code, [firstSpellings[code], text]);
      if (name < names[code]) names[code] = name;
      return code;
    }
    slots[at] = hash;
    slots[at + 1] = names.length;
    firstSpellings.push(text);
    return names.push(name) - 1;
  }
}

/** 0 unless it is ASCII with no stray space. */
function hashIfPlain(text: string): number {
  let last = SPACE;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < SPACE || code > TILDE || (code === SPACE && last === SPACE)) return 0;
    last = code;
  }
  return last === SPACE ? 0 : hashOf(text);
}

/** The values' numbers: whole numbers by size, then the rest by the alphabet, in any locale. */
export function inOrder({ names }: Pick<Distinct, "names">): number[] {
  const keys = names.map((name) => (/^\d+$/.test(name) ? name.padStart(32) : name.toLowerCase()));
  return [...keys.keys()].sort((a, b) => (keys[a] < keys[b] ? -1 : 1));
}
