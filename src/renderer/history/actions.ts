import { REPORT_FORMATS } from '../../contract/files';
import type { Run, RunSummary } from '../../contract/runs';
import { describeBreaches } from '../../core/study/breaches';
import { entryLabel } from '../../core/study/labels';
import { MOST_ENTRIES } from '../../core/study/plan';
import { EXPORT_FORMAT_IDS, EXPORT_FORMATS } from '../../core/formats/export-formats';
import { safeFileStem } from '../../core/formats/write/file-names';
import { designSvg } from '../../core/picture/svg/design-svg';
import { ALGORITHMS } from '../../core/runs/algorithms';
import { InputError } from '../../core/input-error';
import { isGeographic, type Network } from '../../core/network/network';
import { toPng } from '../canvas/editing/save-picture';
import { saveCsv } from '../charts/export';
import { countsWhenPicked, groupsOfPicks, shortfallsOfPicks } from '../compare/results/groups';
import { app } from '../state/app.svelte';
import { deliver, saveFile } from '../state/files';
import { call } from '../state/workbench';
import type { MenuItem } from '../ui/menu';
import { browsing } from './browsing.svelte';

export function isUnderWay({ status }: RunSummary): boolean {
  return status === 'queued' || status === 'running';
}

export function labelOf({ request, isRepair }: RunSummary): string {
  return entryLabel(request, isRepair ? ['repair'] : []);
}

export async function comparePicks(): Promise<void> {
  const ticked = [...browsing.picks.values()];
  const picks = ticked.filter(countsWhenPicked);
  if (picks.length < 2) throw new InputError('Tick at least two runs that have finished.');
  const kinds = groupsOfPicks(picks).length;
  if (kinds > MOST_ENTRIES) {
    throw new InputError(
      `These runs are of ${kinds} different algorithms, settings or revisions. At most ${MOST_ENTRIES} fit side by side.`,
    );
  }
  const shortfalls = shortfallsOfPicks(ticked, await call('comparisons.list', {}));
  browsing.tab = picks.length === 2 && picks[0].networkId === picks[1].networkId ? 'changes' : 'summary';
  browsing.opened = { picks, shortfalls };
}

export async function repeatRun(runId: number): Promise<void> {
  browsing.opened = { runId: (await call('runs.repeat', { runId })).id };
}

const PICTURE_SIZE = { width: 1200, height: 800 };

async function savePicture(run: Run, network: Network, format: 'png' | 'svg'): Promise<void> {
  if (!run.design) return;
  const title = `${run.networkName}, run ${run.id}`;
  const { colour } = ALGORITHMS[run.request.algorithm];
  const svg = await designSvg(network, run.design, { ...PICTURE_SIZE, title, colour });
  await saveFile(`${safeFileStem(title)}.${format}`, format === 'svg' ? svg : await toPng(svg));
}

export function exportItems(run: Run, network: Network): MenuItem[] {
  const reports = app.info.host === 'desktop' ? (['html', 'pdf'] as const) : (['html'] as const);
  const files = EXPORT_FORMAT_IDS.filter((format) => format !== 'thesis' && format !== 'project');
  return [
    ...reports.map((format) => ({
      label: REPORT_FORMATS[format].label,
      run: () => deliver(call('files.exportRun', { runId: run.id, format })),
    })),
    { label: 'Picture (PNG)', run: () => savePicture(run, network, 'png') },
    { label: 'Picture (SVG)', run: () => savePicture(run, network, 'svg') },
    ...files.map((format, index) => ({
      label: format === 'json' ? 'Run file (JSON)' : EXPORT_FORMATS[format].label,
      detail: format === 'json' ? 'Can be imported into History' : undefined,
      disabled: EXPORT_FORMATS[format].needsGeography && !isGeographic(network.settings),
      startsGroup: index === 0,
      run: () => deliver(call('files.exportRun', { runId: run.id, format })),
    })),
  ];
}

const COLUMNS: Record<string, (run: RunSummary) => string | number | null> = {
  run: (run) => run.id,
  started: (run) => run.createdAt,
  network: (run) => run.networkName,
  revision: (run) => run.revisionNumber,
  algorithm: labelOf,
  seed: (run) => run.request.seed,
  status: (run) => run.status,
  cost: (run) => run.cost,
  links: (run) => run.linkCount,
  seconds: (run) => run.seconds,
  iterations: (run) => run.iterations,
  note: (run) => run.note,
  breaks: (run) => (run.noDesign ? 'no design' : describeBreaches(run.breaches)),
};

export function exportPicks(): Promise<void> {
  const rows = [...browsing.picks.values()].map((run) => Object.values(COLUMNS).map((cell) => cell(run)));
  return saveCsv('Runs', { columns: Object.keys(COLUMNS), rows });
}
