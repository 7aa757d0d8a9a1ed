import fc from 'fast-check';
import { expect, test } from 'vitest';
import { JsonList, jsonNumber, jsonText } from '../../src/core/formats/write/json-text';

test('a number is written as JSON writes it', () => {
  const numbers = fc.oneof(
    fc.double(),
    fc.integer().map((whole) => whole / 1000),
    fc.maxSafeNat().map((whole) => whole / 1e3),
  );
  const agrees = fc.property(numbers, (value) => jsonNumber(value) === JSON.stringify(value));
  fc.assert(agrees, { seed: 1, numRuns: 5000, examples: [[0], [0.001], [0.01], [7], [999_999_999.999]] });
});

test.each([0, 1, 2001])('a list of %i that is written late reads like one that was there', (length) => {
  const items = Array.from({ length }, (_, id) => ({ id }));
  const list = new JsonList(length, (index) => JSON.stringify(items[index]));
  expect(jsonText({ list, within: [{ list }] })).toBe(jsonText({ list: items, within: [{ list: items }] }));
});
