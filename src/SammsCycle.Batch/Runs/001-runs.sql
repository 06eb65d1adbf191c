-- The run history. A rerun takes every other table back to a checkpoint, and carries these four forward.

CREATE TABLE run (
    number     INTEGER PRIMARY KEY,
    kind       TEXT NOT NULL,             -- cycle, job or load
    name       TEXT NOT NULL,
    date       TEXT NOT NULL,             -- the business date
    folder     TEXT NOT NULL,
    state      TEXT NOT NULL CHECK (state IN ('open', 'printed', 'finished')),
    checkpoint INTEGER NOT NULL,          -- the checkpoint that holds the files as they were before this run
    replaces   INTEGER,                   -- the run that this one replays
    superseded INTEGER NOT NULL DEFAULT 0,
    failure    TEXT
) STRICT;

-- A row commits with the step's own work: it is the point from which a run resumes.
CREATE TABLE run_step (
    run          INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
    position     INTEGER NOT NULL,
    milliseconds INTEGER NOT NULL,
    PRIMARY KEY (run, position)
) STRICT;

CREATE TABLE run_count (
    run      INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
    position INTEGER NOT NULL,
    name     TEXT NOT NULL,
    count    INTEGER NOT NULL
) STRICT;

CREATE INDEX run_count_by_run ON run_count (run);

-- Cards that superseded runs sent, and that the rerun has not yet produced again.
CREATE TABLE sent_card (
    id    INTEGER PRIMARY KEY,
    image TEXT NOT NULL
) STRICT;

CREATE INDEX sent_card_by_image ON sent_card (image);
