-- Closed requisitions, and cards that belong to none: one row for each document number, with all that happened under it.
CREATE TABLE requisition_history (
    id       INTEGER PRIMARY KEY,         -- that of its last event
    document TEXT NOT NULL UNIQUE,
    day      TEXT NOT NULL,               -- the last on which anything happened
    record   BLOB NOT NULL                -- see RecordPacking; `samms export requisition-history` unpacks it
) STRICT;

-- The contracts of the direct deliveries among them.
CREATE TABLE history_contract (
    contract TEXT NOT NULL,
    document TEXT NOT NULL,
    PRIMARY KEY (contract, document)
) STRICT, WITHOUT ROWID;

-- The last event of each day that has passed.
CREATE TABLE history_day (
    date       TEXT PRIMARY KEY,
    last_event INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

-- On each of these dates, the requisitions that had closed before a day stopped counting as active.
CREATE TABLE active_limit (
    closed_before TEXT PRIMARY KEY,
    date          TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- Rows now leave three tables every night or month. They are made again so that SQLite never gives an id out twice.
PRAGMA defer_foreign_keys = ON;

CREATE TABLE old AS SELECT * FROM requisition;
DROP TABLE requisition;

-- The requisition control and status file: the open requisitions, and those that have closed or changed today.
CREATE TABLE requisition (
    id              INTEGER PRIMARY KEY AUTOINCREMENT, -- the order of arrival
    document        TEXT NOT NULL UNIQUE,
    card            TEXT NOT NULL,        -- as modified; the original is in its first event
    item_class      TEXT NOT NULL,        -- stocked, nonstocked or non-nsn, when it arrived
    service         TEXT NOT NULL,
    priority        INTEGER NOT NULL,
    purpose         TEXT NOT NULL,        -- of the stock that may fill it
    quantity        INTEGER NOT NULL,
    received        TEXT NOT NULL,
    dated           TEXT NOT NULL,        -- the date in the document number
    not_before      TEXT,                 -- while an extended delivery date holds it back
    next_suffix     INTEGER NOT NULL,
    control_number  INTEGER,              -- of its controlled violation
    demand_month    INTEGER,
    demand_location TEXT NOT NULL,
    demand_quantity INTEGER NOT NULL,     -- what stands in the demand history
    closed          TEXT,
    archived        TEXT                  -- when it stopped counting as active, if that was before active_limit began
) STRICT;

INSERT INTO requisition SELECT * FROM old;
DROP TABLE old;
CREATE INDEX requisition_closed ON requisition (closed) WHERE closed IS NOT NULL;
CREATE INDEX requisition_extended ON requisition (not_before) WHERE not_before IS NOT NULL;

ALTER TABLE requisition_event RENAME TO old;

-- Each card about a document, and each action on it, until they go to requisition_history.
CREATE TABLE requisition_event (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    date     TEXT NOT NULL,
    document TEXT NOT NULL,
    kind     TEXT NOT NULL,               -- see Happening
    suffix   TEXT NOT NULL,
    quantity INTEGER NOT NULL,
    status   TEXT NOT NULL,               -- of the line, afterwards
    code     TEXT NOT NULL,               -- depends on the kind
    location TEXT NOT NULL,
    card     TEXT                         -- the card that came in or went to the depot
) STRICT;

INSERT INTO requisition_event SELECT * FROM old;
DROP TABLE old;
CREATE INDEX event_by_document ON requisition_event (document);
CREATE INDEX event_by_date ON requisition_event (date);

ALTER TABLE stock_transaction RENAME TO old;

-- The transaction history file (THF): every change to a balance.
CREATE TABLE stock_transaction (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    date       TEXT NOT NULL,
    nsn        INTEGER NOT NULL,
    location   TEXT NOT NULL,
    purpose    TEXT NOT NULL,
    condition  TEXT NOT NULL,
    dic        TEXT NOT NULL,
    document   TEXT NOT NULL,
    suffix     TEXT NOT NULL,
    management TEXT NOT NULL,
    reversal   INTEGER NOT NULL,
    quantity   INTEGER NOT NULL,          -- what it added to the balance; negative for a drop
    due_line   TEXT                       -- on a receipt, the line of the due-in that it was matched to
) STRICT;

INSERT INTO stock_transaction SELECT * FROM old;
DROP TABLE old;
CREATE INDEX stock_transaction_by_item ON stock_transaction (nsn, document);

DELETE FROM sqlite_sequence WHERE seq < (SELECT highest FROM archived_id WHERE table_name = name);
INSERT INTO sqlite_sequence (name, seq)
SELECT table_name, highest FROM archived_id WHERE table_name NOT IN (SELECT name FROM sqlite_sequence);
DROP TABLE archived_id;

-- How many violations have left for archives.
CREATE TABLE archived_violations (
    violations INTEGER NOT NULL
) STRICT;

INSERT INTO archived_violations (violations) VALUES (0);
