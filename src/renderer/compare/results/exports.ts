import { runTable } from '../../../core/report/run-table';
import { allOf } from '../../../core/study/labels';
import { isPartial } from '../../../core/study/study';
import { studyDocument } from '../../../core/study/study-document';
import { safeFileStem } from '../../../core/formats/write/file-names';
import { jsonText } from '../../../core/formats/write/json-text';
import { saveCsv } from '../../charts/export';
import { saveFile } from '../../state/files';
import type { MenuItem } from '../../ui/menu';
import type { ShownStudy } from './shown-study.svelte';

/** Each exports what is on screen: the algorithms shown, the target and the seed chosen. */
export function exportItems(shownStudy: ShownStudy): MenuItem[] {
  const { study, whole, target } = shownStudy;
  const hidden = whole.series.filter((series) => !study.series.includes(series)).map(({ label }) => label);
  const warnings = [
    ...(study.shortfalls ?? []),
    ...(hidden.length > 0 ? [`Hidden from this export: ${allOf(hidden)}.`] : []),
  ];
  const complete = !isPartial(study);
  const stem = `${safeFileStem(study.name)} comparison${complete ? '' : ' (partial)'}`;

  async function saveReport(): Promise<void> {
    const { reportHtml } = await import('../../../core/report/study-page');
    const chapter = { study, target, exhibits: await shownStudy.exhibits(), profiles: await shownStudy.profiles() };
    await saveFile(`${stem}.html`, await reportHtml({ chapters: [chapter], warnings, date: new Date() }, document));
  }

  return [
    { label: 'Report (HTML)', detail: 'Every table, chart and design in one page', run: saveReport },
    { label: 'Runs (CSV)', detail: 'One row per run', run: () => saveCsv(stem, runTable([study])) },
    {
      label: 'Statistics (JSON)',
      run: () => saveFile(`${stem}.json`, jsonText({ complete, networks: [studyDocument(study, target)], warnings })),
    },
  ];
}
