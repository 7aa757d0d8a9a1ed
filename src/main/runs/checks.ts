/** What main must know of a network or a design, and may take seconds to find out. A `Checker` asks these. */
import { verdictOn } from '../../core/design/analysis/verdict';
import { checkRoutable } from '../../core/network/diagnosis';
import type { Network } from '../../core/network/network';
import type { Placed } from '../../core/design/align-sites';
import type { LinkChoices } from '../../core/runs/run';
import { placeChosen, type ChosenOrigin } from '../../core/study/draft';
import { checkChoicesSuffice, withChoices } from '../../core/study/repair';
import { unpackDesign, type PackedDesign, type PackedNetwork } from './packing';

export const CHECKS = {
  verdict: (network: Network, design: PackedDesign) => verdictOn({ network, design: unpackDesign(design) }),
  routable: (network: Network) => checkRoutable(network),
  repairable(network: Network, choices: LinkChoices) {
    const narrowed = withChoices(network, choices);
    checkRoutable(narrowed);
    checkChoicesSuffice(network, narrowed);
  },
  place(network: Network, made: Placed, chosen: ChosenOrigin) {
    const { design, origin } = placeChosen(made, chosen, network);
    return { design, origin };
  },
};

export type Check = keyof typeof CHECKS;
export type ArgumentsOf<Name extends Check> =
  Parameters<(typeof CHECKS)[Name]> extends [Network, ...infer Rest] ? Rest : never;
export type ResultOf<Name extends Check> = ReturnType<(typeof CHECKS)[Name]>;

/** The network comes first, once. Each question gets a `Reply`, in the order that they came. */
export type ToChecker = { readonly network: PackedNetwork } | { readonly check: Check; readonly given: unknown[] };

export function runCheck(network: Network, check: Check, given: readonly unknown[]): unknown {
  return (CHECKS[check] as (network: Network, ...given: readonly unknown[]) => unknown)(network, ...given);
}
