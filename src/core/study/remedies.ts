/** Where the requirements leave no design: the least changes that give one, each tried with a short search. */
import type { Design } from '../design/design';
import { evaluateDesign } from '../design/evaluation';
import { REQUIREMENTS, type RequirementKey } from '../network/attributes';
import { candidatesOf } from '../network/candidates';
import { diagnose } from '../network/diagnosis';
import { isTighter, loosened, looseningsFor, loosenTo, type Loosening } from '../network/loosening';
import type { Network } from '../network/network';
import { chosen, isRequired, required, type Violation } from '../network/requirements';
import { createRequest } from '../runs/request';
import { roundedUp } from '../wording';

/** Changes that together gave a design. */
export type Remedy = readonly Loosening[];

export interface Trials {
  /** Runs `TRIAL_REQUEST`. */
  solve(network: Network): Promise<Design | null>;
  /** From then on nothing more is tried, and what has worked so far is the answer. */
  isOver(): boolean;
}

/** Any design will do, so the target is met by the first. */
export const TRIAL_REQUEST = createRequest('auto', { stop: { iterations: 10, seconds: 1, target: Number.MAX_VALUE } });

/** Those that can leave a network without a design, with the value that asks least. */
const LOOSEST = {
  maxHubs: Infinity,
  maxPorts: Infinity,
  maxDetour: Infinity,
  maxRouteLength: Infinity,
  maxLoad: Infinity,
  maxTransit: Infinity,
  maxUtilisation: 100,
  minRoutes: 1,
  maxHops: 3,
} satisfies Partial<Record<RequirementKey, number>>;

const MOST_HALVINGS = 5;

/** Changing more rows than this is no narrower than changing the network. */
const MOST_ROWS = 8;

/** On a larger network a short search says little, and merely setting one up takes seconds. */
export function canTryRemedies({ sites, demands }: Network): boolean {
  return sites.length <= 300 && demands.length <= 10_000;
}

/** The narrowest come first. It is empty where nothing that was tried gave a design. */
export async function findRemedies(network: Network, reasons: readonly Violation[], trials: Trials): Promise<Remedy[]> {
  const attempt = async (changes: Remedy): Promise<Design | null> => {
    const edited = loosened(network, changes);
    return trials.isOver() || diagnose(edited).length > 0 ? null : trials.solve(edited);
  };
  const [narrow, wide]: Remedy[][] = [[], []];
  const atFault = looseningsFor(network, reasons, true).filter(isNarrow);
  if (atFault.length > 0 && (await attempt(atFault))) narrow.push(atFault);

  const working: [Loosening, Design][] = [];
  for (const lift of liftsOf(network)) {
    const design = await attempt([lift]);
    if (design) working.push([lift, design]);
  }
  for (const [lift, design] of working) {
    const least = await tightened(network, lift, design, attempt);
    wide.push([least.loosening]);
    const atRows = neededBy(network, least.design, true);
    if (narrow.length === 0 && atRows.length > 0 && atRows.every(isNarrow)) narrow.push(atRows);
  }
  if (wide.length + narrow.length === 0) wide.push(...(await together(network, attempt)));
  const remedies = [...narrow, ...wide].filter((remedy) => remedy.length > 0);
  return [...new Map(remedies.map((remedy) => [JSON.stringify(remedy), remedy])).values()];
}

type Attempt = (changes: Remedy) => Promise<Design | null>;

function isNarrow(loosening: Loosening): boolean {
  return 'rows' in loosening && !('isForAll' in loosening && loosening.isForAll) && loosening.rows.length <= MOST_ROWS;
}

/** Each requirement in force, loosened as far as it goes. A third link in a route may help too. */
function liftsOf(network: Network): Loosening[] {
  const keys = (Object.keys(LOOSEST) as (keyof typeof LOOSEST)[]).filter(
    (key) => key === 'maxHops' || isRequired(network, key),
  );
  const numeric = keys.map((key) => loosenTo(network, key, LOOSEST[key]));
  const unbuilt = candidatesOf(network).mustBuild.map(({ source, target }) => [source, target]);
  const diversity = chosen(network, 'diversity');
  return [
    ...numeric.filter((lift) => 'isForAll' in lift && (lift.isForAll || lift.rows.length > 0)),
    ...(unbuilt.length > 0 ? [{ key: 'mustBuild', rows: unbuilt } as const] : []),
    ...(diversity === 'link' ? [] : [{ key: 'diversity', value: 'link' } as const]),
  ];
}

/** What the network must give up for this design. The design is the proof that it works. */
function neededBy(network: Network, design: Design, isForRows = false): Remedy {
  const changes = looseningsFor(network, evaluateDesign(network, design).violations, isForRows);
  return evaluateDesign(loosened(network, changes), design).isValid ? changes : [];
}

/** Halves the way between the network's own value, which gave no design, and the tightest that is known to give one. */
async function tightened(
  network: Network,
  lift: Loosening,
  design: Design,
  attempt: Attempt,
): Promise<{ loosening: Loosening; design: Design }> {
  const reached = (found: Design, otherwise: Loosening): Loosening =>
    neededBy(network, found).find(({ key }) => key === lift.key) ?? otherwise;
  let least = { loosening: reached(design, lift), design };
  if (lift.key === 'mustBuild') return least;
  if (lift.key === 'diversity') {
    const milder = { key: 'diversity', value: 'span' } as const;
    const found = chosen(network, 'diversity') === 'site' && (await attempt([milder]));
    return found ? { loosening: milder, design: found } : least;
  }

  const { key } = lift;
  const isWhole = 'integer' in REQUIREMENTS[key].range;
  const own = [...network.sites, ...network.links, ...network.demands].flatMap((row) =>
    key in row ? required(network, key, row) : [],
  );
  let tooTight = own.reduce(
    (tightest, value) => (isTighter(key, value, tightest) ? value : tightest),
    required(network, key),
  );
  for (let step = 0; step < MOST_HALVINGS && typeof Reflect.get(least.loosening, 'value') === 'number'; step++) {
    const enough: number = Reflect.get(least.loosening, 'value');
    const value = isWhole ? Math.floor((tooTight + enough) / 2) : roundedUp((tooTight + enough) / 2);
    if (!isTighter(key, tooTight, value) || !isTighter(key, value, enough)) break;
    const trial = loosenTo(network, key, value);
    const found = await attempt([trial]);
    if (found) least = { loosening: reached(found, trial), design: found };
    else tooTight = value;
  }
  return least;
}

/** Where no one change is enough: lifts them all, and then takes back each that a design can do without. */
async function together(network: Network, attempt: Attempt): Promise<Remedy[]> {
  let lifts = liftsOf(network);
  let design = lifts.length > 1 ? await attempt(lifts) : null;
  for (const lift of design ? lifts.toReversed() : []) {
    const fewer = lifts.filter((other) => other !== lift);
    const found = fewer.length > 1 ? await attempt(fewer) : null;
    if (found) [lifts, design] = [fewer, found];
  }
  if (!design) return [];
  const least = neededBy(network, design);
  return [least.length > 0 ? least : lifts];
}
