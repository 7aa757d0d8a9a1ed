import { enterTyped } from '../enter-typed';
import { exactText, readEntries, type Column, type Edit, type Entry } from './columns';

/** Where the cursor goes once a cell's editor has closed. */
export type Move = 'up' | 'down' | 'next' | 'previous';

/** What editing needs of its table. */
interface Table<Row, Model> {
  columns(): readonly Column<Row, Model>[];
  rows(): readonly Row[];
  readonly cursor: { readonly row: number; readonly column: number };
  moveTo(row: number): void;
  moveAcross(step: number): unknown;
  change(label: string, edit: Edit<Model>): Promise<boolean> | boolean;
}

/** Typing into a table's cells, and going from one to the next as a spreadsheet does. */
export class CellEditing<Row, Model> {
  /** The cell whose editor is open. */
  open = $state.raw<{ row: Row; column: Column<Row, Model>; initial: string; typed: boolean } | null>(null);
  /** The column where a run of Tabs began, which Enter goes back to. */
  #entryColumn?: number;
  readonly #table: Table<Row, Model>;

  constructor(table: Table<Row, Model>) {
    this.#table = table;
  }

  /** Puts text into cells, as one step that is named by `verb`. */
  enter(verb: string, entries: readonly Entry<Row, Model>[]): void {
    const label = entries.length === 1 ? `${verb} “${entries[0].column.label}”` : `${verb} cells`;
    void enterTyped(
      () => readEntries(entries),
      (edit) => this.#table.change(label, edit),
    );
  }

  /** At the cursor, with the letter that was typed or else with the cell's own text. A checkbox is ticked at once. */
  begin(typed?: string): void {
    const { cursor } = this.#table;
    const [row, column] = [this.#table.rows()[cursor.row], this.#table.columns()[cursor.column]];
    if (!column.enter) return;
    const begun = column.choices ? undefined : typed;
    if (column.isFlag) this.enter('Change', [{ column, cells: [[row, column.sortKey(row) ? 'no' : 'yes']] }]);
    else this.open = { row, column, initial: begun ?? exactText(column, row), typed: begun !== undefined };
  }

  /** `null` leaves the cell as it was. */
  finish(text: string | null): void {
    if (!this.open) return;
    const { row, column } = this.open;
    this.open = null;
    if (text !== null && text !== exactText(column, row)) this.enter('Change', [{ column, cells: [[row, text]] }]);
  }

  moveOn(move: Move): void {
    if (move === 'next' || move === 'previous') return this.#tabOn(move === 'next' ? 1 : -1);
    const { cursor } = this.#table;
    this.#table.moveAcross((this.#entryColumn ?? cursor.column) - cursor.column);
    this.#table.moveTo(cursor.row + (move === 'down' ? 1 : -1));
  }

  /** Call when the cursor goes to a row. */
  endRunOfTabs(): void {
    this.#entryColumn = undefined;
  }

  /** To the next cell that can be edited, in this row or the one after. */
  #tabOn(step: 1 | -1): void {
    const [{ cursor }, columns] = [this.#table, this.#table.columns()];
    const editable = [...columns.keys()].filter((place) => columns[place].enter);
    const inRow: number | undefined = editable[editable.indexOf(cursor.column) + step];
    if (inRow !== undefined) this.#entryColumn ??= cursor.column;
    else if (this.#table.rows()[cursor.row + step] === undefined) return;
    else this.#table.moveTo(cursor.row + step);
    this.#table.moveAcross((inRow ?? editable[step > 0 ? 0 : editable.length - 1]) - cursor.column);
  }
}
