import { tidy } from '../../../network/decimals';
import type { NumberFormat } from '../corrections';
import { numberIn, roughNumber } from './numbers';
import { usualUnit, type Measure } from './units';

/** Circuits that go by a name, in Mbps. */
const CIRCUITS = new Map(Object.entries({ E1: 2.048, E3: 34.368, T1: 1.544, DS1: 1.544, T3: 44.736, DS3: 44.736 }));
/** SONET's OC-1, in Mbps. SDH's STM-1 is three of them. */
const OC1 = 51.84;

const WRITTEN =
  /^(?<digits>\d(?:[\d.,' ]*\d)?)? ?(?:(?<ethernet>g(?:b|ig)?e)|(?<prefix>[kmgt]?)(?<rest>(?:b|bits?|bytes?)(?:ps|\/s|\/sec)|(?:bits?|b|ig)?))$/i;

/** 10G, 1 Gbps, 100 Mb/s, 12 MB/s, 10GE, STM-16, OC-48, E1 or 2x10G. A bare number is no rate. */
export function rateIn(text: string, format: NumberFormat = 'point'): Measure | undefined {
  const [, count = '1', single = ''] = /^(?:(\d+) ?[x×] ?)?(.{1,30})$/i.exec(text.normalize('NFKC').trim()) ?? [];
  const rate = namedRate(single.toUpperCase().replace(/[- ]/, '')) ?? writtenRate(single, format);
  return rate && { value: tidy(Number(count) * rate.value), unit: rate.unit };
}

function namedRate(name: string): Measure | undefined {
  const [, hierarchy, level] = /^(STM|OC)([1-9]\d*)C?$/.exec(name) ?? [];
  const value = hierarchy ? Number(level) * OC1 * (hierarchy === 'STM' ? 3 : 1) : CIRCUITS.get(name);
  return value ? { value, unit: 'Mbps' } : undefined;
}

function writtenRate(text: string, format: NumberFormat): Measure | undefined {
  const { digits, ethernet, prefix = '', rest = '' } = WRITTEN.exec(text)?.groups ?? {};
  const isPerSecond = /ps|\//i.test(rest);
  // 10 GB is an amount of data, and 10 m is a length.
  if (!ethernet && (!digits || (!isPerSecond && (prefix === '' || rest === 'B' || /^[mt]$/.test(prefix + rest)))))
    return undefined;
  const value = numberIn(digits ?? '1', format) || roughNumber(digits ?? '1');
  const unit = ethernet ? 'Gbps' : usualUnit(prefix + (isPerSecond ? rest : 'bps'));
  return Number.isNaN(value) ? undefined : { value, unit };
}
