export interface MenuItem {
  readonly label: string;
  /** A second, quieter line. */
  readonly detail?: string;
  readonly shortcut?: string;
  readonly colour?: string;
  readonly disabled?: boolean;
  readonly startsGroup?: boolean;
  /** Starts a group, and names it. */
  readonly heading?: string;
  run(): unknown;
}

/** An entry that opens a menu of its own. */
export interface Submenu {
  readonly label: string;
  readonly items: readonly MenuItem[];
}
