import { rowOf, type Matrix, type PickedRows } from "../../common/matrix";
import { total } from "../assignment";
import type { Geometry } from "../geometry/geometry";
import { giveBack, type Kernels } from "../kernels/kernels";
import { layGrid, loadRows } from "../kernels/load-rows";
import { KernelRuler, type Ruler } from "./ruler";
import { lloydGain, type Space, type SpaceSettings } from "./space";

/** Euclidean space, for rows with no gaps. It lives in the kernels' memory. */
export class KernelSpace implements Space {
  readonly data: Matrix;
  readonly weights: Float64Array;
  readonly labels: Int32Array;
  readonly costs: Float64Array;
  readonly ruler: Ruler;

  protected readonly kernels: Kernels;
  /** With room for the most centres. */
  private readonly room: {
    centres: Float64Array;
    sizes: Int32Array;
    totals: Float64Array;
    laneTotals: Float64Array;
  };
  private k = 0;
  /** The two kinds of pass keep margins of their own. */
  private lastPass: "assign" | "transfer" | null = null;

  constructor(
    rows: PickedRows,
    readonly geometry: Geometry,
    readonly settings: SpaceSettings,
  ) {
    const { mostCentres, takesShortcuts } = settings;
    const loaded = loadRows(rows, mostCentres);
    ({
      kernels: this.kernels,
      data: this.data,
      weights: this.weights,
      labels: this.labels,
      costs: this.costs,
    } = loaded);
    if (takesShortcuts) layGrid(loaded);
    this.ruler = new KernelRuler(this.kernels, mostCentres);

    const { memory, centres, sizes, totals, laneTotals, BLOCK } = this.kernels;
    this.room = {
      centres: new Float64Array(memory.buffer, centres.value, mostCentres * this.data.columns),
      sizes: new Int32Array(memory.buffer, sizes.value, mostCentres),
      totals: new Float64Array(memory.buffer, totals.value, mostCentres),
      laneTotals: new Float64Array(memory.buffer, laneTotals.value, mostCentres * BLOCK.value),
    };
  }

  get centres(): Matrix {
    const { columns } = this.data;
    return { values: this.room.centres.subarray(0, this.k * columns), rows: this.k, columns };
  }

  get sizes(): Int32Array {
    return this.room.sizes.subarray(0, this.k);
  }

  get totals(): Float64Array {
    return this.room.totals.subarray(0, this.k);
  }

  get work(): number {
    return this.kernels.work.value;
  }

  place(centres: Matrix): void {
    this.k = centres.rows;
    this.room.centres.set(centres.values);
    this.kernels.startAfresh(this.k);
    this.kernels.trustGrid();
    this.lastPass = null;
  }

  assign(leeway = 0): number {
    if (!this.settings.takesShortcuts || this.lastPass === "transfer") this.kernels.expireAll();
    this.lastPass = "assign";
    return this.kernels.assign(leeway);
  }

  adopt(labels: Int32Array): number {
    let moved = 0;
    for (let row = 0; row < labels.length; row++) {
      if (labels[row] === this.labels[row]) continue;
      this.kernels.moveRow(row, labels[row]);
      moved++;
    }
    this.kernels.expireAll();
    return moved;
  }

  recentre(): void {
    this.kernels.recentre();
  }

  recentreAfresh(): boolean {
    this.kernels.sumAfresh();
    return Boolean(this.kernels.recentre());
  }

  seat(row: number, label: number): void {
    this.kernels.moveRow(row, label);
    rowOf(this.centres, label).set(rowOf(this.data, row));
    this.kernels.adoptCentres();
  }

  transfer(): number {
    if (this.lastPass === "assign") this.kernels.expireAll();
    this.lastPass = "transfer";
    const gain = this.kernels.transfer();
    this.kernels.recentre();
    return gain;
  }

  measure(): number {
    return this.kernels.measure();
  }

  capCosts(centre: Float64Array): number {
    this.room.centres.set(centre);
    return this.kernels.capCosts();
  }

  tryCentres({ values, columns }: Matrix): number[] {
    const objectives: number[] = [];
    const { length } = this.room.centres;
    for (let from = 0; from < values.length; from += length) {
      const fitting = values.subarray(from, from + length);
      objectives.push(...this.tryAtOnce(fitting, fitting.length / columns));
    }
    return objectives;
  }

  release(): void {
    giveBack(this.kernels);
  }

  private tryAtOnce(values: Float64Array, rows: number): number[] {
    this.room.centres.set(values);
    this.kernels.tryCentres(rows);
    const lanes = { values: this.room.laneTotals, rows, columns: this.kernels.BLOCK.value };
    return Array.from({ length: rows }, (_, label) => total(rowOf(lanes, label)));
  }
}

/** Unit vectors, whose centres are unit vectors too (spherical k-means; Dhillon and Modha, 2001). */
export class SphereSpace extends KernelSpace {
  override recentre(): void {
    super.recentre();
    const { centres } = this;
    for (let label = 0; label < centres.rows; label++) toUnitLength(rowOf(centres, label));
    this.kernels.adoptCentres();
  }

  /** Sums of unit vectors lose no digits. */
  override recentreAfresh(): boolean {
    return false;
  }

  override transfer(): number {
    return lloydGain(this);
  }
}

/** In place. */
export function toUnitLength(vector: Float64Array): void {
  let squares = 0;
  for (let j = 0; j < vector.length; j++) squares += vector[j] * vector[j];
  const length = Math.sqrt(squares) || 1;
  for (let j = 0; j < vector.length; j++) vector[j] /= length;
}
