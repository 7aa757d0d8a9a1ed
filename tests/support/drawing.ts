import { ThesisRandom } from '../../src/core/random';

/** Seeded draws, for a test that makes up its cases step by step. */
export function drawing(seed: number) {
  const random = new ThesisRandom(seed * 7919);
  return {
    below: (limit: number): number => random.draw(limit),
    oneOf: <Item>(items: readonly Item[]): Item => items[random.draw(items.length)],
  };
}
