import { notify, report } from '../../state/notices.svelte';
import { tabSeparated, type Column, type Entry } from './columns';
import { pasteEntries, type PasteTarget } from './paste';

export function copyRows<Row, Model>(
  event: ClipboardEvent,
  columns: readonly Column<Row, Model>[],
  rows: readonly Row[],
): void {
  event.clipboardData?.setData('text/plain', tabSeparated(columns, rows));
  event.preventDefault();
}

/** What is not for these cells is left to the importer. */
export function pasteCells<Row, Model>(
  event: ClipboardEvent,
  target: PasteTarget<Row, Model>,
  enter: (entries: Entry<Row, Model>[]) => void,
): void {
  try {
    const entries = pasteEntries(event.clipboardData?.getData('text/plain') ?? '', target);
    if (!entries) return;
    if (entries.length === 0) notify('The pasted rows are here already, and are the same.');
    else enter(entries);
  } catch (error) {
    report(error);
  }
  event.preventDefault();
}
