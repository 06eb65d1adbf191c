CREATE TABLE balance (
    nsn       INTEGER NOT NULL REFERENCES item,
    location  TEXT NOT NULL REFERENCES activity,
    purpose   TEXT NOT NULL,
    condition TEXT NOT NULL,
    quantity  INTEGER NOT NULL CHECK (quantity >= 0),
    opening   INTEGER NOT NULL DEFAULT 0, -- as first loaded; every later change is in stock_transaction
    PRIMARY KEY (nsn, location, purpose, condition)
) STRICT, WITHOUT ROWID;

-- The transaction history file (THF): every change to a balance.
CREATE TABLE stock_transaction (
    id         INTEGER PRIMARY KEY,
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

CREATE INDEX stock_transaction_by_item ON stock_transaction (nsn, document);

-- A due-in that has been received in full stays, with a quantity of zero, so that a reversal can open it again.
CREATE TABLE due_in (
    nsn           INTEGER NOT NULL REFERENCES item,
    document      TEXT NOT NULL,
    line          TEXT NOT NULL,
    quantity      INTEGER NOT NULL CHECK (quantity >= 0),
    due_date      TEXT NOT NULL,
    type          TEXT NOT NULL,
    location      TEXT NOT NULL REFERENCES activity,
    purpose       TEXT NOT NULL DEFAULT 'A',
    condition     TEXT NOT NULL DEFAULT 'A',
    dic           TEXT NOT NULL DEFAULT '', -- the card that opened it, if one did
    opened        TEXT,                     -- the date of the purchase request, the award or the card
    shipped       INTEGER NOT NULL DEFAULT 0,
    received      INTEGER NOT NULL DEFAULT 0,
    over_received INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (nsn, document, line)
) STRICT, WITHOUT ROWID;

CREATE INDEX due_in_by_document ON due_in (replace(document, '-', ''));

-- Actual lead times that wait for the weekly update.
CREATE TABLE lead_time_actual (
    nsn      INTEGER NOT NULL REFERENCES item,
    kind     TEXT NOT NULL CHECK (kind IN ('ALT', 'PLT')),
    document TEXT NOT NULL,
    days     INTEGER NOT NULL,
    PRIMARY KEY (nsn, kind, document)
) STRICT, WITHOUT ROWID;

CREATE TABLE freeze (
    nsn      INTEGER NOT NULL REFERENCES item,
    location TEXT NOT NULL,               -- empty for every depot
    code     TEXT NOT NULL,
    date     TEXT NOT NULL,
    PRIMARY KEY (nsn, location)
) STRICT, WITHOUT ROWID;
