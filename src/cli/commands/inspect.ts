import type { Command } from 'commander';
import { COORDINATES, ENCODINGS, FIELDS, FORMATS, idsOf, NUMBER_FORMATS } from '../../core/formats/read/corrections';
import { SEPARATORS, TABLE_KINDS } from '../../core/formats/read/corrections';
import { describeLeftOut, type FileAccount, type Success, type TableAccount } from '../../core/formats/read/reading';
import { candidatesOf } from '../../core/network/candidates';
import { sumDecimals } from '../../core/network/decimals';
import { attributesInUse, describeRequirements } from '../../core/network/requirements';
import { unroutableDemands } from '../../core/network/routes';
import { counted, formatCost, formatNumber, listed } from '../../core/wording';
import { unroutableAdvice } from '../arguments/check-solvable';
import { withFlags } from '../arguments/correction-flags';
import { jsonOption } from '../arguments/flags';
import { addNetworkOptions, loadNetwork, type NetworkOptions } from '../arguments/network-argument';
import { aligned, print, printJson, warn } from '../terminal/output';

type Fact = readonly [label: string, value: string | undefined];

export function addInspectCommand(program: Command): void {
  const command = program
    .command('inspect')
    .description('show what was read, and what is wrong with it')
    .argument('<network>', 'a file, or a thesis instance such as a100-1')
    .addOption(jsonOption());
  addNetworkOptions(command).action(async (argument: string, options: NetworkOptions & { json?: boolean }) => {
    const reading = await loadNetwork(argument, options);
    const problems = unroutableDemands(reading.network).length > 0 ? [unroutableAdvice(reading.network)] : [];
    problems.forEach(warn);
    if (options.json) printJson(document(reading, problems));
    else print(...section(reading.name, networkFacts(reading)), ...reading.files.flatMap(describeFile));
  });
}

function document(reading: Success, problems: readonly string[]): object {
  const { network, files } = reading;
  const { count, unpriced, totalCost } = candidatesOf(network).totals;
  return {
    sites: network.sites.length,
    links: count,
    demands: network.demands.length,
    unroutable: unroutableDemands(network).length,
    totalLinkCost: totalCost,
    totalVolume: sumDecimals(network.demands.map(({ volume = 0 }) => volume)),
    unpriced,
    linkRule: network.settings.linkRule,
    unit: network.settings.unit,
    names: network.sites.map((site) => site.name),
    warnings: [...withFlags(reading), ...problems],
    files: files.map((file) => ({
      ...file,
      excerpt: undefined,
      tables: file.tables.map((table) => ({ ...table, sample: undefined })),
    })),
  };
}

function networkFacts({ network, project }: Success): Fact[] {
  const { sites, demands, settings } = network;
  const candidates = candidatesOf(network);
  const { count, unpriced, totalCost } = candidates.totals;
  const ifAny = (amount: number): string | undefined => (amount > 0 ? formatNumber(amount) : undefined);
  return [
    ['Sites', `${formatNumber(sites.length)} (${listed(sites.map((site) => site.name))})`],
    ['With coordinates', ifAny(sites.filter((site) => site.location).length)],
    ...attributesInUse(network)
      .filter(({ kind, role }) => kind === 'sites' && role !== 'requirement')
      .map(({ label, count }): Fact => [label, ifAny(count)]),
    ['Candidate links', `${formatNumber(count)} (${settings.linkRule})`],
    ['Existing', ifAny(candidates.existing.length)],
    ['Unpriced', ifAny(unpriced)],
    ['Total link cost', formatCost(totalCost, settings.unit)],
    ['Distances', settings.metric ?? undefined],
    ['Demands', ifAny(demands.length) ?? 'none (add --demands FILE or --demands all)'],
    ['Unroutable', ifAny(unroutableDemands(network).length)],
    ['Requirements', describeRequirements(network).join('; ') || undefined],
    ['Runs', ifAny(project?.runs.length ?? 0)],
  ];
}

function describeFile(file: FileAccount): string[] {
  const { format, encoding, separator, costAttribute, nameAttribute, coordinates } = file;
  const facts: Fact[] = [
    ['Format', format && FORMATS[format]],
    ['Encoding', encoding && ENCODINGS[encoding]],
    ['Separator', separator && SEPARATORS[separator]],
    ['Cost attribute', costAttribute && (costAttribute.value ?? 'none')],
    ['Name attribute', nameAttribute && (nameAttribute.value ?? 'none')],
    ['Coordinates', coordinates && COORDINATES[coordinates]],
    ['Left out', file.leftOut?.join(', ')],
    ...file.tables.flatMap(tableFacts),
  ];
  return ['', ...section(file.name, facts)];
}

function tableFacts(table: TableAccount): Fact[] {
  const { title, kind, headerRow, numberFormat, columns, headings, rowCount } = table;
  const summary: Fact = [title || 'Table', `${TABLE_KINDS[kind]}, ${counted(rowCount, 'row')}`];
  if (kind === 'ignored') return [summary];
  return [
    summary,
    ['  Header row', headerRow > 0 ? String(headerRow) : 'none'],
    ['  Numbers', NUMBER_FORMATS[numberFormat]],
    ...idsOf(FIELDS).map((field): Fact => {
      const column = columns[field];
      const heading = column && headings[column - 1] ? ` (${headings[column - 1]})` : '';
      return [`  ${FIELDS[field]}`, column === undefined ? undefined : `column ${column}${heading}`];
    }),
    ['  Left out', describeLeftOut(table)],
  ];
}

function section(title: string, facts: readonly Fact[]): string[] {
  const known = facts.filter((fact): fact is [string, string] => fact[1] !== undefined);
  return [title, ...aligned(known).map((line) => `  ${line}`)];
}
