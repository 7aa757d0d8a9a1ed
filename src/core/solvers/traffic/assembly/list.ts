import { addressOf, allocate, array } from '../../assembly/memory';

/** An object with every field 0. It is never freed. */
export function record<T>(): T {
  return changetype<T>(allocate(offsetof<T>()));
}

/**
 * Stands for null, which would be checked at every use.
 * @inline
 */
export function none<T>(): T {
  return changetype<T>(0);
}

/** @inline */
export function exists<T>(reference: T): bool {
  return addressOf(reference) != 0;
}

/** A growing array of numbers or records. Make one with `list`. */
export class List<T> {
  items: StaticArray<T>;
  length: i32;
  capacity: i32;

  /** @inline */
  at(place: i32): T {
    return this.items[place];
  }

  /** @inline */
  push(item: T): void {
    if (this.length == this.capacity) this.grow();
    this.items[this.length++] = item;
  }

  /** @inline */
  pop(): T {
    return this.items[--this.length];
  }

  /** @inline */
  clear(): void {
    this.length = 0;
  }

  /**
   * The last item takes its place.
   * @inline
   */
  removeAt(place: i32): void {
    this.items[place] = this.items[--this.length];
  }

  remove(item: T): void {
    let place = this.length - 1;
    while (this.items[place] != item) place--;
    this.removeAt(place);
  }

  /** @inline */
  swap(one: i32, other: i32): void {
    const item = this.items[one];
    this.items[one] = this.items[other];
    this.items[other] = item;
  }

  grow(): void {
    this.capacity = max(8, 2 * this.capacity);
    const items = array<T>(this.capacity);
    memory.copy(addressOf(items), addressOf(this.items), this.length * sizeof<T>());
    this.items = items;
  }
}

export function list<T>(): List<T> {
  return record<List<T>>();
}

export function lists<T>(count: i32): StaticArray<List<T>> {
  const all = array<List<T>>(count);
  for (let index = 0; index < count; index++) all[index] = list<T>();
  return all;
}

/** A set of small numbers that is emptied in one step. Make one with `marks`. */
export class Marks {
  stamps: StaticArray<i32>;
  stamp: i32;

  /** @inline */
  clear(): void {
    this.stamp++;
  }

  /** @inline */
  add(member: i32): void {
    this.stamps[member] = this.stamp;
  }

  /** @inline */
  delete(member: i32): void {
    this.stamps[member] = 0;
  }

  /** @inline */
  has(member: i32): bool {
    return this.stamps[member] == this.stamp;
  }

  /** @inline */
  addAll(members: List<i32>): void {
    for (let place = 0; place < members.length; place++) this.add(members.at(place));
  }
}

export function marks(size: i32): Marks {
  const set = record<Marks>();
  set.stamps = array<i32>(size);
  set.stamp = 1;
  return set;
}
