import type { ModelData } from 'highs';

/** A column, and its factor in a row. */
export type Term = readonly [column: number, factor: number];

/** Gathers the columns and rows of a mixed-integer model for HiGHS. No column is below 0. */
export class IntegerModel {
  readonly #columns = { cost: [] as number[], upper: [] as number[], isWhole: [] as number[] };
  readonly #rows = { lower: [] as number[], upper: [] as number[], starts: [0] };
  readonly #indices: number[] = [];
  readonly #values: number[] = [];

  addBinary(cost: number): number {
    return this.#addColumn(cost, 1, true);
  }

  addContinuous(cost: number, upper: number): number {
    return this.#addColumn(cost, upper, false);
  }

  /** A column may be among the terms more than once. */
  addRow(terms: Iterable<Term>, lower: number, upper: number): void {
    const factors = new Map<number, number>();
    for (const [column, factor] of terms) factors.set(column, (factors.get(column) ?? 0) + factor);
    for (const [column, factor] of factors) {
      if (factor === 0) continue;
      this.#indices.push(column);
      this.#values.push(factor);
    }
    this.#rows.starts.push(this.#indices.length);
    this.#rows.lower.push(lower);
    this.#rows.upper.push(upper);
  }

  data(): ModelData {
    const size = { numCols: this.#columns.cost.length, numRows: this.#rows.lower.length };
    return {
      ...size,
      integrality: Int32Array.from(this.#columns.isWhole),
      colCost: Float64Array.from(this.#columns.cost),
      colLower: new Float64Array(size.numCols),
      colUpper: Float64Array.from(this.#columns.upper),
      rowLower: this.#rows.lower,
      rowUpper: this.#rows.upper,
      matrix: {
        ...size,
        format: 'csr',
        starts: Int32Array.from(this.#rows.starts),
        indices: Int32Array.from(this.#indices),
        values: Float64Array.from(this.#values),
      },
    };
  }

  #addColumn(cost: number, upper: number, isWhole: boolean): number {
    this.#columns.upper.push(upper);
    this.#columns.isWhole.push(Number(isWhole));
    return this.#columns.cost.push(cost) - 1;
  }
}
