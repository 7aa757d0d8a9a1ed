const NO_VALUE = /^([-–—?.]|-{2,3}|n\/?a|n\/d|[nk]\.a\.|n\.d\.|nan|<na>|\(?null\)?|nil|none|\\N)$/i;
/** A spreadsheet's lookup that found nothing, in its languages. Its other errors are broken formulas, and are refused. */
const NOT_FOUND = /^#(N\/[ABD]|NV|YOK|Н\/Д)!?$/;
const NO_NAME = /^[(<[]?(tb[acd]|unknown|undefined|blank|none|null|empty|not (applicable|available|set)|\?+)[)>\]]?$/i;
const INFINITY = /^\+?(∞|inf|infinity|infinite|unreachable|no (route|path|link|connection))$/i;
const CROSSED_OUT = /^[-–—_x×*/\\]+$/i;

/** Nothing is written at all. */
export function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || value === '';
}

/** Nothing, or a word for nothing: NULL, n/a, a dash. */
export function isBlank(value: unknown): boolean {
  if (typeof value !== 'string') return isEmpty(value) || Number.isNaN(value);
  return value === '' || (value.length < 7 && (NO_VALUE.test(value.trim()) || NOT_FOUND.test(value)));
}

/** What stands where a circuit has no far end. Nan and Nil are towns. */
export function isNoName(name: string): boolean {
  return (isBlank(name) && !/^N(a|an|il)$/.test(name)) || NO_NAME.test(name);
}

/** A lookup that failed, where a blank would mean something else. */
export function isFailedLookup(value: unknown): boolean {
  return typeof value === 'string' && NOT_FOUND.test(value);
}

export function isInfinite(value: unknown): boolean {
  return value === Infinity || (typeof value === 'string' && INFINITY.test(value));
}

/** A cell of a matrix that holds no amount. Only there does an x cross a cell out. */
export function isVoid(value: unknown): boolean {
  // Nearly every cell begins with a digit.
  if (typeof value === 'string' && value >= '0' && value < ':') return false;
  return isBlank(value) || isInfinite(value) || (typeof value === 'string' && CROSSED_OUT.test(value));
}

/** The status of a cable that is no longer there to be used. */
export function isRetired(status: unknown): boolean {
  return /^(decommissioned|abandoned|dismantled|retired)$/i.test(String(status));
}
