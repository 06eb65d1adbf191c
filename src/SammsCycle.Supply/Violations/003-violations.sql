-- A card that failed its edits. A controlled one stays in suspense until it is reentered or deleted.
CREATE TABLE violation (
    id            INTEGER PRIMARY KEY,
    date          TEXT NOT NULL,
    file          TEXT NOT NULL,
    line          INTEGER NOT NULL,
    card          TEXT NOT NULL,          -- as it was received
    orc           TEXT NOT NULL           -- who is to put it right
) STRICT;

CREATE INDEX violation_by_document ON violation (substr(card, 30, 14));

CREATE TABLE violation_fault (
    violation    INTEGER NOT NULL REFERENCES violation,
    position     INTEGER NOT NULL,
    vrc          TEXT NOT NULL,
    first_column INTEGER NOT NULL,
    last_column  INTEGER NOT NULL,
    message      TEXT NOT NULL,
    PRIMARY KEY (violation, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE violation_suspense (
    control_number INTEGER PRIMARY KEY,
    violation      INTEGER NOT NULL UNIQUE REFERENCES violation,
    card           TEXT NOT NULL,         -- with the corrections made so far
    followup_days  INTEGER NOT NULL,
    followup_due   TEXT NOT NULL,
    followups      INTEGER NOT NULL DEFAULT 0,
    status         TEXT NOT NULL CHECK (status IN ('open', 'reentered', 'deleted')),
    closed         TEXT
) STRICT;

CREATE INDEX violation_suspense_open ON violation_suspense (followup_due) WHERE status = 'open';

-- The output routing code table (F-20).
CREATE TABLE violation_routing (
    dic              TEXT NOT NULL,       -- an underscore in the third place stands for any character
    vrc              TEXT NOT NULL,
    duplicate_factor TEXT NOT NULL,
    orc              TEXT,
    controlled       INTEGER NOT NULL,
    followup_days    INTEGER,
    first_column     INTEGER,
    last_column      INTEGER,
    PRIMARY KEY (dic, vrc, duplicate_factor)
) STRICT, WITHOUT ROWID;

-- The cards of the packages that a step is posting. It is empty between steps.
CREATE TABLE package_card (
    id           INTEGER PRIMARY KEY,
    package      TEXT NOT NULL,
    image        TEXT NOT NULL,
    seen         INTEGER NOT NULL DEFAULT 0,
    posted       INTEGER NOT NULL DEFAULT 0,
    vrc          TEXT,                    -- with the rest, why the package is refused
    first_column INTEGER,
    last_column  INTEGER,
    cause        TEXT
) STRICT;

CREATE INDEX package_card_by_package ON package_card (package);
CREATE INDEX package_card_by_image ON package_card (image);
CREATE INDEX package_card_unseen ON package_card (package) WHERE NOT seen;
