import type { Highs } from 'highs';
import { formatNumber } from '../../wording';
import { improve } from '../auto/improve';
import { DualAscent } from '../bound/dual-ascent';
import { forestBound } from '../bound/forest-bound';
import { MOST_OPTIONS } from '../bound/lower-bound';
import { relax } from '../bound/relax';
import { optionCount, type Relaxation, type Work } from '../bound/relaxation';
import type { Problem, Selection } from '../problem';
import type { SearchContext, Steps } from '../search';
import { branchAndBound } from './branch-and-bound';
import { highsSolver } from './highs';
import { Incumbent } from './incumbent';
import { ruleOut } from './rule-out';
import { tooLarge } from './too-large';

/**
 * Auto's search runs before the bound, and again from what the bound pays for: for iterations, or a share of the time.
 */
const FIRST_SEARCH = { iterations: 150, shareOfTime: 0.1 };
const SECOND_SEARCH = { iterations: 600, shareOfTime: 0.15 };

/** The bound begins again on what is left, once that is at most this part of what it has. */
const WORTH_A_NEW_BOUND = 0.75;

/** After its first round the bound seldom gains more than this, and each round leaves a quarter as much to gain. */
const MOST_LEFT_TO_GAIN = 0.08;

/** Each option is a variable and up to three rows. Proofs end far below this size, and memory runs short above it. */
const MOST_OPTIONS_FOR_HIGHS = 250_000;

type Pausing<Result> = Generator<'pause', Result, undefined>;

export async function exact(context: SearchContext): Promise<Steps> {
  return prove(await highsSolver(), context);
}

/** `solve` ends it at whichever pause the bound meets the design. */
function* prove(solver: Highs, context: SearchContext): Steps {
  const { problem } = context;
  const incumbent = new Incumbent(context);
  context.bounded(yield* pausing(forestBound(problem)));
  const whole = yield* pausing(relax(problem, { ...MOST_OPTIONS, part: 0 }));
  if (!whole.isWhole)
    throw tooLarge(
      problem.siteCount,
      problem.origin.length,
      `have more than ${formatNumber(MOST_OPTIONS.whole)} route choices`,
    );

  yield* search(context, incumbent, FIRST_SEARCH, context.start);
  const ascent = new DualAscent(whole);
  yield* runRound(ascent, incumbent);
  yield* search(context, incumbent, SECOND_SEARCH, ascent.paidInFull());

  function* narrowAndBranch(): Pausing<void> {
    const left = yield* narrow(problem, ascent, incumbent);
    context.flush();
    branchAndBound(solver, context, left, incumbent);
    yield 'pause';
  }
  // Without a design to beat, the first pass only looks for one.
  const hadDesign = incumbent.price < Infinity;
  yield* narrowAndBranch();
  if (!hadDesign && incumbent.price < Infinity) yield* narrowAndBranch();
}

function* search(
  context: SearchContext,
  incumbent: Incumbent,
  { iterations, shareOfTime }: typeof FIRST_SEARCH,
  start?: Selection,
): Pausing<void> {
  const lastSecond = context.seconds() + shareOfTime * (context.stop.seconds ?? Infinity);
  const steps = improve({
    ...context,
    start,
    found: (selection) => incumbent.offer(selection),
  });
  let done = 0;
  for (const step of steps) {
    yield 'pause';
    if (step === 'iteration' && (++done >= iterations || context.seconds() >= lastSecond)) return;
  }
}

/** Raises the bound, and after each round rules out what no cheaper design can use. Returns what is left for HiGHS. */
function* narrow(problem: Problem, ascent: DualAscent, incumbent: Incumbent): Pausing<Relaxation> {
  for (;;) {
    const left = yield* pausing(ruleOut(ascent.sharing, incumbent.price));
    const options = optionCount(left);
    if (options < WORTH_A_NEW_BOUND * optionCount(ascent.sharing.relaxation)) {
      ascent = new DualAscent(left);
    } else if (options > MOST_OPTIONS_FOR_HIGHS && !mayYetClose(ascent, incumbent)) {
      const limit = formatNumber(MOST_OPTIONS_FOR_HIGHS);
      throw tooLarge(
        problem.siteCount,
        problem.origin.length,
        `leave ${formatNumber(options)} route choices open, and the limit is ${limit}`,
      );
    } else if (ascent.isOver) return left;
    yield* runRound(ascent, incumbent);
  }
}

function mayYetClose({ isOver, rounds, price }: DualAscent, incumbent: Incumbent): boolean {
  return !isOver && price >= (1 - MOST_LEFT_TO_GAIN / 4 ** (rounds - 1)) * incumbent.price;
}

function* runRound(ascent: DualAscent, incumbent: Incumbent): Pausing<void> {
  const work = ascent.nextRound();
  for (let isDone = false; !isDone;) {
    isDone = work.next().done ?? false;
    incumbent.boundCheaper(ascent.price);
    yield 'pause';
  }
}

function* pausing<Result>(work: Work<Result>): Pausing<Result> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    yield 'pause';
  }
}
