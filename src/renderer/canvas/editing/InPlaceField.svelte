<!-- @component A site's name or a link's cost, typed where it is drawn. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { candidatesOf } from '../../../core/network/candidates';
  import { keyOf } from '../../../core/network/pairs';
  import { findSite } from '../../../core/network/sites';
  import { between, clamp } from '../../../core/picture/layout/geometry';
  import { editTyped, readSpanCosts, rename, setCost } from '../../state/edit-actions';
  import { editor } from '../../state/editor.svelte';
  import { typedText } from '../../ui/typed-number';
  import type { Board } from './board.svelte';

  interface Props {
    board: Board;
    subject: NonNullable<Board['typing']>;
    /** Gives the focus back to the canvas. */
    leave: () => void;
  }

  const { board, leave, ...props }: Props = $props();

  const WIDTH = 150;
  const subject = untrack(() => props.subject);
  const span = untrack(() =>
    'link' in subject && board.isSpan(subject.link)
      ? editor.network.links.find((each) => keyOf(each) === keyOf(subject.link))
      : undefined,
  );
  const initial =
    'site' in subject
      ? (findSite(editor.network, subject.site)?.name ?? '')
      : typedText((span ?? candidatesOf(editor.network).get(subject.link.source, subject.link.target))?.cost);
  const at = $derived(
    'site' in subject ? subject.at : between(board.pointOf(subject.link.source), board.pointOf(subject.link.target)),
  );
  let text = $state(initial);

  function save(typed: string): Promise<boolean> {
    if ('site' in subject) return rename(subject.site, typed);
    return span ? editTyped('Change a cost', () => readSpanCosts([span], [typed])) : setCost([subject.link], typed);
  }

  function onblur(): void {
    if (text !== initial) void save(text);
    text = initial;
    board.typing = null;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    if (event.key === 'Escape') text = initial;
    event.preventDefault();
    leave();
  }

  function takeFocus(input: HTMLInputElement): void {
    input.focus({ preventScroll: true });
    input.select();
  }
</script>

<input
  aria-label={'site' in subject ? 'Site name' : span ? 'Span cost' : 'Link cost'}
  spellcheck="false"
  style:width="{WIDTH}px"
  style:left="{clamp(at.x - WIDTH / 2, 4, board.viewport.width - WIDTH - 4)}px"
  style:top="{clamp(at.y + ('site' in subject ? 14 : -15), 4, board.viewport.height - 34)}px"
  bind:value={text}
  {onblur}
  {onkeydown}
  {@attach takeFocus}
/>

<style>
  input {
    position: absolute;
    z-index: 3;
    box-shadow: var(--shadow);
    text-align: center;
  }
</style>
