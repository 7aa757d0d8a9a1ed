import { InputError } from '../../input-error';
import { formatNumber } from '../../wording';
import { HANDOVER_LIMITS, handoverOf, type Handover } from '../handover';
import type { Network } from '../network';
import { changeSettings } from './settings';

/** `undefined`, an empty text or an empty list clears that part. */
export function changeHandover(network: Network, changes: Handover): Network {
  const { note = '', baseline, alternatives = [], asBuilt } = { ...handoverOf(network), ...changes };
  if (note.trim().length > HANDOVER_LIMITS.noteLength)
    throw new InputError(`The paragraph may have up to ${formatNumber(HANDOVER_LIMITS.noteLength)} characters.`);
  if (alternatives.length > HANDOVER_LIMITS.alternatives)
    throw new InputError(`The report has room for ${HANDOVER_LIMITS.alternatives} scenarios beside the design.`);
  const handover: Handover = {
    ...(note.trim() && { note: note.trim() }),
    ...(baseline && { baseline }),
    ...(alternatives.length > 0 && { alternatives }),
    ...(asBuilt && { asBuilt }),
  };
  if (JSON.stringify(handover) === JSON.stringify(handoverOf(network))) return network;
  return changeSettings(network, { handover: Object.keys(handover).length > 0 ? handover : undefined });
}
