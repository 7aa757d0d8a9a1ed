/** The appendix: what is proved of a design, how it was made, and how to make or check it again. */
import type { Placed } from '../../design/align-sites';
import { formatPrice } from '../../design/decision/phrases';
import { evaluateDesign } from '../../design/evaluation';
import { formatBound } from '../../figures';
import { safeFileStem } from '../../formats/write/file-names';
import { costUnit } from '../../network/units';
import { ALGORITHMS } from '../../runs/algorithms';
import { describeOptimality, hasWideGap, type Bounded } from '../../runs/optimality';
import type { RunRecord } from '../../runs/run';
import type { Claim, DesignSource } from '../../study/scenario';
import { counted, formatNumber, formatSeconds } from '../../wording';
import { html, type Markup } from '../markup';

export function boundPart({ network, design }: Placed, bound?: Omit<Bounded, 'cost'>): Markup {
  const bounded = bound && { ...bound, cost: design.cost };
  const optimality = bounded && describeOptimality(bounded);
  // A bound holds for the designs that meet the requirements, and says nothing of one that does not.
  if (!optimality || !evaluateDesign(network, design).isValid)
    return html`<p>No lower bound is known for this design, so a cheaper one may exist.</p>`;
  if (bounded.optimal) return html`<p>No. It is proved optimal: no design that meets the requirements costs less.</p>`;
  const [least, cost] = [formatBound(bounded.lowerBound ?? 0, costUnit(network)), formatPrice(network, design.cost)];
  return html`<p>
    It costs ${cost}, and it is proved that no design costs less than ${least}.
    ${
      hasWideGap(bounded)
        ? 'That proof is loose: the cheapest design may well cost far more than this bound.'
        : `So it is ${optimality}.`
    }
  </p>`;
}

/** `typed` are the words of the command that made the run, if one did. */
export function repeatPart(name: string, run?: RunRecord, typed?: readonly string[], claim?: Claim): Markup {
  const stem = safeFileStem(name).replace(/^-/, './-');
  const project = `${stem}.twopath`;
  const exported = 'Export the network from the window as a Twopath project';
  if (!run) {
    return html`<p>
        ${madeWithoutRun(claim?.source)} ${exported}, and the design as an edge list. This command then checks and
        prices it again:
      </p>
      ${commandPart(['verify', project, `${stem}.links.csv`])}`;
  }

  const { request, solution, machine, solverVersion, startedAt, start, choices } = run;
  const { label, seeded, supports } = ALGORITHMS[request.algorithm];
  const facts = [
    `${label} (solver version ${solverVersion}${seeded ? `, seed ${request.seed}` : ''}) made this design on ${longDate(new Date(startedAt))},`,
    `in ${counted(solution.iterations, 'iteration')} and ${formatSeconds(solution.seconds)},`,
    `with ${counted(request.jobs, 'process', 'processes')} on ${machine.cpu}.`,
    choices &&
      `It completed a design that was edited by hand, with ${counted(choices.added.length, 'link')} added and ${formatNumber(choices.dropped.length)} dropped.`,
    solution.ending === 'stopped' && 'It was stopped early.',
    supports.length === 0 && 'This algorithm takes no account of requirements.',
  ];
  const fromStart =
    'It began from an earlier design, which this command lacks. History in the window repeats it whole.';
  return html`<p>${facts.filter(Boolean).join(' ')}</p>
    <p>${typed ? 'With the same files, run:' : `${exported}, and run:`}</p>
    ${commandPart(typed ?? ['solve', project, ...flagsOf(run)])}
    <p>
      ${
        (start ?? choices) && !typed
          ? fromStart
          : givesSameDesign(run)
            ? 'The same version of the solver gives the same design again.'
            : 'How far this run got depended on the clock, so a repeat may give another design.'
      }
    </p>`;
}

function madeWithoutRun(source?: DesignSource): string {
  if (source === undefined || source === 'hand' || source === 'file') {
    const how = source
      ? { hand: 'edited by hand', file: 'read from a file' }[source]
      : 'edited by hand or read from a file';
    return `No solver made this design as it stands: it was ${how}.`;
  }
  const made =
    source === 'repair'
      ? 'This design was edited by hand and repaired'
      : `${ALGORITHMS[source].label} made this design`;
  return `${made}, and it was kept as a scenario.`;
}

export function longDate(date: Date): string {
  return date.toLocaleDateString('en-GB', { dateStyle: 'long' });
}

function flagsOf({ request }: RunRecord): string[] {
  const { algorithm, seed, jobs, stop, parameters } = request;
  const { seeded, parallel } = ALGORITHMS[algorithm];
  const values = {
    algorithm,
    seed: seeded ? seed : undefined,
    jobs: parallel ? jobs : undefined,
    iterations: stop.iterations,
    timeLimit: stop.seconds,
    target: stop.target,
    ...parameters,
  };
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`, String(value)],
  );
}

/** Auto, the one algorithm that uses several processes, also sets itself a time limit unless it is given iterations. */
function givesSameDesign({ request: { algorithm, jobs, stop }, solution: { ending } }: RunRecord): boolean {
  const isTimed = stop.seconds !== undefined || ending === 'time' || ending === 'stopped';
  return !isTimed && (!ALGORITHMS[algorithm].parallel || (jobs === 1 && stop.iterations !== undefined));
}

function commandPart(words: readonly string[]): Markup {
  // A line that broke inside a flag would be copied wrongly from paper.
  const unbroken = words.map((word) => [' ', html`<span>${shellWord(word)}</span>`]);
  return html`<pre><code>twopath${unbroken}</code></pre>`;
}

/** Double quotes suit every system's shell, but only single ones keep a `$` or a backtick from being run. */
function shellWord(word: string): string {
  if (/^[\p{L}\p{N}_.,:=+/-]+$/u.test(word)) return word;
  return /[$`"!]|\\\\|\\$/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}
