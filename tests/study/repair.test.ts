import { expect, test } from 'vitest';
import { completeDesign } from '../../src/core/design/complete';
import { evaluateDesign } from '../../src/core/design/evaluation';
import { InputError } from '../../src/core/input-error';
import { setLinkAttributes } from '../../src/core/network/edits/links';
import { createNetwork, type Network, type Pair } from '../../src/core/network/network';
import { byPair, keyOf } from '../../src/core/network/pairs';
import { createRequest } from '../../src/core/runs/request';
import type { LinkChoices } from '../../src/core/runs/run';
import { solve } from '../../src/core/solvers/solve';
import { checkChoicesSuffice, withChoices } from '../../src/core/study/repair';
import { drawing } from '../support/drawing';
import { allPairs } from '../support/six';

const [A, B, C, D] = [0, 1, 2, 3];
const pair = (source: number, target: number): Pair => ({ source, target });
const keys = (links: readonly Pair[]) => links.map(keyOf).sort();

const SQUARE = createNetwork({
  sites: ['A', 'B', 'C', 'D'].map((name, id) => ({ id, name })),
  links: [
    { ...pair(A, D), cost: 10 },
    { ...pair(A, B), cost: 7 },
    { ...pair(B, D), cost: 7 },
    { ...pair(A, C), cost: 10, existing: true },
    { ...pair(C, D), cost: 10, existing: true },
  ],
  demands: [pair(A, D)],
  settings: { maxDetour: 1.5 },
});

async function repair(network: Network, choices: LinkChoices) {
  const narrowed = withChoices(network, choices);
  checkChoicesSuffice(network, narrowed);
  return (await solve(narrowed, createRequest('auto', { stop: { iterations: 5 } }))).design;
}

test('a repair measures detours against the network with the dropped links', async () => {
  const design = await repair(SQUARE, { added: [], dropped: [pair(A, D)] });
  expect(keys(design?.links.filter(({ existing }) => !existing) ?? [])).toEqual(keys([pair(A, B), pair(B, D)]));
  await expect(repair(SQUARE, { added: [], dropped: [pair(A, D), pair(A, B)] })).rejects.toThrow(
    'Without the links that you dropped, A – D has no route within the detour limit.',
  );
});

test('a repair puts back a link that must be built', async () => {
  const network = setLinkAttributes(SQUARE, [pair(A, B)], { mustBuild: true });
  const design = await repair(network, { added: [], dropped: [pair(A, B), pair(B, D)] });
  expect(keys(design?.links.filter(({ existing }) => !existing) ?? [])).toEqual(keys([pair(A, B), pair(A, D)]));
});

test('a repair is refused where a dropped link was the only way round a risk group', () => {
  const inDuct = setLinkAttributes(SQUARE, [pair(A, D), pair(A, C)], { riskGroups: ['Duct'] });
  const network: Network = { ...inDuct, settings: { ...inDuct.settings, minRoutes: 2, diversity: 'span' } };
  const narrowed = withChoices(network, { added: [], dropped: [pair(A, B)] });
  expect(() => checkChoicesSuffice(network, narrowed)).toThrow(/A – D cannot survive the loss of .*Duct/);
});

test('a random repair keeps the choices and meets the requirements, and is refused only where none can', async () => {
  const draw = drawing(18);
  const outcomes = { repaired: 0, refused: 0 };
  for (let round = 0; round < 150; round++) {
    const pairs = allPairs(5 + draw.below(2));
    const network = createNetwork({
      sites: Array.from({ length: pairs[pairs.length - 1].target + 1 }, (_, id) => ({ id, name: `S${id}` })),
      links: pairs.map((each) => ({
        ...each,
        cost: 5 + draw.below(12),
        ...draw.oneOf([{ existing: true }, { mustBuild: true }, {}, {}, {}, {}, {}, {}]),
      })),
      demands: pairs.filter(() => draw.below(3) === 0),
      settings: {
        maxDetour: draw.oneOf([1.2, 1.5, 2]),
        minRoutes: draw.oneOf([1, 1, 2]),
        skipUnroutable: draw.below(2) === 0,
      },
    });
    const dropped = network.links.filter(({ existing }) => !existing && draw.below(4) === 0);
    const added = network.links.filter((link) => !link.existing && !dropped.includes(link) && draw.below(8) === 0);
    const keptOut = dropped.filter(({ mustBuild }) => !mustBuild);
    // With no limit on ports or hubs, some design does if the one with every other link does.
    const fullest = completeDesign(network, { links: network.links.filter((link) => !keptOut.includes(link)) }).design;

    const design = await repair(network, { added, dropped }).catch((error: unknown) => {
      if (error instanceof InputError) return null;
      throw error;
    });
    expect(design !== null, `round ${round}`).toBe(evaluateDesign(network, fullest).isValid);
    outcomes[design ? 'repaired' : 'refused']++;
    if (!design) continue;
    const built = byPair(design.links);
    expect(evaluateDesign(network, design).isValid, `round ${round}`).toBe(true);
    expect(added.every((link) => built.has(keyOf(link))) && !keptOut.some((link) => built.has(keyOf(link)))).toBe(true);
  }
  expect(outcomes.repaired).toBeGreaterThan(60);
  expect(outcomes.refused).toBeGreaterThan(10);
});
