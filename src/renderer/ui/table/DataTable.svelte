<!-- @component A spreadsheet-like grid that draws only the rows in view. Its owner keeps the selection. -->
<script lang="ts" generics="Row, Model">
  import { tick, untrack } from 'svelte';
  import { counted } from '../../../core/wording';
  import { onCommand } from '../../state/commands';
  import { notify } from '../../state/notices.svelte';
  import BodyRow from './BodyRow.svelte';
  import { CellEditing, type Move } from './cell-editing.svelte';
  import CellEditor from './CellEditor.svelte';
  import { copyRows, pasteCells } from './clipboard';
  import { sortRows, type Column, type Edit, type Sort } from './columns';
  import HeaderRow from './HeaderRow.svelte';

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

  const LEAST_WIDTH = 76;
  const ROW_PADDING = 12;
  const SPARE_ROWS = 6;
  const cursorId = $props.id();

  let grid = $state<HTMLElement>();
  let scrollTop = $state(0);
  let height = $state(0);
  let focused = $state(false);
  const cursor = $state({ row: 0, column: 0 });
  /** Where a range chosen with Shift begins. */
  let anchor = 0;
  /** The selection that this table made itself, which needs no scrolling to. */
  let own: Props['selected'] | undefined;

  const rowHeight = $derived(columns.some(({ wraps }) => wraps) ? 38 : 28);
  const sortColumn = $derived(columns.find((column) => column.label === sort?.label));
  const rows = $derived(sort && sortColumn ? sortRows(unsorted, sortColumn, sort.descending) : unsorted);
  const pageRows = $derived(Math.max(1, Math.floor(height / rowHeight) - 1));
  const first = $derived(Math.max(0, Math.floor(scrollTop / rowHeight) - SPARE_ROWS));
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

  const editing = new CellEditing<Row, Model>({
    columns: () => columns,
    rows: () => rows,
    cursor,
    moveTo: (row) => moveTo(row, false),
    moveAcross,
    change: (step, edit) => change?.(step, edit) ?? false,
  });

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
    const lowest = (index + 2) * rowHeight - grid.clientHeight;
    grid.scrollTop = Math.min(index * rowHeight, Math.max(grid.scrollTop, lowest));
  }

  function moveTo(index: number, extend: boolean): void {
    editing.endRunOfTabs();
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

  function beginEdit(typed?: string): void {
    if (!isSelected(rows[cursor.row]) || selected.size > 1) moveTo(cursor.row, false);
    editing.begin(typed);
  }

  function finishEdit(text: string | null, move?: Move): void {
    if (!editing.open) return;
    editing.finish(text);
    if (grid?.contains(document.activeElement)) grid.focus({ preventScroll: true });
    if (move) editing.moveOn(move);
  }

  function clearCells(): void {
    const [column, cleared] = [columns[cursor.column], rowsAtCursor()];
    if (column.enter && !column.isKey)
      editing.enter('Clear', [{ column, cells: cleared.map((row) => [row, ''] as const) }]);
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
    Object.assign(cursor, cell);
    if (event.ctrlKey || event.metaKey) {
      anchor = cell.row;
      choose(rows.filter((row, index) => isSelected(row) !== (index === cell.row)));
      return;
    }
    moveTo(cell.row, event.shiftKey);
    if (columns[cell.column].isFlag && !event.shiftKey) beginEdit();
  }

  function oncopy(event: ClipboardEvent): void {
    if (document.activeElement === grid && selected.size > 0) copyRows(event, columns, rows.filter(isSelected));
  }

  function onpaste(event: ClipboardEvent): void {
    if (document.activeElement !== grid || !change || rows.length === 0) return;
    const chosen = isSelected(rows[cursor.row]) ? rows.filter(isSelected) : [];
    const corner = { row: chosen.length > 0 ? rows.indexOf(chosen[0]) : cursor.row, column: cursor.column };
    pasteCells(event, { columns, rows, corner, selected: chosen }, (entries) => editing.enter('Paste', entries));
  }
</script>

<svelte:document {oncopy} {onpaste} />

{#snippet editor()}
  {#if editing.open}
    {@const { column, initial, typed } = editing.open}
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
  style:--row-height="{rowHeight}px"
  onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
  onfocus={() => (focused = true)}
  onblur={() => queueMicrotask(() => (focused = document.activeElement === grid))}
  ondblclick={(event) => cellAt(event) && !columns[cursor.column].isFlag && beginEdit()}
  {onkeydown}
  {onclick}
>
  <HeaderRow {columns} bind:sort />
  <div role="rowgroup" style:height="{rows.length * rowHeight}px">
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
