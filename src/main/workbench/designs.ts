import { randomUUID } from 'node:crypto';
import type { Handlers } from '../../contract';
import { MOST_DESIGN_FILE_BYTES, type designCalls, type ScenarioSummary } from '../../contract/designs';
import { megabytes } from '../../core/formats/read/limits';
import { InputError } from '../../core/input-error';
import { createRequest } from '../../core/runs/request';
import { breachesOf } from '../../core/study/breaches';
import { findRemedies, TRIAL_REQUEST } from '../../core/study/remedies';
import { claimOfRun, type ScenarioRecord } from '../../core/study/scenario';
import type { Context } from './context';
import { asShown } from './drafts';
import type { Scheduler } from './scheduler';
import { checkSentDesign, prepareRuns } from './solvable';

export function keepScenario(
  context: Context,
  revisionId: number,
  record: Omit<ScenarioRecord, 'uid' | 'createdAt'>,
): ScenarioSummary {
  const { networks, revisions } = context.store;
  networks.checkNotDeleted(revisions.networkIdOf(revisionId));
  const kept = context.store.scenarios.add(revisionId, {
    ...record,
    uid: randomUUID(),
    createdAt: new Date().toISOString(),
  });
  context.emit({ type: 'scenarios' });
  return kept;
}

const SECONDS_FOR_REMEDIES = 20;

export function designHandlers(context: Context, scheduler: Scheduler): Handlers<keyof typeof designCalls> {
  let latestRemedies = 0;
  return {
    async 'designs.readLinks'({ revisionId, file: { name, base64 } }) {
      const bytes = Buffer.from(base64, 'base64');
      if (bytes.length > MOST_DESIGN_FILE_BYTES)
        throw new InputError(`${name}: a design's file may have at most ${megabytes(MOST_DESIGN_FILE_BYTES)}.`);
      const { readDesignLinks } = await import('../../core/formats/read/design-links');
      return readDesignLinks(context.store.revisions.load(revisionId), { name, bytes });
    },
    async 'designs.starCost'({ revisionId }) {
      const { revisions } = context.store;
      const [network, request] = [revisions.load(revisionId), createRequest('star')];
      await prepareRuns(context, network, [request]);
      const { design } = await scheduler.solveUnrecorded(revisions.networkIdOf(revisionId), network, request);
      if (!design) throw new InputError('This network has no star.');
      return { cost: design.cost, breaches: breachesOf(network, design) };
    },
    'designs.remedies'({ revisionId, reasons }) {
      const { revisions } = context.store;
      const [networkId, turn, began] = [revisions.networkIdOf(revisionId), ++latestRemedies, performance.now()];
      return findRemedies(revisions.load(revisionId), reasons, {
        solve: async (network) => (await scheduler.solveUnrecorded(networkId, network, TRIAL_REQUEST)).design,
        isOver: () => turn !== latestRemedies || performance.now() - began > 1000 * SECONDS_FOR_REMEDIES,
      });
    },

    async 'scenarios.keepShown'({ name, ...asked }) {
      const { revisionId, design, source, lowerBound, optimal } = await asShown(
        context,
        asked.design,
        asked.revisionId,
      );
      return keepScenario(context, revisionId, { name, source, design, lowerBound, optimal });
    },
    'scenarios.keepRun'({ name, runId }) {
      const run = context.store.history.get(runId);
      if (!run.design) throw new InputError('This run has no design to keep.');
      return keepScenario(context, run.revisionId, { name, design: run.design, ...claimOfRun(run) });
    },
    async 'scenarios.keepDesign'({ name, revisionId, design, source }) {
      const network = context.store.revisions.load(revisionId);
      await checkSentDesign(context, network, design);
      return keepScenario(context, revisionId, { name, source, design, lowerBound: null, optimal: false });
    },
    'scenarios.list': ({ networkId }) => context.store.scenarios.list(networkId),
    'scenarios.get': ({ scenarioId }) => context.store.scenarios.get(scenarioId),
    'scenarios.rename'({ scenarioId, name }) {
      context.store.scenarios.rename(scenarioId, name);
      context.emit({ type: 'scenarios' });
      return null;
    },
    'scenarios.delete'({ scenarioId }) {
      context.store.scenarios.delete(scenarioId);
      context.emit({ type: 'scenarios' });
      return null;
    },
  };
}
