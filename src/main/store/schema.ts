/** "2pat" in ASCII, in the file's header. */
export const APPLICATION_ID = 0x32706174;

/**
 * Script n takes the database from version n to n + 1. A released script is never edited: add another.
 * Ids are never used twice, since windows and caches hold on to them.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE networks (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    head_id INTEGER REFERENCES revisions,
    updated_at TEXT NOT NULL,
    deleted INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  CREATE TABLE revisions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    network_id INTEGER NOT NULL REFERENCES networks ON DELETE CASCADE,
    number INTEGER NOT NULL,
    parent_id INTEGER REFERENCES revisions,
    label TEXT, -- of the edit that made it; without one it cannot be undone
    sites INTEGER NOT NULL,
    demands INTEGER NOT NULL,
    unit TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    names_hash TEXT NOT NULL,
    replay_steps INTEGER NOT NULL, -- the changes since the last snapshot, and the items in them
    replay_items INTEGER NOT NULL,
    UNIQUE (network_id, number)
  ) STRICT;
  CREATE INDEX revisions_by_parent ON revisions (parent_id);

  CREATE TABLE revision_data (
    revision_id INTEGER PRIMARY KEY REFERENCES revisions ON DELETE CASCADE,
    change BLOB, -- from the parent
    snapshot BLOB
  ) STRICT;

  CREATE TABLE comparisons (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    uid TEXT NOT NULL,
    revision_id INTEGER NOT NULL REFERENCES revisions ON DELETE CASCADE,
    plan TEXT NOT NULL,
    planned_runs INTEGER NOT NULL,
    status TEXT NOT NULL,
    lease TEXT, -- set until it ends
    created_at TEXT NOT NULL
  ) STRICT;
  CREATE INDEX comparisons_by_revision ON comparisons (revision_id);

  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    uid TEXT NOT NULL,
    revision_id INTEGER NOT NULL REFERENCES revisions ON DELETE CASCADE,
    comparison_id INTEGER REFERENCES comparisons ON DELETE CASCADE,
    entry INTEGER,
    request TEXT NOT NULL,
    status TEXT NOT NULL,
    lease TEXT, -- set until it ends
    ending TEXT,
    error TEXT,
    cost REAL,
    link_count INTEGER,
    lower_bound REAL,
    optimal INTEGER NOT NULL DEFAULT 0,
    iterations INTEGER NOT NULL DEFAULT 0,
    seconds REAL NOT NULL DEFAULT 0,
    solver_version INTEGER NOT NULL,
    machine TEXT NOT NULL,
    concurrency INTEGER NOT NULL DEFAULT 1,
    created_at TEXT NOT NULL,
    note TEXT NOT NULL DEFAULT ''
  ) STRICT;
  CREATE INDEX runs_by_uid ON runs (uid);
  CREATE INDEX runs_by_revision ON runs (revision_id);
  CREATE INDEX runs_by_comparison ON runs (comparison_id, status);
  CREATE INDEX runs_under_way ON runs (lease) WHERE lease IS NOT NULL;

  CREATE TABLE run_data (
    run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    improvements BLOB, -- apart and first, since plots read them for thousands of runs
    design BLOB,
    trace BLOB, -- but for the improvements
    start BLOB -- the design that it began from
  ) STRICT;
  `,
  `
  ALTER TABLE runs ADD COLUMN breaches TEXT NOT NULL DEFAULT '[]';
  ALTER TABLE runs ADD COLUMN is_repair INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE runs ADD COLUMN no_design TEXT;
  ALTER TABLE run_data ADD COLUMN choices BLOB; -- the links that a repair had to build, and to do without

  CREATE TABLE scenarios (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    uid TEXT NOT NULL,
    revision_id INTEGER NOT NULL REFERENCES revisions ON DELETE CASCADE,
    name TEXT NOT NULL,
    source TEXT NOT NULL,
    cost REAL NOT NULL,
    lower_bound REAL,
    optimal INTEGER NOT NULL,
    created_at TEXT NOT NULL,
    design BLOB NOT NULL
  ) STRICT;
  CREATE INDEX scenarios_by_revision ON scenarios (revision_id);
  `,
  `
  CREATE TABLE drafts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    network_id INTEGER NOT NULL REFERENCES networks ON DELETE CASCADE,
    origin TEXT NOT NULL,
    run_id INTEGER REFERENCES runs ON DELETE CASCADE, -- without a run, it has a revision and a design of its own
    revision_id INTEGER REFERENCES revisions ON DELETE CASCADE,
    design BLOB
  ) STRICT;
  CREATE INDEX drafts_by_network ON drafts (network_id);
  CREATE INDEX drafts_by_run ON drafts (run_id);
  CREATE INDEX drafts_by_revision ON drafts (revision_id);

  CREATE TABLE draft_steps (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    network_id INTEGER NOT NULL REFERENCES networks ON DELETE CASCADE,
    revision_id INTEGER NOT NULL REFERENCES revisions ON DELETE CASCADE,
    label TEXT NOT NULL,
    with_edit INTEGER NOT NULL, -- it is one step with the edit that made its revision
    undone INTEGER NOT NULL DEFAULT 0,
    before_id INTEGER REFERENCES drafts ON DELETE SET NULL,
    after_id INTEGER REFERENCES drafts ON DELETE SET NULL
  ) STRICT;
  CREATE INDEX draft_steps_by_network ON draft_steps (network_id);
  CREATE INDEX draft_steps_by_revision ON draft_steps (revision_id);
  CREATE INDEX draft_steps_by_before ON draft_steps (before_id);
  CREATE INDEX draft_steps_by_after ON draft_steps (after_id);

  ALTER TABLE networks ADD COLUMN draft_id INTEGER REFERENCES drafts ON DELETE SET NULL; -- or else its latest run
  ALTER TABLE networks ADD COLUMN awaited_run_id INTEGER; -- its first design will go on screen
  ALTER TABLE networks ADD COLUMN next_site_id INTEGER; -- set by the first edit
  `,
];
