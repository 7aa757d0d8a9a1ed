const ITEMS_PER_PIECE = 1000;

/** A list whose objects are made only as they are written. Holding half a million at once is slower than making them. */
export class LazyList<Item> {
  readonly length: number;
  readonly slice: (start?: number, end?: number) => object[];

  constructor(items: readonly Item[], objectOf: (item: Item) => object) {
    this.length = items.length;
    this.slice = (start, end) => items.slice(start, end).map(objectOf);
  }

  toJSON(): object[] {
    return this.slice();
  }
}

/** JSON that reads and compares line by line: one member to a line, and each item of a list of objects on its own. */
export function jsonText(document: object): string {
  return [...jsonPieces(document)].join('');
}

/** The same text in pieces, so that a huge one need never be held whole. */
export function* jsonPieces(document: object): Generator<string> {
  yield* layOut(document, '');
  yield '\n';
}

export function jsonBytes(document: object): Uint8Array {
  return new TextEncoder().encode(jsonText(document));
}

function* layOut(value: unknown, indent: string): Generator<string> {
  const inner = `${indent}  `;
  if (value instanceof LazyList && value.length === 0) yield '[]';
  else if (value instanceof LazyList || (Array.isArray(value) && typeof value[0] === 'object')) {
    for (let first = 0; first < value.length; first += ITEMS_PER_PIECE) {
      const lines = value.slice(first, first + ITEMS_PER_PIECE).map((item) => JSON.stringify(item));
      yield `${first === 0 ? '[' : ','}\n${inner}${lines.join(`,\n${inner}`)}`;
    }
    yield `\n${indent}]`;
  } else if (typeof value === 'object' && value !== null && !Array.isArray(value)) {
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    for (const [place, [key, member]] of members.entries()) {
      yield `${place === 0 ? '{' : ','}\n${inner}${JSON.stringify(key)}: `;
      yield* layOut(member, inner);
    }
    yield members.length > 0 ? `\n${indent}}` : '{}';
  } else yield JSON.stringify(value);
}
