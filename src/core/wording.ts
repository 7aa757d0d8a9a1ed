/** The first formatter takes some 25 ms to make, which a process that words nothing should not pay. */
function lazyFormat(options: Intl.NumberFormatOptions): (value: number) => string {
  let formatter: Intl.NumberFormat | undefined;
  return (value) => (formatter ??= new Intl.NumberFormat('en-US', options)).format(value);
}

const figures = lazyFormat({ maximumFractionDigits: 3 });
const smallFigures = lazyFormat({ maximumSignificantDigits: 3 });
const money = lazyFormat({ minimumFractionDigits: 2, maximumFractionDigits: 2 });

export function formatNumber(value: number): string {
  return (Math.abs(value) < 1 ? smallFigures : figures)(value);
}

export function isCurrency(unit: string): boolean {
  return /^\p{Sc}$/u.test(unit);
}

/** A currency sign leads (€1,200); any other unit follows (1,200 km). */
export function formatCost(cost: number, unit = ''): string {
  if (isCurrency(unit)) return unit + (Number.isInteger(cost) || Math.abs(cost) < 1 ? formatNumber(cost) : money(cost));
  return unit ? `${formatNumber(cost)} ${unit}` : formatNumber(cost);
}

export function formatPercent(ratio: number, digits = 1): string {
  return `${(100 * ratio).toFixed(digits)}%`;
}

export function formatSeconds(seconds: number): string {
  if (seconds < 59.95) return `${seconds.toFixed(seconds < 0.01 ? 3 : seconds < 10 ? 2 : 1)} s`;
  const whole = Math.round(seconds);
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor((whole % 3600) / 60)} min`;
}

/** "1 site", "1,225 links". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}

/** "A, B, C and 4 more". */
export function listed(items: readonly string[], most = 3): string {
  const shown = items.slice(0, most).join(', ');
  return items.length > most ? `${shown} and ${formatNumber(items.length - most)} more` : shown;
}

/** "A, B and C". */
export function joined(items: readonly string[], word = 'and'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}` : items.join('');
}

/** The next value up with three significant digits, or the next whole number: a limit that a person would type. */
export function roundedUp(value: number): number {
  if (value <= 0 || value === Infinity) return value;
  const scale = 10 ** Math.max(0, 2 - Math.floor(Math.log10(value)));
  return Math.ceil(value * scale * (1 - 1e-12)) / scale;
}

/** A figure for a screen: whole from 1,000 up, and four significant digits below. Files keep every digit. */
export function rounded(value: number): number {
  return Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4));
}

/** `formatCost`, rounded for a screen: 11,635 km. Money below 1,000 keeps its cents. */
export function formatRoundedCost(cost: number, unit = ''): string {
  return formatCost(isCurrency(unit) && Math.abs(cost) < 1000 ? cost : rounded(cost), unit);
}
