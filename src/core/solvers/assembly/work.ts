// The search is scheduled by counted work, never by the clock. A unit takes about a nanosecond.
export let work: i64 = 0;

/** @inline */
export function spend(units: i32): void {
  work += units;
}

export function workDone(): f64 {
  return f64(work);
}
