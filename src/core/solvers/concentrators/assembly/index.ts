export { fraction, seedRandom } from '../../local-search/assembly/random';
export { workDone } from '../../assembly/work';
export { anneal, beginAnnealing } from './annealing';
export { ascend, beginAscent, bound, doubtfulOffer, extentOf, fees } from './ascent';
export { best, bestPrice, cutoff, propose, proposed, seekBelow } from './best';
export { decided, enterBranch, offers, offersLeft } from './branch';
export { narrow } from './narrowing';
export {
  capacity,
  heft,
  isHub,
  offerClient,
  offerFacility,
  offerLoad,
  offerPrice,
  openingPrice,
  reach,
  twin,
} from './problem';
