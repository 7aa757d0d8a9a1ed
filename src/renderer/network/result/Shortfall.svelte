<!-- @component What a design breaks, and the ways to mend it. -->
<script lang="ts">
  import { isSmall } from '../../../core/design/analysis/analysis';
  import type { Violation } from '../../../core/network/requirements';
  import { counted } from '../../../core/wording';
  import { runCommand } from '../../state/commands';
  import { editor } from '../../state/editor.svelte';
  import { attempt } from '../../state/notices.svelte';
  import { shown, type ShownDesign } from '../../state/shown.svelte';
  import { solving } from '../../state/solving.svelte';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import { repair } from '../own-design';
  import { demandsNeedingThree, withBackupsFound, withThreeLinks } from './three-links';
  import Violations from './Violations.svelte';

  interface Props {
    current: ShownDesign;
    broken: readonly Violation[];
    ignoresRequirements: boolean;
  }

  const { current, broken, ignoresRequirements }: Props = $props();

  const { origin, label, network } = $derived(current);
  // A hand edit changes with each click, and on a large network this takes a search for each demand.
  const mayNeedThree = $derived(origin.kind === 'file' || (origin.kind !== 'run' && isSmall(network)));
  const needingThree = $derived(mayNeedThree ? demandsNeedingThree(current) : 0);
  const disabled = $derived(solving.isBusy);

  async function allowThree(): Promise<void> {
    if (!(await editor.edit('Allow three links in a route', withThreeLinks)) || !shown.current) return;
    const [design, own] = [withBackupsFound(shown.current), shown.current.origin];
    if (design && (own.kind === 'file' || own.kind === 'hand'))
      await editor.editDesign(() => ({ label: 'Find backups of three links', design, origin: own }));
  }
</script>

<Banner tone="error">
  <strong>
    {#if ignoresRequirements}{label} ignores requirements, and this design breaks them.
    {:else}This design falls short.{/if}
  </strong>
  <Violations violations={broken} />
  {#if needingThree > 0}
    <p>With three links in a route, these links would do for {counted(needingThree, 'more demand')}.</p>
  {/if}
  {#snippet actions()}
    {#if needingThree > 0}<Button small {disabled} onclick={allowThree}>Allow three links in a route</Button>{/if}
    {#if origin.kind === 'run'}
      <Button small {disabled} onclick={() => runCommand('solve')}>Solve with Auto</Button>
    {:else}
      <Button small {disabled} title="Completes it, and keeps your choices" onclick={() => attempt(repair)}>
        Repair
      </Button>
    {/if}
  {/snippet}
</Banner>
