import type { ZodType } from 'zod';
import { InputError, messageOf } from '../input-error';
import { firstFault } from '../design/evaluation';
import { ignoresRules } from '../runs/algorithms';
import { checkNetwork } from '../network/check-network';
import { checkRequest } from '../runs/request';
import { claimOf } from '../study/draft';
import { checkBelongs, type Claim } from '../study/scenario';
import { counted } from '../wording';
import { markFor, markOf, PROJECT_MARK, RUN_MARK } from './file-marks';
import type { Project, ProjectDraft, ProjectRun, ProjectScenario } from './project';
import { furtherRunSchema, projectFileSchema, runFileSchema } from './project-schema';
import { megabytes, READ_LIMITS } from './read/limits';
import { changesBackwards, revisionsFrom } from './revision-changes';
import { jsonBytes } from './write/json-text';

/** Refuses a project that could not be read back: it would pass for a backup, and be none. */
export function writeProject(project: Project): Uint8Array {
  const { name, revisions, comparisons, runs, scenarios = [], draft, draftSteps = [] } = project;
  const network = revisions[revisions.length - 1];
  const earlierRevisions = changesBackwards(revisions);
  try {
    const bytes = jsonBytes({
      ...markFor(PROJECT_MARK, revisions, { runs, scenarios, draft }),
      name,
      network,
      earlierRevisions,
      comparisons,
      runs,
      ...(scenarios.length > 0 && { scenarios }),
      ...(draft && { draft }),
      ...(draft && draftSteps.length > 0 && { draftSteps }),
    });
    if (bytes.length <= READ_LIMITS.fileBytes) return bytes;
  } catch (error) {
    // The text is longer than a string can be.
    if (!(error instanceof RangeError)) throw error;
  }
  throw new InputError(
    `With ${counted(runs.length, 'run')}, this project is larger than the ${megabytes(READ_LIMITS.fileBytes)} that ` +
      'Twopath can read back, so it was not written. Delete some runs, or export a duplicate of the network, which ' +
      'has none. To keep everything, copy the data folder.',
  );
}

/** Checks a parsed project file or run file from end to end. A run file is a project with one run. */
export function readProject(document: unknown, fileName: string): Project {
  const mark = markOf(document);
  if (!mark) throw new InputError(`${fileName} is not a Twopath project or run.`);
  const { version } = document as { version?: unknown };
  if (typeof version === 'number' && version > mark.version) {
    throw new InputError(
      `${fileName} was written by a newer version of Twopath (file version ${version}; this one reads up to ` +
        `${mark.version}). Update Twopath to open it.`,
    );
  }
  return within(`${fileName} is damaged`, () => {
    if (!Number.isInteger(version) || Number(version) < 1) throw new InputError('it has no valid version.');
    const project = mark === RUN_MARK ? parseRun(document) : parseProject(document);
    project.revisions.forEach((network, i) => within(`revision ${i + 1}`, () => checkNetwork(network)));
    project.runs.forEach((run, i) => within(`run ${i + 1}`, () => checkRun(project, run)));
    project.scenarios?.forEach((each, i) => within(`scenario ${i + 1}`, () => checkScenario(project, each)));
    within('the design on screen', () => checkDraft(project, project.draft));
    project.draftSteps?.forEach(({ before }, i) => within(`undo step ${i + 1}`, () => checkDraft(project, before)));
    return project;
  });
}

/** The run of a run file whose `network` member is known to be that of one already read. Only the run is checked. */
export function readFurtherRun(document: unknown, known: Project): ProjectRun {
  const run = { ...parse(furtherRunSchema, document).run, revision: 0 };
  checkRun(known, run);
  return run;
}

function parseRun(document: unknown): Project {
  const { name, network, run } = parse(runFileSchema, document);
  return { name, revisions: [network], comparisons: [], runs: [{ ...run, revision: 0 }] };
}

function parseProject(document: unknown): Project {
  const { network, earlierRevisions, ...rest } = parse(projectFileSchema, document);
  const revisions = within('earlierRevisions', () => revisionsFrom(network, earlierRevisions));
  return { ...rest, revisions };
}

function parse<Shape>(schema: ZodType<Shape>, document: unknown): Shape {
  const { data, error } = schema.safeParse(document);
  if (!error) return data;
  const [{ path, message }] = error.issues;
  const place = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`)).join('');
  throw new InputError(`${place.slice(1)}: ${message}.`);
}

function checkRun({ revisions, comparisons }: Project, { revision, comparison, request, solution }: ProjectRun): void {
  if (revision >= revisions.length) throw new InputError('its network is not in the file.');
  if (comparison && !comparisons[comparison.index]?.plan.entries[comparison.entry])
    throw new InputError('its comparison is not in the file.');
  checkRequest(request);
  const fault = firstFault(revisions[revision], solution.design, ignoresRules(request.algorithm, revisions[revision]));
  if (fault) throw new InputError(fault.message);
  checkBound(solution);
}

function checkScenario(
  { revisions }: Project,
  scenario: Pick<ProjectScenario, 'revision' | 'design' | keyof Claim>,
): void {
  if (scenario.revision >= revisions.length) throw new InputError('its network is not in the file.');
  checkBelongs(revisions[scenario.revision], scenario.design);
  checkBound(scenario);
}

function checkDraft(project: Project, draft?: ProjectDraft): void {
  if (!draft) return;
  if ('origin' in draft) checkScenario(project, { ...draft, ...claimOf(draft.origin) });
  else if (draft.run >= project.runs.length) throw new InputError('its run is not in the file.');
}

function checkBound({ design, lowerBound, optimal }: Pick<ProjectScenario, 'design' | 'lowerBound' | 'optimal'>): void {
  if (optimal && lowerBound !== design.cost) throw new InputError('it is marked optimal without a bound to prove it.');
  if ((lowerBound ?? 0) > design.cost) throw new InputError('its lower bound is above its cost.');
}

function within<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new InputError(`${place}: ${messageOf(error)}`, { cause: error });
  }
}
