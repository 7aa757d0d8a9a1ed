/** Exact, where designs choose their routes: Auto finds a design, and HiGHS looks for a cheaper one until there is none. */
import type { Highs } from 'highs';
import type { Layout } from '../../design/design';
import { evaluateDesign } from '../../design/evaluation';
import { createDesign } from '../../design/pricing';
import { cheapestIsShortest } from '../../network/lengths';
import { chosen } from '../../network/requirements';
import { diversityKinds } from '../../network/risks';
import { formatNumber } from '../../wording';
import { highsSolver, runHighs } from '../exact/highs';
import { tooLarge } from '../exact/too-large';
import type { Steps } from '../search';
import { auto } from '../traffic';
import type { TrafficContext } from '../traffic/context';
import { layoutOf, planOf, type Plan } from '../traffic/plan';
import { listChoices, MOST_ROUTINGS, type Scope } from './choices';
import { modelOf, type DesignModel } from './model';

/** Auto runs until it ends by itself, or for this share of the time limit. */
const SEARCH_SHARE = 0.2;

/** HiGHS works to tolerances: costs that differ by less than this share are the same, and its bounds are lowered by it. */
const MARGIN = 1e-8;

export async function exact(context: TrafficContext): Promise<Steps> {
  return prove(await highsSolver(), context, fullestModel(context));
}

function* prove(
  highs: Highs,
  context: TrafficContext,
  { model, strengthen, layoutOf: layoutFrom }: DesignModel,
): Steps {
  const { network, problem, stop } = context;
  let best = Infinity;
  const offer = (layout: Layout): void => {
    const design = createDesign(network, layout);
    if (design.cost >= best || !evaluateDesign(network, design).isValid) return;
    context.found((best = design.cost), () => planOf(network, problem, design));
  };
  const first = yield* search(context);
  if (first) offer(layoutOf(network, problem, first));
  context.flush();
  strengthen(highs, () => context.seconds() > 2 * SEARCH_SHARE * (stop.seconds ?? Infinity));

  const inModel = (cost: number): number => cost - problem.fixedCost;
  const { isEmpty, isOptimal, bound } = runHighs(highs, model.data(), context, {
    below: best < Infinity ? inModel(best * (1 - MARGIN)) : undefined,
    hasCuts: true,
    solved: (values) => offer(layoutFrom(values)),
    bounded: (least) => context.bounded(Math.min(best * (1 - MARGIN), (least + problem.fixedCost) * (1 - MARGIN))),
    ...(stop.target !== undefined && { enough: inModel(stop.target) }),
  });
  // A model that leaves rules out has every design among its solutions, so this holds for it too.
  if (isEmpty || (isOptimal && bound >= inModel(best * (1 - 2 * MARGIN)))) context.bounded(best);
  yield 'pause';
}

function* search(context: TrafficContext): Generator<'pause', Plan | undefined, undefined> {
  const lastSecond = SEARCH_SHARE * (context.stop.seconds ?? Infinity);
  let latest: (() => Plan) | undefined;
  let hasAttempt = false;
  const steps = auto({
    ...context,
    stop: {},
    advanced: () => undefined,
    found(cost, plan) {
      latest = plan;
      context.found(cost, plan);
    },
  });
  for (const step of steps) {
    yield 'pause';
    hasAttempt ||= step === 'iteration';
    if (hasAttempt && context.seconds() >= lastSecond) break;
  }
  return latest?.();
}

/**
 * All the rules where their choices can be listed. Otherwise a looser problem, whose optimum is a bound: links on their
 * cheapest paths, which survive no more than the failure of a link or a hub.
 */
export function fullestModel({ network, problem }: Pick<TrafficContext, 'network' | 'problem'>): DesignModel {
  const pathsMatter = problem.spans.length > 0;
  const diversity = chosen(network, 'diversity');
  const whole: Scope = { kinds: diversityKinds(network), triesAllPaths: pathsMatter, measuresLengths: true };
  const looser: Scope = {
    // Where whole sites fail, no link is sized for a hub's failure as such.
    kinds: diversity === 'site' ? ['link'] : ['hub', 'link'],
    triesAllPaths: false,
    measuresLengths: !pathsMatter || cheapestIsShortest(network),
  };
  const choices =
    listChoices(network, whole) ?? (pathsMatter || diversity !== 'link' ? listChoices(network, looser) : undefined);
  const model = choices && modelOf(network, choices);
  if (model) return model;
  const why = choices
    ? 'leave a link too many sizes to choose from'
    : `have more than ${formatNumber(MOST_ROUTINGS)} choices of routes`;
  throw tooLarge(problem.siteCount, problem.demands.length, why);
}
