const ITEMS_PER_PIECE = 1000;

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
