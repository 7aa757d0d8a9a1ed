import { Option, type Command } from 'commander';
import { existsSync, readFileSync, statSync } from 'node:fs';
import type { DesignLinks } from '../../core/formats/read/design-links';
import { checkFileSize } from '../../core/formats/read/limits';
import type { InputFile, Reading, Success } from '../../core/formats/read/reading';
import { InputError, messageOf } from '../../core/input-error';
import { SETTING_LIST, type NetworkAttributes, type Setting } from '../../core/network/attributes';
import { withoutRequirements } from '../../core/network/requirements';
import { allPairs } from '../../core/network/demand-rules';
import { replaceDemands } from '../../core/network/edits/demands';
import { changeSettings } from '../../core/network/edits/settings';
import { setTariff } from '../../core/network/edits/tariff';
import { LINK_RULES, type LinkRule, type Network } from '../../core/network/network';
import { tariffWarnings } from '../../core/network/tariff-warnings';
import { parseThesisName, thesisInstance } from '../../core/network/thesis-instance';
import { addCorrectionOptions, correctionsFor, withFlags, type Subject } from './correction-flags';
import { numberIn, shortTariff, unitName } from './flags';
import { warn } from '../terminal/output';
import { UsageError } from './usage-error';

export interface NetworkOptions extends NetworkAttributes {
  readonly demands?: string;
  readonly sites?: string;
  readonly modules?: string;
  readonly currency?: string;
  readonly period?: string;
  readonly volumeUnit?: string;
  readonly links?: LinkRule;
  readonly skipUnroutable?: boolean;
  readonly ignoreRequirements?: boolean;
}

/** The flags of every command that takes a NETWORK. The command declares the argument itself. */
export function addNetworkOptions(command: Command): Command {
  const links = new Option(
    '--links <rule>',
    "the candidates: the file's links, every pair by distance, or every pair by its shortest path over the file's links",
  );
  command
    .optionsGroup('Network:')
    .option('--demands <file|all>', "demands from a second file, or every pair, in place of the network's own")
    .option('--sites <file>', 'names and coordinates from a second file')
    .addOption(links.choices(LINK_RULES))
    .option('--skip-unroutable', 'solve for the demands that can be served, and list the rest');
  command
    .optionsGroup('Tariff:')
    .option(
      '--modules <tariff>',
      "buy links in sizes: a file, capacity:rate pairs such as 10:1,40:3, or listed for the network's own",
    )
    .option('--currency <name>', "what the tariff's prices are in", unitName)
    .option('--period <name>', 'what a price is paid for, such as month', unitName)
    .option('--volume-unit <name>', 'what volumes and capacities are in', unitName);
  command.optionsGroup("Requirements (for auto and exact; a row's own value overrides these):");
  for (const setting of SETTING_LIST) if (setting.role === 'requirement') command.addOption(optionFor(setting));
  command.option('--ignore-requirements', 'drop every requirement and the tariff, from flags and from files');
  command.optionsGroup('Delay, availability and growth (reported only):');
  for (const setting of SETTING_LIST) if (setting.role === 'information') command.addOption(optionFor(setting));
  return addCorrectionOptions(command);
}

function optionFor({
  rule,
  help,
  range,
  choices = {},
  unit = range ? 'n' : undefined,
}: Omit<Setting, 'unit'> & { unit?: string }): Option {
  const option = new Option(`--${rule} <${unit ?? 'choice'}>`, `${help[0].toLowerCase()}${help.slice(1)}`);
  return range ? option.argParser(numberIn(range)) : option.choices(Object.keys(choices));
}

/** Reads a NETWORK argument with its flags, and writes any warnings to standard error. */
export async function loadNetwork(argument: string, options: NetworkOptions): Promise<Success> {
  const reading = await readArgument(argument, options);
  withFlags(reading).forEach(warn);
  if (reading.error !== undefined) throw new InputError(reading.error);

  let { network } = reading;
  if (options.demands === 'all') network = withAllPairs(network);
  if (options.skipUnroutable) network = changeSettings(network, { skipUnroutable: true });
  const modules = options.modules === undefined ? undefined : shortTariff(options.modules);
  if (modules) network = setTariff(network, modules);
  for (const key of [...SETTING_LIST.map((setting) => setting.key), 'currency', 'period', 'volumeUnit'] as const)
    if (options[key] !== undefined) network = changeSettings(network, { [key]: options[key] });
  if (options.ignoreRequirements) network = withoutRequirements(network);
  const doubts = tariffWarnings(network);
  doubts.forEach(warn);
  const warnings = [...reading.warnings, ...doubts];
  if (network === reading.network) return { ...reading, warnings };
  const project = reading.project && { ...reading.project, revisions: [...reading.project.revisions, network] };
  return { ...reading, network, project, warnings };
}

function withAllPairs(network: Network): Network {
  const demands = allPairs(network.sites.map((site) => site.id));
  return network.demands.length === 0 ? { ...network, demands } : replaceDemands(network, demands);
}

/** Reads a DESIGN argument: the links of a file in any format, with the costs that it claims for them. */
export async function loadDesignLinks(path: string, network: Network, options: object): Promise<DesignLinks> {
  const { readDesignLinks } = await import('../../core/formats/read/design-links');
  const design = await readDesignLinks(network, inputFile(path, 'design', options));
  design.warnings.forEach(warn);
  return design;
}

async function readArgument(argument: string, options: NetworkOptions): Promise<Reading> {
  const instance = existsSync(argument) ? undefined : parseThesisName(argument);
  const { modules, links: linkRule, volumeUnit } = options;
  const files = instance ? [] : [inputFile(argument, 'network', options)];
  if (modules === 'listed') {
    if (instance)
      throw new UsageError('A thesis instance lists no modules. Give --modules a file, or pairs such as 10:1.');
    files[0] = { ...files[0], corrections: { ...files[0].corrections, modules } };
  } else if (modules !== undefined && !shortTariff(modules)) files.push(inputFile(modules, 'modules', options));
  if (options.sites !== undefined) files.push(inputFile(options.sites, 'sites', options));
  if (options.demands !== undefined && options.demands !== 'all')
    files.push(inputFile(options.demands, 'demands', options));

  const { readInto, readNetwork, withLinkRule } = await import('../../core/formats/read');
  if (!instance) return readNetwork(files, { linkRule, volumeUnit });

  const network = thesisInstance(instance.sites, instance.seed);
  if (files.length === 0)
    return { name: argument, network: withLinkRule(network, options.links), files: [], warnings: [] };
  const demands = files.some(({ role }) => role === 'demands') ? [] : network.demands;
  return {
    ...(await readInto({ ...network, demands }, files, { linkRule, volumeUnit })),
    name: argument,
  } as Reading;
}

const FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file.',
  ENOTDIR: 'there is no such file.',
  EISDIR: 'it is a folder, not a file.',
  EACCES: 'you do not have permission to read it.',
};

function inputFile(path: string, subject: Subject, options: object): InputFile {
  if (path === '') throw new UsageError(`The name of the ${subject} file is empty.`);
  const role = subject === 'design' ? 'network' : subject;
  try {
    const file = statSync(path);
    checkFileSize(path, file.size);
    if (file.isCharacterDevice() || file.isBlockDevice()) throw new InputError(`${path}: it is a device, not a file.`);
    return { name: path, bytes: readFileSync(path), role, corrections: correctionsFor(subject, options) };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${path}: ${FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}`);
  }
}
