import { builtLinks } from '../../../core/design/built-links';
import { worstFirst, type Failure } from '../../../core/design/failures';
import { nameOfFailure } from '../../../core/design/phrases';
import { candidatesOf } from '../../../core/network/candidates';
import type { Pair, SiteId } from '../../../core/network/network';
import { keyOf } from '../../../core/network/pairs';
import { risksOf } from '../../../core/network/risks';
import { linksOf } from '../../../core/picture/editor/network-picture';
import { editor } from '../../state/editor.svelte';
import { handEdit } from '../../state/hand-edit.svelte';
import { failureOf, marks } from '../../state/marks.svelte';
import { selection } from '../../state/selection.svelte';
import { shown } from '../../state/shown.svelte';
import type { MenuItem } from '../../ui/menu';
import type { Board } from './board.svelte';

type Items = (MenuItem | false)[];

/** Of a link's spans and risk groups, the menu offers this many: those whose failure is worst. */
const MOST_RISKS = 5;

/** What can be tried on the shown design without changing the network. */
export function designItems(board: Board): Items {
  const { failure } = marks;
  const restore = failure !== undefined && {
    label: `Restore the failed ${failure.kind === 'group' ? 'risk group' : failure.kind}`,
    shortcut: 'Esc',
    run: () => marks.fail(null),
  };
  const [[site], [link]] = [selection.sites, selection.links.values()];
  if (!shown.design || selection.size !== 1) return [restore];
  return [restore, ...(site !== undefined ? siteFailures(site) : link ? linkItems(board, link) : [])];
}

function siteFailures(site: SiteId): Items {
  const [hub, whole] = (['hub', 'site'] as const).map((kind) => failureOf({ kind, sites: [site] }));
  // Where no link merely passes the site, the two are the same.
  const isMore = whole?.links.length !== hub?.links.length;
  return [failItem('Fail this hub', hub), isMore && failItem('Fail the whole site', whole)];
}

function linkItems(board: Board, pair: Pair): Items {
  const { source, target } = pair;
  const [asLink, asSpan] = (['link', 'span'] as const).map((kind) => failureOf({ kind, sites: [source, target] }));
  const isBuilt = !!shown.design && linksOf(shown.design).has(keyOf(pair));
  const candidate = candidatesOf(editor.network).get(source, target);
  return [
    failItem('Fail this link', asLink),
    failItem('Fail this span', asSpan),
    ...failuresBeneath(pair, isBuilt, board.isSpan(pair))
      .filter((failure) => failure !== asSpan)
      .slice(0, MOST_RISKS)
      .map((failure) =>
        failItem(`Fail the ${nameOfFailure(shown.current?.network ?? editor.network, failure)}`, failure),
      ),
    candidate !== undefined &&
      !candidate.existing &&
      (isBuilt || !candidate.excluded) && {
        label: isBuilt ? 'Drop from the design' : 'Add to the design',
        run: () => handEdit.toggle(pair),
      },
  ];
}

/** Worst first: a span's risk groups, or the spans and risk groups of a link on the design's own path. */
function failuresBeneath({ source, target }: Pair, isBuilt: boolean, isSpan: boolean): Failure[] {
  if (!shown.judged || !(isBuilt || isSpan)) return [];
  const { network, design } = shown.judged;
  const link = isSpan
    ? { source, target, path: [source, target] }
    : builtLinks(network, design).laid({ source, target });
  const risks = risksOf(network).ofLink(link, ['group', 'span']);
  return risks.flatMap((risk) => failureOf(risk) ?? []).sort(worstFirst);
}

function failItem(label: string, failure?: Failure): MenuItem | false {
  if (!failure || failure === marks.failure) return false;
  return {
    label,
    run() {
      selection.clear();
      marks.fail(failure);
    },
  };
}
