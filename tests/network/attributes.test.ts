import { expect, test } from 'vitest';
import { readProject, writeProject } from '../../src/core/formats/project-file';
import { ATTRIBUTES, SETTING_LIST } from '../../src/core/network/attributes';
import { setDemandAttributes } from '../../src/core/network/edits/demands';
import { setLinkAttributes } from '../../src/core/network/edits/links';
import { changeSettings } from '../../src/core/network/edits/settings';
import { setSiteAttributes } from '../../src/core/network/edits/sites';
import { setTariff } from '../../src/core/network/edits/tariff';
import { problemFingerprint } from '../../src/core/network/fingerprint';
import type { Network } from '../../src/core/network/network';
import { hasRequirements, withoutRequirements } from '../../src/core/network/requirements';
import { packNetwork, unpackNetwork } from '../../src/main/runs/packing';
import { networkOf, pairs } from '../design/by-hand';

const plain = setDemandAttributes(networkOf('AB1 BC2', 'AC'), pairs('AC'), { volume: 4 });
const setters = {
  sites: (network: Network, values: object) => setSiteAttributes(network, [1], values),
  links: (network: Network, values: object) => setLinkAttributes(network, pairs('AB'), values),
  demands: (network: Network, values: object) => setDemandAttributes(network, pairs('AC'), values),
};
const everyAttribute = [
  ...Object.entries(setters).flatMap(([kind, set]) =>
    ATTRIBUTES[kind].map((attribute) => ({ ...attribute, kind, set })),
  ),
  ...SETTING_LIST.map((requirement) => ({ ...requirement, kind: 'settings', set: changeSettings })),
];

test.each(everyAttribute)(
  '$key of $kind is saved, sent, fingerprinted and cleared',
  ({ key, range, choices, isList, role, bindsWith, since, set }) => {
    const value = range ? 3 : choices ? Object.keys(choices)[1] : isList ? ['Duct 4'] : true;
    const network = set(plain, { [key]: value });
    const file = JSON.parse(
      new TextDecoder().decode(writeProject({ name: 'n', revisions: [network], comparisons: [], runs: [] })),
    );
    expect(network).not.toEqual(plain);
    expect([file.version, readProject(file, 'n').revisions]).toEqual([since, [network]]);
    expect(unpackNetwork(packNetwork(network))).toEqual(network);
    expect(problemFingerprint(network) === problemFingerprint(plain)).toBe(role === 'information' || !!bindsWith);
    expect(hasRequirements(network)).toBe(role === 'requirement' && !bindsWith);
    const inForce = (each: Network) =>
      problemFingerprint(
        setTariff(changeSettings(each, { diversity: each.settings.diversity ?? 'site' }), [{ capacity: 10 }]),
      );
    expect(inForce(network) === inForce(plain)).toBe(role === 'information' && !bindsWith);
    expect(withoutRequirements(network)).toEqual(role === 'requirement' ? plain : network);
    expect(set(network, { [key]: key === 'volume' ? 4 : undefined })).toStrictEqual(plain);
  },
);

test('a project takes version 2 for a requirement in an earlier revision too', () => {
  const revisions = [changeSettings(plain, { minRoutes: 2 }), plain];
  expect(
    JSON.parse(new TextDecoder().decode(writeProject({ name: 'n', revisions, comparisons: [], runs: [] }))).version,
  ).toBe(2);
});

test('a value out of range is refused, in an edit and in a file', () => {
  expect(() => changeSettings(plain, { maxDetour: 0.8 })).toThrow(
    'Detour limit must be a number of 1 or more, not 0.8.',
  );
  const network = { ...plain, demands: [{ ...plain.demands[0], minRoutes: 0 }] };
  const file = {
    format: 'twopath-project',
    version: 2,
    name: 'n',
    network,
    earlierRevisions: [],
    comparisons: [],
    runs: [],
  };
  expect(() => readProject(file, 'n.twopath')).toThrow(
    'network.demands[0].minRoutes: must be a whole number from 1 to 3.',
  );
});
