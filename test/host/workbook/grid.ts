import { type Area, WHOLE_SHEET, boundingArea, columnOf, intersection, rowOf } from "./area";

/** Sparse storage for one value per cell. Searches cost what is stored, not what is addressed. */
export class Grid<T> {
  private readonly columns: (T | undefined)[][] = [];

  get(row: number, column: number): T | undefined {
    return this.columns[column]?.[row];
  }

  set(row: number, column: number, value: T | undefined): void {
    (this.columns[column] ??= [])[row] = value;
  }

  /** The smallest area holding every filled cell of `within`. */
  filledArea(within: Area = WHOLE_SHEET): Area | undefined {
    let filled: Area | undefined;
    for (let left = within.left; left <= Math.min(within.right, this.columns.length - 1); left++) {
      const cells = this.columns[left] ?? [];
      let top = within.top;
      let bottom = Math.min(within.bottom, cells.length - 1);
      while (top <= bottom && cells[top] === undefined) top++;
      while (top <= bottom && cells[bottom] === undefined) bottom--;
      if (top > bottom) continue;
      const strip = { top, left, bottom, right: left };
      filled = boundingArea(filled ?? strip, strip);
    }
    return filled;
  }

  /** Grows `start` until only blank cells touch it, corners included, as Ctrl+A does. */
  surroundingRegion(start: Area): Area {
    let region = start;
    for (let next = this.touching(region); next; next = this.touching(region)) {
      region = boundingArea(region, next);
    }
    return region;
  }

  private touching({ top, left, bottom, right }: Area): Area | undefined {
    const ring = { top: top - 1, left: left - 1, bottom: bottom + 1, right: right + 1 };
    const filledPart = (side: Area) => {
      const onSheet = intersection(side, WHOLE_SHEET);
      return onSheet && this.filledArea(onSheet);
    };
    // Rows come first because they are short: a tall block is then scanned sideways only once.
    return (
      filledPart(rowOf(ring, ring.bottom)) ??
      filledPart(rowOf(ring, ring.top)) ??
      filledPart(columnOf(ring, ring.right)) ??
      filledPart(columnOf(ring, ring.left))
    );
  }
}
