import { says, tokensOf } from '../../text/headings';
import type { Topic } from '../../text/vocabulary';
import { isBlank } from '../../values/blanks';
import { isDate } from '../../values/dates';
import { filled, type Row } from '../cells/grid';
import { Assignment, hasFractions, headed, holdsWords, isAbout } from '../columns';
import { nameOfColumn, overlap, shareAlike, shareOf, variety, type Column } from '../columns';
import { doubt, despiteHint, hintOf, type Doubt, type Expectations, type Layout } from '../layout';
import { weigh, WEIGHTS } from '../weights';
import { assignAttributes, isAttributeColumn } from './attribute-columns';
import { areUnlike, endsByContent, hardlyMeet, meet, namedEnds, type Ends } from './ends';
import type { ListTable } from './header';
import { assignPlace, doubtsAbout, endPlaces, leadOf, looksSurveyed, marksOf, meaningOf, type Place } from './places';
import { assignAmount } from './amount-column';

const ONE_SITE: Doubt = doubt(
  'each row is read as a link between its two places, though they could both describe one site.',
  'Read as sites',
  { kind: 'sites' },
);

const TWO_LISTS: Doubt = {
  message: 'each row is read as a link, though no two meet. If these are two lists of sites, put one below the other.',
};

const areTwoLists = ([a, b]: Ends): boolean =>
  a.heading !== '' && a.heading === b.heading && a.values.length > 1 && !meet([a, b]);

/** The table as a list of links or of demands, whose ends are two names, two places, or the ends of a line. */
export function pairLayouts(table: ListTable, expected: Expectations): Layout[] {
  const { header, body, columns, chosen, sure } = table;
  const left = new Assignment(columns, chosen);
  const route = left.assign(
    'route',
    left.free.find(({ geometry }) => geometry === 'line'),
  );
  const found = endPlaces(left.free);
  const isCredible = found && (!found.places[0].isUnheaded || lookLikeEnds(found.places, columns));
  const guessed = isCredible ? inOrderOfEnds(found.places, left.free) : [];
  const places = [assignPlace(left, 'source', guessed[0]), assignPlace(left, 'target', guessed[1])];
  const hasPlaces = places.every(Boolean);

  // "Start" and "end" head dates as often as sites.
  const others = left.free.filter((column) => !isAbout(column, ['source', 'target']) || shareOf(column, isDate) <= 0.5);
  if (route || hasPlaces || others.filter(holdsWords).length > 1) left.free = others;
  const named = namedEnds(left.free);
  const ends = assignEnds(left, named, route !== undefined || hasPlaces, hasPlaces ? (places as Place[]) : []);
  const arePlacesEnds =
    hasPlaces && (found?.areMarked || guessed[0]?.isUnheaded || chosen.sourceLatitude || chosen.sourcePoint);
  if (!ends && !route && !arePlacesEnds) return [];

  const rest = ends
    ? header
      ? withoutFactsOfEnds(left.free, ends)
      : withoutCodes(left.free, ends, columns)
    : left.free;
  const { kind, doubts: kindDoubts } = kindOf(rest, ends?.[0], table, expected, route !== undefined);
  const attributeDoubts = assignAttributes(left, kind);
  const amount = assignAmount(left, rest, kind === 'links' ? 'cost' : 'volume', table);

  const clues = weigh(WEIGHTS.pairs, {
    drawn: route,
    [found?.areMarked ? 'markedPlaces' : 'twoPlaces']: arePlacesEnds,
    headedAmount: amount.isHeaded,
    titled: hintOf(expected.label),
  });
  const plausibility = table.plausibility + clues + (ends ? judgeEnds(ends, named !== undefined, body, expected) : 0);
  const isLoose = (ends && overlap(...ends) === 0) || marksOf(guessed)[0] === '';
  const doubts = [
    ...table.doubts,
    ...(ends && !named && left.isOpen('source') ? doubtsAboutEnds(ends, left.free, table) : []),
    ...doubtsAbout(places[0], 'source').map(({ message }) => ({ message })),
    ...(found?.couldBeOne && !named && isLoose && left.isOpen('source') ? [ONE_SITE] : []),
    ...(!named && ends && areTwoLists(ends) && left.isOpen('source') ? [TWO_LISTS] : []),
    ...kindDoubts,
    ...amount.doubts,
    ...attributeDoubts,
  ];
  const coordinates = meaningOf(places[0]);
  return [{ kind, header, body, columns, fields: left.fields, coordinates, plausibility, sure, doubts }];
}

/** Without headings, two pairs of decimals are places if they recur, are precise, or each follow a name of their own. */
function lookLikeEnds(places: readonly Place[], columns: readonly Column[]): boolean {
  const followsName = ({ y, x }: Place): boolean => {
    const before = y && x && (columns[Math.min(y.index, x.index) - 1] as Column | undefined);
    return Boolean(before && holdsWords(before) && variety(before) === variety(y));
  };
  return overlap(leadOf(places[0]), leadOf(places[1])) > 0 || places.every(looksSurveyed) || places.every(followsName);
}

/** Places whose headings do not say whose they are go with the ends in the order of the columns. */
function inOrderOfEnds(places: readonly Place[], columns: readonly Column[]): readonly Place[] {
  const [source, target] = namedEnds(columns) ?? [];
  const isReversed = source && target && source.index > target.index && !isAbout(leadOf(places[0]), ['source']);
  return isReversed ? places.toReversed() : places;
}

/** `areLocated` where the rows would be links even with no names. Any two columns of words will not do then. */
function assignEnds(
  left: Assignment,
  named: Ends | undefined,
  areLocated: boolean,
  places: readonly Place[],
): Ends | undefined {
  const { chosen, free } = left;
  const byContent = (): readonly Column[] => {
    const marks = marksOf(places);
    const beside = places.flatMap(({ y, x, point }, end) => {
      // "home_city" goes with "home_lat".
      const marked = [...headed(free, 'name'), ...free.filter(holdsWords)].filter(({ heading }) =>
        tokensOf(heading).includes(marks[end]),
      );
      if (marked.length > 0) return marked[0];
      const start = Math.min(...[y, x, point].map((column) => column?.index ?? Infinity));
      return free.filter((column) => column.index === start - 1 && column.values.length > 0 && !hasFractions(column));
    });
    if (beside.length === 2 && !areUnlike(beside[0], beside[1])) return beside;
    const guess = endsByContent(free);
    return areLocated && guess.length === 2 && overlap(guess[0], guess[1]) === 0 ? [] : guess;
  };
  const guesses = named ?? byContent();
  const [first, second] = chosen.source || chosen.target ? [...guesses, ...free] : guesses;
  const source = left.assign('source', first);
  const target = left.assign('target', left.isOpen('source') ? second : (named?.[1] ?? first));
  if (source && target && source !== target) return [source, target];
  delete left.fields.source;
  delete left.fields.target;
  return undefined;
}

/** How much two columns look like the ends of a network's links. */
function judgeEnds(
  [source, target]: Ends,
  areNamed: boolean,
  body: readonly Row[],
  { knownNetwork }: Expectations,
): number {
  const rows = Math.min(source.values.length, target.values.length);
  const pairs = new Set(source.cells.map((cell, row) => `${cell}\n${target.cells[row]}`));
  const areTimes = (end: Column): boolean =>
    shareOf(end, (value) => /^(1[89]|20)\d\d($|-)|^\d\d?:\d\d/.test(value)) === 1;
  const fewest = Math.min(variety(source), variety(target));
  const loops = shareAlike(source, target) > 0.5;
  const shared = loops ? 0 : overlap(source, target);
  const full = body.slice(0, 50).filter((row) => filled(row).length > 1);
  const broken = full.filter(({ cells }) => isBlank(cells[source.index]) || isBlank(cells[target.index]));
  const pros = weigh(WEIGHTS.ends, {
    named: areNamed,
    fromAndTo: says(source.heading, 'source') && says(target.heading, 'target'),
    meeting: shared > 0,
    shared: Math.min(1, (2 * shared) / Math.max(1, fewest)),
    knownSites: [source, target].every((end) => shareOf(end, knownNetwork.hasSite) > 0.5),
  });
  const cons = weigh(WEIGHTS.noEnds, {
    gaps: broken.length > 1 ? broken.length / full.length : 0,
    loops,
    repeatedPairs: rows > 2 && pairs.size * 2 <= rows,
    oneHub: !areNamed && rows > 2 && fewest === 1,
    fractions: hasFractions(source) || hasFractions(target),
    unlike: areUnlike(source, target),
    times: areTimes(source) && areTimes(target),
  });
  return pros + cons;
}

function doubtsAboutEnds([source, target]: Ends, free: readonly Column[], { sure, header, body }: ListTable): Doubt[] {
  const couldBeEnd = (column: Column): boolean =>
    holdsWords(column) || (column.numeric && source.numeric && !sure && column.index < source.index);
  const doubts: Doubt[] = [];
  const rows = source.values.length;
  // Two columns with no name in common may be a site and a fact about it, such as its country.
  if (free.some(couldBeEnd) || (header && rows > 2 && holdsWords(target) && overlap(source, target) === 0))
    doubts.push({ message: `the two ends are taken from ${nameOfColumn(source)} and ${nameOfColumn(target)}.` });
  if (hasFractions(source) || hasFractions(target) || areUnlike(source, target))
    doubts.push({ message: 'numbers are taken as the names of sites.', instead: ['Read as sites', { kind: 'sites' }] });
  else if (target.numeric && hardlyMeet(rows, variety(source, target)))
    doubts.push(
      doubt(
        `each row is read as a link, though ${meet([source, target]) ? 'few' : 'no two'} of them meet.`,
        'Read as sites',
        { kind: 'sites' },
      ),
    );
  const [{ line, cells } = { line: 0, cells: [] }] = body;
  if (!header && cells.length === 2 && body.length > 2 && String(cells[1]) === String(body.length - 1)) {
    const message = 'it is read as a link, though it could count the sites and the links.';
    doubts.push({ line, message, instead: ['Skip it', { headerRow: line }] });
  }
  return doubts;
}

/** Beside "s_city" and "e_city", "s_pop" describes a site, and not the pair. */
function withoutFactsOfEnds(columns: readonly Column[], ends: Ends): readonly Column[] {
  const [first, second] = ends.map(({ heading }) => tokensOf(heading));
  if (first.length < 2 && !says(ends[0].heading, 'source')) return columns;
  const marks = [first.filter((token) => !second.includes(token)), second.filter((token) => !first.includes(token))];
  const marked = (end: number): Column[] =>
    columns.filter(({ heading }) => {
      const bears = marks.map((own) => tokensOf(heading).some((token) => own.includes(token)));
      return bears[end] && !bears[1 - end];
    });
  const facts = [marked(0), marked(1)];
  return facts.some((own) => own.length === 0) ? columns : columns.filter((column) => !facts.flat().includes(column));
}

/** Where each end is followed by its own number, as in airlines' routes, so may other names be. Flags are no costs either. */
function withoutCodes(free: readonly Column[], ends: Ends, all: readonly Column[]): readonly Column[] {
  const isCode = (column: Column): boolean => {
    const name = all[column.index - 1] as Column | undefined;
    if (!name || !holdsWords(name) || !column.numeric || hasFractions(column)) return false;
    return new Set(column.cells.map((cell, row) => `${cell}\n${name.cells[row]}`)).size === variety(name);
  };
  const hasCodes = ends.every((end) => free.some((column) => column.index === end.index + 1 && isCode(column)));
  return hasCodes ? free.filter((column) => !isCode(column) && shareOf(column, (value) => value === '0') < 0.9) : free;
}

function kindOf(
  rest: readonly Column[],
  source: Column | undefined,
  { chosen }: ListTable,
  { corrections, role, label, knownNetwork, isWholeNetwork }: Expectations,
  isDrawn: boolean,
): { kind: 'links' | 'demands'; doubts: Doubt[] } {
  const plainly = (kind: 'links' | 'demands') => ({ kind, doubts: [] });
  if (corrections.kind === 'links' || corrections.kind === 'demands') return plainly(corrections.kind);
  if (role === 'demands' || chosen.volume) return plainly('demands');
  const has = (topic: Topic): boolean => headed(rest, topic).length > 0;
  const hasAttributeOf = (kind: 'links' | 'demands'): boolean =>
    rest.some(({ heading }) => isAttributeColumn(heading, kind));
  if (isDrawn || chosen.cost || hasAttributeOf('links') || rest.some(({ heading }) => /^cost$/i.test(heading)))
    return plainly('links');
  const byHeadings = has('cost') ? 'links' : has('volume') ? 'demands' : undefined;
  const hint = hasAttributeOf('demands') ? 'demands' : (hintOf(label) ?? byHeadings);
  if (hint === 'demands' && isWholeNetwork) return { kind: 'links', doubts: [despiteHint('demands')] };
  if (hint || isWholeNetwork) return plainly(hint ?? 'links');
  if (/^orig/i.test(source?.heading ?? '') && knownNetwork.accompanied) return plainly('demands');
  if (!knownNetwork.hasLinks || rest.some(({ numeric, heading }) => numeric && heading === '')) return plainly('links');
  const message = 'it is taken as demands, since it names no costs and there are links already.';
  return { kind: 'demands', doubts: [{ message, instead: ['Read as links', { kind: 'links' }] }] };
}
