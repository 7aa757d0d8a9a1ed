import type { Command } from 'commander';
import { EXPORT_FORMATS } from '../../core/formats/export-formats';
import type { Success } from '../../core/formats/read/reading';
import { additionsTo, type ExportContent } from '../../core/formats/write/content';
import { InputError } from '../../core/input-error';
import { addDestinationOptions, destinationOf, type DestinationOptions } from '../arguments/destination';
import { jsonOption } from '../arguments/flags';
import { addNetworkOptions, loadNetwork, type NetworkOptions } from '../arguments/network-argument';
import { printJson } from '../terminal/output';
import { UsageError } from '../arguments/usage-error';

interface ConvertOptions extends NetworkOptions, DestinationOptions {
  readonly design?: boolean;
  readonly json?: boolean;
}

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('write a network in another format')
    .argument('<network>', 'a file, or a thesis instance such as a100-1');
  addDestinationOptions(command, 'network')
    .option('--design', 'write the last design in a run file or project, in place of its network')
    .addOption(jsonOption());
  addNetworkOptions(command).action(convert);
}

async function convert(argument: string, options: ConvertOptions): Promise<void> {
  const destination = destinationOf(options, [argument, options.demands, options.sites, options.modules]);
  if (!destination) throw new UsageError("required option '--out <file>' not specified");
  const { format } = destination;
  if ((format === 'html' || EXPORT_FORMATS[format].needsDesign) && !options.design) {
    const what = format === 'html' ? 'a report' : 'routes';
    throw new UsageError(`Only a design has ${what}. Use solve --out, or add --design for a run file or project.`);
  }

  const reading = await loadNetwork(argument, options);
  const { paths, notes } = await destination.write(options.design ? lastDesign(reading, argument) : reading);
  if (options.json) printJson({ format: destination.format, files: paths, warnings: [...reading.warnings, ...notes] });
}

function lastDesign({ name, project }: Success, argument: string): ExportContent {
  const last = project?.runs.at(-1);
  if (!project || !last) throw new InputError(`${argument} holds no design. Make one with solve --out.`);
  const run = { ...last, revision: undefined, comparison: undefined };
  const network = project.revisions[last.revision];
  return { name, network, run, handover: additionsTo({ name, network, project }) };
}
