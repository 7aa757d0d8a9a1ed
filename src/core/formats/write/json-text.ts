const ITEMS_PER_PIECE = 1000;

const FRACTIONS = Array.from({ length: 1000 }, (_, thousandths) => String(thousandths / 1000).slice(1));

/** A list whose items become JSON only as they are written. Holding half a million objects is slower than writing them. */
export class JsonList {
  readonly length: number;
  readonly jsonAt: (index: number) => string;

  constructor(length: number, jsonAt: (index: number) => string) {
    this.length = length;
    this.jsonAt = jsonAt;
  }

  toJSON(): unknown[] {
    return Array.from({ length: this.length }, (_, index): unknown => JSON.parse(this.jsonAt(index)));
  }
}

/** As `JSON.stringify` gives it, and several times faster for a figure with up to three decimals. */
export function jsonNumber(value: number): string {
  const thousandths = Math.round(value * 1000);
  const isPlain = value > 0 && value < 1e9 && thousandths / 1000 === value;
  return isPlain ? Math.floor(value) + FRACTIONS[thousandths % 1000] : JSON.stringify(value);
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
  if (Array.isArray(value) && typeof value[0] === 'object') {
    yield* layOut(new JsonList(value.length, (index) => JSON.stringify(value[index])), indent);
  } else if (value instanceof JsonList) {
    const separator = `,\n${inner}`;
    for (let first = 0; first < value.length; first += ITEMS_PER_PIECE) {
      let piece = `${first === 0 ? '[' : ','}\n${inner}${value.jsonAt(first)}`;
      for (let index = first + 1; index < Math.min(value.length, first + ITEMS_PER_PIECE); index++)
        piece += separator + value.jsonAt(index);
      yield piece;
    }
    yield value.length > 0 ? `\n${indent}]` : '[]';
  } else if (typeof value === 'object' && value !== null && !Array.isArray(value)) {
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    for (const [place, [key, member]] of members.entries()) {
      yield `${place === 0 ? '{' : ','}\n${inner}${JSON.stringify(key)}: `;
      yield* layOut(member, inner);
    }
    yield members.length > 0 ? `\n${indent}}` : '{}';
  } else yield JSON.stringify(value);
}
