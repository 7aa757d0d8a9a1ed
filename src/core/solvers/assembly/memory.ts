const PAGE_BITS = 16;
const CACHE_LINE: usize = 64;

let top: usize = __heap_base;

/** Zeroed memory that is never freed: each run has an instance of its own. */
export function allocate(bytes: usize): usize {
  const start = (top + CACHE_LINE - 1) & ~(CACHE_LINE - 1);
  top = start + bytes;
  const missingPages = i32(top >> PAGE_BITS) + 1 - memory.size();
  // Growing takes milliseconds, and pages that are never written take up no memory, so it grows by a good deal.
  if (missingPages > 0 && memory.grow(missingPages + (memory.size() >> 2)) < 0 && memory.grow(missingPages) < 0)
    abort();
  return start;
}

/** It has no header, so no `length`; indexes are not checked. */
export function array<T>(length: i32): StaticArray<T> {
  return changetype<StaticArray<T>>(allocate(usize(length) * sizeof<T>()));
}

/**
 * The first value of a global array. A nullable one would be checked at every use.
 * @inline
 */
export function unallocated<T>(): StaticArray<T> {
  return changetype<StaticArray<T>>(0);
}

/** @inline */
export function addressOf<T>(reference: T): usize {
  return changetype<usize>(reference);
}

/** @inline */
export function roundUp(value: i32, powerOfTwo: i32): i32 {
  return (value + powerOfTwo - 1) & -powerOfTwo;
}
