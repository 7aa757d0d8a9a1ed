import { roughNumber } from '../../core/formats/read/values/numbers';
import type { Site, SiteId } from '../../core/network/network';
import { readNumber, plainText, type Typed } from './typed-number';

export interface Filterable<Row> {
  sitesOf(row: Row): readonly SiteId[];
  /** What a term such as `>100` compares. */
  figureOf?(row: Row): number | null | undefined;
}

/** Its figure may have spaces between its thousands. */
const COMPARISON = /(<=|>=|<|>|=)\s*(\S+(?:(?<=(?<!\d)\d{1,3})\s\d{3}(?!\d)\S*)*)/g;
const COMPARE: Record<string, (figure: number, bound: number) => boolean> = {
  '<': (figure, bound) => figure < bound,
  '<=': (figure, bound) => figure <= bound,
  '=': (figure, bound) => figure === bound,
  '>=': (figure, bound) => figure >= bound,
  '>': (figure, bound) => figure > bound,
};

const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

function comparisonsIn(query: string) {
  return [...query.matchAll(COMPARISON)]
    .filter(([, , figure]) => Number.isFinite(roughNumber(figure)))
    .map(([term, sign, figure]) => ({ term, sign, bound: readNumber(figure, { unit: '' }) }));
}

/** Where a figure in the query has a second reading: the query that says that one plainly. */
export function doubtAbout(query: string): Typed<string>['doubt'] {
  const { term = '', sign, bound } = comparisonsIn(query).find((each) => each.bound.doubt) ?? {};
  return bound?.doubt && { ...bound.doubt, value: query.replace(term, `${sign}${plainText(bound.doubt.value)}`) };
}

/** The rows that meet every term: part of a site's name in any case or accent, or a comparison. */
export function filterRows<Row>(
  rows: readonly Row[],
  query: string,
  sites: readonly Site[],
  { sitesOf, figureOf }: Filterable<Row>,
): readonly Row[] {
  const comparisons = figureOf ? comparisonsIn(query) : [];
  const words = fold(comparisons.reduce((rest, { term }) => rest.replace(term, ' '), query)).match(/\S+/g) ?? [];
  const tests = [
    ...comparisons.map(
      ({ sign, bound }) =>
        (row: Row) =>
          COMPARE[sign](figureOf?.(row) ?? NaN, bound.value ?? NaN),
    ),
    ...words.map((word) => {
      const named = new Set(sites.filter(({ name }) => fold(name).includes(word)).map(({ id }) => id));
      return (row: Row) => sitesOf(row).some((id) => named.has(id));
    }),
  ];
  return tests.length === 0 ? rows : rows.filter((row) => tests.every((test) => test(row)));
}
