/** Caches a pure function of an immutable object for as long as that object lives. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key) => {
    let value = cache.get(key);
    if (value === undefined && !cache.has(key)) cache.set(key, (value = compute(key)));
    return value as Value;
  };
}

export interface MemoOfBoth<A, B, Value> {
  (a: A, b: B): Value;
  /** Takes a value that was computed elsewhere, unless it has one already. */
  remember(a: A, b: B, value: Value): void;
}

/** The same for a function of two immutable objects. */
export function memoizeBoth<A extends object, B extends object, Value>(
  compute: (a: A, b: B) => Value,
): MemoOfBoth<A, B, Value> {
  const cacheOf = memoize<A, WeakMap<B, Value>>(() => new WeakMap());
  const memo = (a: A, b: B): Value => {
    const cache = cacheOf(a);
    if (!cache.has(b)) cache.set(b, compute(a, b));
    return cache.get(b) as Value;
  };
  memo.remember = (a: A, b: B, value: Value): void => {
    if (!cacheOf(a).has(b)) cacheOf(a).set(b, value);
  };
  return memo;
}
