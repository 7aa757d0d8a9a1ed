import type { Failure } from '../../core/design/failures';
import type { SiteId } from '../../core/network/network';
import type { Risk } from '../../core/network/risks';
import { blame } from './blame';
import { shown } from './shown.svelte';
import { solving } from './solving.svelte';

/** What the canvas marks besides the selection. */
class Marks {
  #failed = $state.raw<Risk | null>(null);

  /** What the failure that the planner has picked does to the shown design, if that has it. */
  readonly failure = $derived(this.#failed ? failureOf(this.#failed) : undefined);

  /** Where the reasons for having no design lie or, failing those, what the shown design breaks. */
  readonly sitesAtFault: ReadonlySet<SiteId> = $derived.by(() => {
    if (solving.noDesign) return blame(solving.noDesign.reasons);
    return blame(shown.outOfDate || solving.isImproving ? [] : (shown.evaluation?.violations ?? []));
  });

  /** `null` restores it. */
  fail(risk: Risk | null): void {
    this.#failed = risk && { kind: risk.kind, sites: risk.sites, name: risk.name };
  }
}

export function failureOf(risk: Risk): Failure | undefined {
  return shown.failures?.of(risk);
}

export const marks = new Marks();
