import { describeConditions, describeMethod } from '../../../core/study/conditions';
import { isPartial, withRuns } from '../../../core/study/study';
import { raceTable, summaryTable } from '../../../core/study/tables';
import { thesisTables, winsTable } from '../../../core/study/thesis-tables';
import { conclusionOf, findingsOf, remarksOf } from '../../../core/study/verdicts';
import { tableLines } from '../../terminal/table-lines';
import type { ComparisonResult } from './runs';

export function comparisonLines({ chapters, plan: { stop } }: ComparisonResult): string[] {
  const studies = chapters.map(({ study }) => study);
  const [first] = studies;
  const races = studies.flatMap((study) => {
    if (stop.target === undefined || withRuns(study).length === 0) return [];
    const table = raceTable(study, stop.target);
    return tableLines({ ...table, title: `${study.name}: ${table.title}` });
  });
  if (studies.length > 1) {
    // They differ only where the comparison was cut short.
    const conditions = studies.map(describeConditions);
    const isAlike = !studies.some(isPartial);
    const named = conditions.flatMap((text, index) => (text ? `${studies[index].name}: ${text}` : []));
    return [...thesisTables(studies).flatMap(tableLines), ...races, ...(isAlike ? [conditions[0]] : named)];
  }

  const summary = summaryTable(first);
  const conclusion = conclusionOf(first);
  const verdicts = findingsOf(first).map(({ headline, detail }) => `${headline} ${detail}`);
  return [
    ...tableLines({
      ...summary,
      title: `${first.name}: ${summary.title}`,
      note: [summary.note, ...remarksOf(first)].join('\n'),
    }),
    ...(conclusion || verdicts.length > 0
      ? [
          'Verdicts',
          ...(conclusion ? [conclusion] : []),
          ...verdicts,
          describeMethod(first),
          '',
          ...tableLines(winsTable(studies)),
        ]
      : []),
    ...races,
    describeConditions(first),
  ];
}
