import { InputError } from '../../input-error';
import { counted } from '../../wording';

/** `why` completes "its 90 sites and 400 demands …". */
export function tooLarge(sites: number, demands: number, why: string): InputError {
  return new InputError(
    `This network is too large for Exact: its ${counted(sites, 'site')} and ${counted(demands, 'demand')} ${why}. ` +
      'Use Auto, which also gives a lower bound, or fewer demands or candidate links.',
  );
}
