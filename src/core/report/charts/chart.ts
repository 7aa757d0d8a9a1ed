import type { PlotOptions, SymbolName } from '@observablehq/plot';
import type { Table } from '../../formats/write/tables';
import { isPartial, markedLabel, type Series, type Study } from '../../study/study';

export interface KeyItem {
  readonly label: string;
  readonly colour: string;
  readonly dash?: string;
  readonly opacity?: number;
}

/** What the pointer shows near one place, in the units of the axes. */
export interface Reading {
  readonly x: number;
  readonly y: number;
  readonly text: string;
}

export interface Chart {
  readonly title: string;
  /** How to read it. */
  readonly caption: string;
  readonly key: readonly KeyItem[];
  /** The axes and the marks. */
  readonly plot: PlotOptions;
  /** What the marks need between the key and the axis, where that is more than usual. */
  readonly leastHeight?: number;
  readonly readings: readonly Reading[];
  /** Its figures, for CSV. */
  readonly table: Table;
}

const DASHES = [
  undefined,
  '7 3',
  '2 3',
  '9 3 2 3',
  '13 4',
  '4 6',
  '1 2',
  '7 2 1 2 1 2',
  '2 7',
  '4 2',
  '9 7',
  '1 3 4 3',
];
const SYMBOLS: SymbolName[] = ['circle', 'triangle', 'square', 'diamond', 'cross', 'star', 'wye'];

/** A chart is exported by itself, so its title must say that runs are missing. */
export function titled(study: Study, title: string): string {
  return isPartial(study) ? `${title} (partial)` : title;
}

export function dashOf({ variant }: Series): string | undefined {
  return DASHES[variant % DASHES.length];
}

export function symbolOf({ variant }: Series): SymbolName {
  return SYMBOLS[variant % SYMBOLS.length];
}

export function keyItemOf(series: Series, remark?: string): KeyItem {
  const label = markedLabel(series);
  return { label: remark ? `${label}: ${remark}` : label, colour: series.colour, dash: dashOf(series) };
}

/** Leaves room around the values, also where they are all the same. */
export function padded(low: number, high: number): [number, number] {
  const room = (high - low) * 0.06 || high * 0.01 || 1;
  return [Math.max(0, low - room), high + room];
}
