<!-- @component A spreadsheet-like grid that draws only the rows in view. Its owner keeps the selection. -->
<script lang="ts" generics="Row, Model">
  import { tick, untrack } from 'svelte';
  import { counted } from '../../../core/wording';
  import { onCommand } from '../../state/commands';
  import { notify, report } from '../../state/notices.svelte';
  import { enterTyped } from '../enter-typed';
  import BodyRow from './BodyRow.svelte';
  import CellEditor, { type Move } from './CellEditor.svelte';
  import {
    exactText,
    readEntries,
    sortRows,
    tabSeparated,
    type Column,
    type Edit,
    type Entry,
    type Sort,
  } from './columns';
  import HeaderRow from './HeaderRow.svelte';
  import { pasteEntries } from './paste';

  interface Props {
    label: string;
    columns: readonly Column<Row, Model>[];
    rows: readonly Row[];
    /** The keys of the selected rows. */
    selected: { has(key: number): boolean; readonly size: number };
    keyOf: (row: Row) => number;
    select: (rows: readonly Row[]) => void;
    sort?: Sort | null;
    /** Carries out what the columns' `enter` made of some text, as one step. Says whether it holds. */
    change?: (label: string, edit: Edit<Model>) => Promise<boolean> | boolean;
    /** Deletes the selected rows. */
    remove?: () => unknown;
  }

  let {
    label,
    columns,
    rows: unsorted,
    selected,
    keyOf,
    select,
    sort = $bindable(null),
    change,
    remove,
  }: Props = $props();

  const ROW_HEIGHT = 28;
  const LEAST_WIDTH = 76;
  const ROW_PADDING = 12;
  const SPARE_ROWS = 6;
  const cursorId = $props.id();

  let grid = $state<HTMLElement>();
  let scrollTop = $state(0);
  let height = $state(0);
  let focused = $state(false);
  let cursor = $state({ row: 0, column: 0 });
  let editing = $state.raw<{ row: Row; column: Column<Row, Model>; initial: string; typed: boolean } | null>(null);
  /** Where a range chosen with Shift begins. */
  let anchor = 0;
  /** The column where a run of Tabs began, which Enter goes back to. */
  let entryColumn: number | undefined;
  /** The selection that this table made itself, which needs no scrolling to. */
  let own: Props['selected'] | undefined;

  const sortColumn = $derived(columns.find((column) => column.label === sort?.label));
  const rows = $derived(sort && sortColumn ? sortRows(unsorted, sortColumn, sort.descending) : unsorted);
  const pageRows = $derived(Math.max(1, Math.floor(height / ROW_HEIGHT) - 1));
  const first = $derived(Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS));
  const drawn = $derived.by(() => {
    const inView = Array.from({ length: pageRows + 2 * SPARE_ROWS }, (_, offset) => first + offset);
    // The cursor's row stays, so that an edit survives scrolling and a screen reader keeps its place.
    return [...new Set([...inView, cursor.row])].filter((index) => index < rows.length).sort((a, b) => a - b);
  });
  const tracks = $derived(
    columns.map(({ width }) => (width ? `${width}px` : `minmax(${LEAST_WIDTH}px, 1fr)`)).join(' '),
  );
  const leastWidth = $derived(columns.reduce((sum, { width }) => sum + (width ?? LEAST_WIDTH), ROW_PADDING));
  const isSelected = (row?: Row): boolean => row !== undefined && selected.has(keyOf(row));

  $effect(() => (focused ? onCommand('select-all', () => choose(rows)) : undefined));

  $effect(() => {
    const [chosen, shown, columnCount] = [selected, rows, columns.length];
    untrack(() => {
      cursor.row = Math.max(0, Math.min(cursor.row, shown.length - 1));
      cursor.column = Math.min(cursor.column, columnCount - 1);
      if (chosen.size === 0 || isSelected(shown[cursor.row])) return;
      const index = shown.findIndex(isSelected);
      if (index < 0) return;
      anchor = cursor.row = index;
      if (chosen !== own) scrollTo(index);
    });
  });

  function choose(chosen: readonly Row[]): void {
    select(chosen);
    own = selected;
  }

  function scrollTo(index: number): void {
    if (!grid) return;
    const lowest = (index + 2) * ROW_HEIGHT - grid.clientHeight;
    grid.scrollTop = Math.min(index * ROW_HEIGHT, Math.max(grid.scrollTop, lowest));
  }

  function moveTo(index: number, extend: boolean): void {
    entryColumn = undefined;
    cursor.row = Math.max(0, Math.min(index, rows.length - 1));
    if (!extend) anchor = cursor.row;
    choose(rows.slice(Math.min(anchor, cursor.row), Math.max(anchor, cursor.row) + 1));
    scrollTo(cursor.row);
  }

  async function moveAcross(step: number): Promise<void> {
    cursor.column = Math.max(0, Math.min(cursor.column + step, columns.length - 1));
    await tick();
    document.getElementById(cursorId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** At either end of a row, Tab leaves the table. */
  const tabStaysInRow = (step: number): boolean =>
    change !== undefined && isSelected(rows[cursor.row]) && columns[cursor.column + step] !== undefined;

  /** The rows that Delete or a pasted value acts on. */
  const rowsAtCursor = (): readonly Row[] =>
    isSelected(rows[cursor.row]) ? rows.filter(isSelected) : [rows[cursor.row]];

  function enter(verb: string, entries: readonly Entry<Row, Model>[]): Promise<boolean> {
    const label = entries.length === 1 ? `${verb} “${entries[0].column.label}”` : `${verb} cells`;
    return enterTyped(
      () => readEntries(entries),
      (edit) => change?.(label, edit) ?? false,
    );
  }

  function beginEdit(typed?: string): void {
    const [row, column] = [rows[cursor.row], columns[cursor.column]];
    if (!isSelected(row) || selected.size > 1) moveTo(cursor.row, false);
    if (!column.enter) return;
    const begun = column.choices ? undefined : typed;
    if (column.isFlag) void enter('Change', [{ column, cells: [[row, column.sortKey(row) ? 'no' : 'yes']] }]);
    else editing = { row, column, initial: begun ?? exactText(column, row), typed: begun !== undefined };
  }

  function finishEdit(text: string | null, move?: Move): void {
    if (!editing) return;
    const { row, column } = editing;
    editing = null;
    if (text !== null && text !== exactText(column, row)) void enter('Change', [{ column, cells: [[row, text]] }]);
    if (grid?.contains(document.activeElement)) grid.focus({ preventScroll: true });
    if (move === 'next' || move === 'previous') tabOn(move === 'next' ? 1 : -1);
    else if (move) {
      void moveAcross((entryColumn ?? cursor.column) - cursor.column);
      moveTo(cursor.row + (move === 'down' ? 1 : -1), false);
    }
  }

  /** To the next cell that can be edited, in this row or the one after. */
  function tabOn(step: 1 | -1): void {
    const editable = [...columns.keys()].filter((place) => columns[place].enter);
    const inRow: number | undefined = editable[editable.indexOf(cursor.column) + step];
    if (inRow !== undefined) entryColumn ??= cursor.column;
    else if (rows[cursor.row + step] === undefined) return;
    else moveTo(cursor.row + step, false);
    void moveAcross((inRow ?? editable[step > 0 ? 0 : editable.length - 1]) - cursor.column);
  }

  function clearCells(): void {
    const [column, cleared] = [columns[cursor.column], rowsAtCursor()];
    if (column.enter && !column.isKey)
      void enter('Clear', [{ column, cells: cleared.map((row) => [row, ''] as const) }]);
    else if (remove)
      notify(`“${column.label}” cannot be cleared. Shift+Delete deletes the selected rows.`, {
        label: `Delete ${counted(cleared.length, 'row')}`,
        run: () => removeRows(cleared),
      });
  }

  function removeRows(removed = rowsAtCursor()): void {
    if (!remove) return;
    choose(removed);
    remove();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target !== grid || rows.length === 0 || event.altKey) return;
    const { key, shiftKey } = event;
    const chord = event.ctrlKey || event.metaKey;
    const down = { ArrowUp: -1, ArrowDown: 1, PageUp: -pageRows, PageDown: pageRows, Home: -Infinity, End: Infinity }[
      key
    ];
    const across = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (down) moveTo(cursor.row + (isSelected(rows[cursor.row]) || Math.abs(down) > 1 ? down : 0), shiftKey);
    else if (across) void moveAcross(across);
    else if (key === 'Delete' || key === 'Backspace') (shiftKey || chord ? removeRows : clearCells)();
    else if (chord) return;
    else if (key === 'Tab' && tabStaysInRow(shiftKey ? -1 : 1)) void moveAcross(shiftKey ? -1 : 1);
    else if (key === 'Enter' || key === 'F2' || key === ' ') {
      beginEdit();
    } else if (key.length === 1 && columns[cursor.column].enter && !columns[cursor.column].isFlag) beginEdit(key);
    else return;
    event.preventDefault();
  }

  function cellAt({ target }: Event): { row: number; column: number } | undefined {
    if (!(target instanceof Element) || target.matches('input, select, option')) return undefined;
    const cell = target.closest<HTMLElement>('[role="gridcell"]');
    return cell ? { row: Number(cell.dataset.row), column: Number(cell.dataset.column) } : undefined;
  }

  function onclick(event: MouseEvent): void {
    const cell = cellAt(event);
    if (!cell) return;
    cursor = cell;
    if (event.ctrlKey || event.metaKey) {
      anchor = cell.row;
      choose(rows.filter((row, index) => isSelected(row) !== (index === cell.row)));
      return;
    }
    moveTo(cell.row, event.shiftKey);
    if (columns[cell.column].isFlag && !event.shiftKey) beginEdit();
  }

  function oncopy(event: ClipboardEvent): void {
    if (document.activeElement !== grid || selected.size === 0) return;
    event.clipboardData?.setData('text/plain', tabSeparated(columns, rows.filter(isSelected)));
    event.preventDefault();
  }

  /** What is not for these cells is left to the importer. */
  function onpaste(event: ClipboardEvent): void {
    if (document.activeElement !== grid || !change || rows.length === 0) return;
    const chosen = isSelected(rows[cursor.row]) ? rows.filter(isSelected) : [];
    const corner = { row: chosen.length > 0 ? rows.indexOf(chosen[0]) : cursor.row, column: cursor.column };
    try {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const entries = pasteEntries(text, { columns, rows, corner, selected: chosen });
      if (!entries) return;
      if (entries.length === 0) notify('The pasted rows are here already, and are the same.');
      else void enter('Paste', entries);
    } catch (error) {
      report(error);
    }
    event.preventDefault();
  }
</script>

<svelte:document {oncopy} {onpaste} />

{#snippet editor()}
  {#if editing}
    {@const { column, initial, typed } = editing}
    <CellEditor label={column.label} choices={column.choices} {initial} {typed} finish={finishEdit} />
  {/if}
{/snippet}

<div
  bind:this={grid}
  bind:clientHeight={height}
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-rowcount={rows.length + 1}
  aria-multiselectable="true"
  aria-activedescendant={rows.length > 0 ? cursorId : undefined}
  style:--tracks={tracks}
  style:--least-width="{leastWidth}px"
  style:--row-height="{ROW_HEIGHT}px"
  onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
  onfocus={() => (focused = true)}
  onblur={() => queueMicrotask(() => (focused = document.activeElement === grid))}
  ondblclick={(event) => cellAt(event) && !columns[cursor.column].isFlag && beginEdit()}
  {onkeydown}
  {onclick}
>
  <HeaderRow {columns} bind:sort />
  <div role="rowgroup" style:height="{rows.length * ROW_HEIGHT}px">
    {#each drawn as index (index)}
      <BodyRow
        {columns}
        {index}
        {editor}
        row={rows[index]}
        selected={isSelected(rows[index])}
        cursor={index === cursor.row ? { column: cursor.column, id: cursorId } : undefined}
      />
    {/each}
  </div>
</div>

<style>
  [role='grid'] {
    flex: 1;
    min-height: 0;
    overflow: auto;
    outline: none;
    cursor: default;
    user-select: none;
  }
  [role='grid'] > :global(*) {
    min-width: var(--least-width);
  }
  [role='rowgroup'] {
    position: relative;
  }
</style>
