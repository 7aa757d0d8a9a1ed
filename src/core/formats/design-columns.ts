// What an exported design has besides its network. The readers pass over these without a warning.

/** They are worked out from the design, and say nothing about the network. */
export const DESIGN_COLUMNS = {
  links: [
    ...(['routes', 'volume', 'length', 'peak_routes', 'peak_volume', 'design_breaks', 'path'] as const),
    ...(['modules', 'total_capacity', 'utilisation', 'sized_for', 'recurring_cost', 'one_off_cost'] as const),
  ],
  sites: ['is_hub', 'ports_used'],
} as const;

/** The headings that each sheet begins with. */
export const DESIGN_SHEETS = {
  Routes: ['source', 'target', 'via', 'hops'],
  Summary: ['item', 'value'],
  Hubs: ['hub', 'cost_paid', 'ports_used', 'routes'],
  Failures: ['failure', 'of', 'demands_lost', 'demands_moved'],
  Violations: ['rule', 'message'],
  Orders: ['list', 'action', 'source', 'target', 'name'],
  Modules: ['module', 'capacity', 'kept', 'to_order'],
  Ports: ['site', 'links', 'ports', 'new_ports'],
  Growth: ['year', 'traffic_factor', 'recurring_cost', 'cost'],
  // A design's links are at their prices, which a tariff's rates must not multiply. A network's has no `kind`.
  Tariff: ['kind'],
} as const;

export function isDesignSheet(title: string, header: readonly unknown[]): boolean {
  const [, headings] = Object.entries(DESIGN_SHEETS).find(([name]) => name === title) ?? [];
  return headings?.every((heading, column) => header[column] === heading) ?? false;
}

/** Whether these are the columns, or attributes, of the links of an exported design. */
export function areDesignLinks(headings: readonly string[]): boolean {
  return ['cost', 'routes', 'peak_routes'].every((heading) => headings.includes(heading));
}

/** The sites along a path, in one cell: "A > B > C". A name that could be misread is written as a JSON string. */
export function joinPath(names: readonly string[]): string {
  return names.map((name) => (/[>"\p{Cc}]/u.test(name) ? JSON.stringify(name) : name)).join(' > ');
}

export function splitPath(text: string): string[] {
  const parts = text.match(/"(?:[^"\\]|\\.)*"(?=\s*(?:>|$))|[^>\s][^>]*/g) ?? [];
  return parts.map((part) => unquoted(part.trim()));
}

function unquoted(part: string): string {
  try {
    return part.startsWith('"') ? String(JSON.parse(part)) : part;
  } catch {
    return part;
  }
}
