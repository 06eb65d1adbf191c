-- The customer returns control file (CRCF).
CREATE TABLE customer_return (
    document TEXT PRIMARY KEY,
    nsn      INTEGER NOT NULL REFERENCES item,
    reported TEXT NOT NULL,
    card     TEXT NOT NULL,
    decided  TEXT NOT NULL CHECK (decided IN ('machine', 'waiting', 'manager')),
    reason   TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE INDEX customer_return_by_item ON customer_return (nsn);
CREATE INDEX customer_return_by_date ON customer_return (reported);
CREATE INDEX customer_return_waiting ON customer_return (document) WHERE decided = 'waiting';

CREATE TABLE return_line (
    document TEXT NOT NULL REFERENCES customer_return,
    suffix   TEXT NOT NULL,
    status   TEXT NOT NULL,
    quantity INTEGER NOT NULL,
    depot    TEXT NOT NULL,
    price    INTEGER NOT NULL,
    received INTEGER NOT NULL,
    credit   INTEGER NOT NULL,            -- for what has been received
    PRIMARY KEY (document, suffix)
) STRICT, WITHOUT ROWID;

-- One row: the last stock transaction that has been looked at for receipts of returns.
CREATE TABLE return_receipts_seen (
    last_transaction INTEGER NOT NULL
) STRICT;

INSERT INTO return_receipts_seen VALUES (0);

-- The history file of DoD excess offers (FESHF).
CREATE TABLE excess_offer (
    document TEXT NOT NULL,               -- with its suffix
    nsn      INTEGER NOT NULL REFERENCES item,
    received TEXT NOT NULL,
    released TEXT,                        -- the automatic release date, after which it cannot be had
    card     TEXT NOT NULL,
    status   TEXT NOT NULL CHECK (status IN ('open', 'review', 'requested')),
    PRIMARY KEY (document)
) STRICT, WITHOUT ROWID;

CREATE INDEX excess_offer_by_item ON excess_offer (nsn);

CREATE TABLE special_program (
    document  TEXT PRIMARY KEY,
    nsn       INTEGER NOT NULL REFERENCES item,
    project   TEXT NOT NULL,
    month     INTEGER NOT NULL,
    quantity  INTEGER NOT NULL,
    remaining INTEGER NOT NULL,           -- what still stands in the item's requirements
    status    TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE INDEX special_program_open ON special_program (nsn) WHERE remaining > 0;

-- What each requisition with demand code P has drawn from a special program requirement.
CREATE TABLE special_program_match (
    requisition TEXT NOT NULL,
    program     TEXT NOT NULL,
    quantity    INTEGER NOT NULL,
    PRIMARY KEY (requisition, program)
) STRICT, WITHOUT ROWID;
