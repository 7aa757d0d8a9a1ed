<!-- @component The head of a page that was opened from a list: the way back, what it shows, and its actions. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';
  import StatusBadge from './StatusBadge.svelte';
  import type { Status } from './wording';

  interface Props {
    back: string;
    onback: () => void;
    title: string;
    detail: string;
    status?: Status;
    children?: Snippet;
  }

  const { back, onback, title, detail, status, children }: Props = $props();

  // The button that led here is gone, and the keyboard would have to start again from the top of the window.
  function takeFocus(heading: HTMLElement): void {
    if (document.activeElement === document.body) heading.focus();
  }
</script>

<div class="row head">
  <Button kind="quiet" icon={ArrowLeft} label={back} onclick={onback} />
  <h2 class="clip" tabindex="-1" {@attach takeFocus}>{title}</h2>
  {#if status}<StatusBadge {status} />{/if}
  <span class="grow clip muted" title={detail}>{detail}</span>
  {@render children?.()}
</div>

<style>
  .head {
    flex: none;
    height: 48px;
    padding: 0 12px 0 8px;
  }
  h2 {
    max-width: 45%;
    outline: none;
  }
</style>
