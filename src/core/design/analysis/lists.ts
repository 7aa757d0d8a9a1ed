/** Many lists of whole numbers in two arrays, which cross between threads at once. List i begins at `starts[i]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

export function packLists(lists: readonly (readonly number[])[]): Lists {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, place) => (starts[place + 1] = starts[place] + list.length));
  const items = new Int32Array(starts[lists.length]);
  lists.forEach((list, place) => items.set(list, starts[place]));
  return { starts, items };
}

export function listAt({ starts, items }: Lists, place: number): Int32Array {
  return items.subarray(starts[place], starts[place + 1]);
}

/** What the numbers of one list stand for, as places in `all`. */
export function itemsAt<Item>({ starts, items }: Lists, place: number, all: readonly Item[]): Item[] {
  const found: Item[] = [];
  for (let slot = starts[place]; slot < starts[place + 1]; slot++) found.push(all[items[slot]]);
  return found;
}

/** Gives each of these items its place. */
export function placeAmong<Item>(all: readonly Item[]): (item: Item) => number {
  const places = new Map(all.map((item, place) => [item, place]));
  return (item) => places.get(item) ?? -1;
}
