import { memoize } from '../memoize';
import { ATTRIBUTES, joinNames, SETTING_LIST, type Keyed, type RowAttribute } from './attributes';
import { lengthBasis } from './lengths';
import { hasTariff, tariffOf } from './network';
import type { Demand, Link, Network, Override, Site, TariffRow } from './network';
import { isRequired, limitsLengths } from './requirements';
import { TARIFF_FIGURES } from './tariff-columns';
import { binds } from './traffic';

type Field = number | boolean | null | undefined;

const bits = new Int32Array(2);
const float = new Float64Array(bits.buffer);

/** Two independent 32-bit lanes. It only has to notice edits, not withstand an adversary. */
function hashOf<Item>(items: readonly Item[], fields: (item: Item) => Field[]): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (const item of items) {
    for (const field of fields(item)) {
      // Adding zero turns −0 into 0, as storing it would.
      float[0] = field === null || field === undefined ? -Infinity : Number(field) + 0;
      for (let word = 0; word < 2; word++) {
        low = Math.imul(low ^ bits[word], 0x85ebca6b);
        low ^= low >>> 15;
        high = Math.imul(high + bits[word], 0xc2b2ae35);
        high ^= high >>> 13;
      }
    }
  }
  return `${(low >>> 0).toString(36)}.${(high >>> 0).toString(36)}`;
}

/**
 * Stored runs hold their fingerprint, so it must not move when an attribute is added: those of the first file version
 * are always hashed, and a later one only where some row has it.
 */
function rowHasher<Item extends object>(
  attributes: readonly Keyed<RowAttribute, keyof Item>[],
  fields: (item: Item, attributes: Field[]) => Field[],
): (network: Network, items: readonly Item[]) => string {
  const original = attributes.filter(({ since, bindsWith }) => since === 1 && !bindsWith);
  const base = memoize((items: readonly Item[]) =>
    hashOf(items, (item) =>
      fields(
        item,
        original.map(({ key }) => item[key] as Field),
      ),
    ),
  );
  const later = attributes
    .filter((attribute) => !original.includes(attribute))
    .map((attribute) => {
      const { key, column } = attribute;
      const hash = memoize((items: readonly Item[]) =>
        items.some((item) => item[key] !== undefined)
          ? `${column}=${hashOf(items, (item) => fieldsOf(item[key]))}`
          : [],
      );
      return { attribute, hash };
    });
  return (network, items) =>
    [base(items), ...later.flatMap(({ attribute, hash }) => (binds(network, attribute) ? hash(items) : []))].join(' ');
}

/** A list of names counts by its letters. */
function fieldsOf(value: unknown): Field[] {
  return Array.isArray(value)
    ? [...Array.from(joinNames(value), (letter) => letter.codePointAt(0)), 0]
    : [value as Field];
}

const orNo = (flag: Field): Field => flag ?? false;

const ofSites = rowHasher<Site>(ATTRIBUTES.sites, ({ id, location }, flags) => [
  id,
  location?.x,
  location?.y,
  ...flags.map(orNo),
]);
const ofLinks = rowHasher<Link>(ATTRIBUTES.links, ({ source, target, cost }, flags) => [
  source,
  target,
  cost,
  ...flags.map(orNo),
]);
const ofOverrides = rowHasher<Override>(ATTRIBUTES.links, ({ source, target, cost, excluded }, flags) => [
  source,
  target,
  cost,
  ...flags,
  orNo(excluded),
]);
const ofDemands = rowHasher<Demand>(ATTRIBUTES.demands, ({ source, target }) => [source, target]);

const ofTariff = memoize((tariff: readonly TariffRow[]) =>
  hashOf(tariff, (row) => [row.source, row.target, ...TARIFF_FIGURES.map(({ key }) => row[key] ?? 0)]),
);

/** Equal for two networks that pose the same problem. Names, drawn positions and units never count; volumes may. */
export function problemFingerprint(network: Network): string {
  const { sites, links, overrides, demands, settings } = network;
  const { linkRule, metric, fixedCharge, rate, maxLength, skipUnroutable } = settings;
  const required = SETTING_LIST.filter(
    (each) => binds(network, each) && (settings[each.key] ?? each.neutral) !== each.neutral,
  );
  return [
    ...[ofSites(network, sites), ofLinks(network, links), ofOverrides(network, overrides)],
    ...[linkRule, metric, fixedCharge, rate, maxLength],
    ...[ofDemands(network, demands), skipUnroutable],
    ...required.map(({ key, rule }) => `${rule}=${settings[key]}`),
    ...(limitsLengths(network) || isRequired(network, 'trafficCost') ? [lengthBasis(network)] : []),
    ...(hasTariff(network) ? [`tariff=${ofTariff(tariffOf(network))}`] : []),
  ].join(' ');
}
