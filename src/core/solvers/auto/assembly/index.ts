// Port fitting, in AssemblyScript. `../fitting-kernel.ts` describes the exports.
import { allocateLinks } from './links';
import { allocateOdds } from './odds';
import { allocateOpinions } from './opinions';

export { addQuota, allowVia, endDemands, forgetBest, isInBest, setLink, setPorts } from './links';
export { beginGuess, guess } from './odds';
export { beginFit, fit } from './opinions';

export function allocateFitting(sites: i32, quotas: i32, idlePairs: i32, guesses: bool): void {
  allocateLinks(sites, quotas + idlePairs);
  allocateOpinions(quotas);
  if (guesses) allocateOdds(quotas + idlePairs);
}
