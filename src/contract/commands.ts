export interface Command {
  readonly menu: 'File' | 'Edit' | 'View' | 'Design' | 'Help';
  readonly label: string;
  /** In Electron's notation. The renderer handles the keys, so that they work in a browser too. */
  readonly keys?: string;
  readonly startsGroup?: boolean;
}

/** The one list behind the native menus, the keyboard and the shortcut sheet. */
export const COMMANDS = {
  'new-network': { menu: 'File', label: 'New network', keys: 'CmdOrCtrl+N' },
  generate: { menu: 'File', label: 'Generate a network…' },
  examples: { menu: 'File', label: 'Examples' },
  import: { menu: 'File', label: 'Import…', keys: 'CmdOrCtrl+O', startsGroup: true },
  'export-links': { menu: 'File', label: 'Export edge list…', keys: 'CmdOrCtrl+E' },
  'export-project': { menu: 'File', label: 'Export project…', keys: 'CmdOrCtrl+S' },
  'rename-network': { menu: 'File', label: 'Rename network…', startsGroup: true },
  'duplicate-network': { menu: 'File', label: 'Duplicate network' },
  'delete-network': { menu: 'File', label: 'Delete network' },
  undo: { menu: 'Edit', label: 'Undo', keys: 'CmdOrCtrl+Z' },
  redo: { menu: 'Edit', label: 'Redo', keys: 'CmdOrCtrl+Shift+Z' },
  'select-all': { menu: 'Edit', label: 'Select all', keys: 'CmdOrCtrl+A', startsGroup: true },
  'delete-selection': { menu: 'Edit', label: 'Delete selection', keys: 'Delete' },
  'add-to-risk-group': { menu: 'Edit', label: 'Add to risk group…' },
  'find-site': { menu: 'Edit', label: 'Find a site', keys: 'CmdOrCtrl+F' },
  'tool-select': { menu: 'Edit', label: 'Select tool', keys: 'V', startsGroup: true },
  'tool-site': { menu: 'Edit', label: 'Site tool', keys: 'S' },
  'tool-link': { menu: 'Edit', label: 'Link tool', keys: 'L' },
  'tool-demand': { menu: 'Edit', label: 'Demand tool', keys: 'D' },
  'show-network': { menu: 'View', label: 'Network', keys: 'CmdOrCtrl+1' },
  'show-what-if': { menu: 'View', label: 'What if', keys: 'CmdOrCtrl+4' },
  'show-compare': { menu: 'View', label: 'Compare algorithms', keys: 'CmdOrCtrl+2' },
  'show-history': { menu: 'View', label: 'History', keys: 'CmdOrCtrl+3' },
  fit: { menu: 'View', label: 'Fit to window', keys: 'F', startsGroup: true },
  'zoom-in': { menu: 'View', label: 'Zoom in', keys: '=' },
  'zoom-out': { menu: 'View', label: 'Zoom out', keys: '-' },
  solve: { menu: 'Design', label: 'Solve', keys: 'CmdOrCtrl+Enter' },
  'solve-with': { menu: 'Design', label: 'Solve with options…', keys: 'CmdOrCtrl+Shift+Enter' },
  stop: { menu: 'Design', label: 'Stop', keys: 'CmdOrCtrl+.' },
  requirements: { menu: 'Design', label: 'Requirements', startsGroup: true },
  'link-rules': { menu: 'Design', label: 'Candidate links and prices…' },
  'add-demands': { menu: 'Design', label: 'Make demands by rule…' },
  shortcuts: { menu: 'Help', label: 'Keyboard shortcuts', keys: 'F1' },
} as const satisfies Record<string, Command>;

export type CommandId = keyof typeof COMMANDS;
