-- The requisition control and status file. A requisition that has moved to history has an `archived` date.
CREATE TABLE requisition (
    id              INTEGER PRIMARY KEY,  -- the order of arrival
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
    archived        TEXT
) STRICT;

CREATE INDEX requisition_active ON requisition (closed) WHERE archived IS NULL;
CREATE INDEX requisition_extended ON requisition (not_before) WHERE not_before IS NOT NULL;

CREATE TABLE requisition_line (
    requisition     INTEGER NOT NULL REFERENCES requisition,
    number          INTEGER NOT NULL,
    suffix          TEXT NOT NULL,
    nsn             INTEGER,              -- once released, the item that was issued
    quantity        INTEGER NOT NULL CHECK (quantity >= 0),
    price           INTEGER NOT NULL,
    status          TEXT NOT NULL,        -- the internal status; see Status
    status_date     TEXT NOT NULL,
    code            TEXT NOT NULL,        -- the MNIC of a held line, or a depot's status on a released one
    location        TEXT NOT NULL,
    condition       TEXT NOT NULL,
    shipped         INTEGER NOT NULL,
    shipment        TEXT NOT NULL,        -- columns 57-80 of the last confirmation
    contract        TEXT NOT NULL,        -- of a direct delivery; until the award, the requisition's own number
    contract_line   TEXT NOT NULL,
    due_date        TEXT,
    cancel_quantity INTEGER NOT NULL,     -- what a depot or contracting has been asked to cancel
    PRIMARY KEY (requisition, number)
) STRICT, WITHOUT ROWID;

CREATE INDEX line_unsourced ON requisition_line (nsn) WHERE status = 'ZA';
CREATE INDEX line_backordered ON requisition_line (nsn, quantity) WHERE status = 'BB';
CREATE INDEX line_direct ON requisition_line (nsn) WHERE status = 'BZ' OR status = 'BV';
CREATE INDEX line_held ON requisition_line (requisition) WHERE status = 'ZB';
CREATE INDEX line_suspended ON requisition_line (requisition) WHERE status = 'BD';
CREATE INDEX line_by_contract ON requisition_line (contract) WHERE contract <> '';

-- The requisition history file: each card about a document, and each action on it. The document need not be on record.
CREATE TABLE requisition_event (
    id       INTEGER PRIMARY KEY,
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

CREATE INDEX event_by_document ON requisition_event (document);
CREATE INDEX event_by_date ON requisition_event (date);

-- Backorders that came with a reassigned item. Their demand came too, in the item's history, and is not posted again.
CREATE TABLE passed_requisition (
    document TEXT PRIMARY KEY
) STRICT, WITHOUT ROWID;

-- Requisitions whose priority or delivery date has been raised since stock was last allocated.
CREATE TABLE upgraded_requisition (
    document TEXT PRIMARY KEY
) STRICT, WITHOUT ROWID;

-- ZLZ cards whose package has not yet been run.
CREATE TABLE mass_cancellation (
    id       INTEGER PRIMARY KEY,
    package  TEXT NOT NULL,               -- columns 7-30
    sequence INTEGER NOT NULL,
    card     TEXT NOT NULL,
    UNIQUE (package, sequence)
) STRICT;

-- Materiel obligation validation.
CREATE TABLE validation_cycle (
    cutoff TEXT PRIMARY KEY
) STRICT, WITHOUT ROWID;

CREATE TABLE validation_batch (
    id           INTEGER PRIMARY KEY,
    address      TEXT NOT NULL,
    header       TEXT NOT NULL,           -- the AN9 as it was sent
    sent         TEXT NOT NULL,
    reply_due    TEXT NOT NULL,
    acknowledged INTEGER NOT NULL DEFAULT 0,
    followed_up  INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE INDEX validation_batch_by_address ON validation_batch (address);

CREATE TABLE validation_request (
    id       INTEGER PRIMARY KEY,
    batch    INTEGER NOT NULL REFERENCES validation_batch ON DELETE CASCADE,
    document TEXT NOT NULL,
    suffix   TEXT NOT NULL,
    quantity INTEGER NOT NULL,
    card     TEXT NOT NULL,
    wanted   INTEGER                      -- the customer's answer
) STRICT;

CREATE INDEX validation_request_by_batch ON validation_request (batch);
CREATE INDEX validation_request_by_document ON validation_request (document);

-- The control register of depots' discrepancy reports (DLA Form 1301).
CREATE TABLE discrepancy (
    depot          TEXT NOT NULL,
    control_number TEXT NOT NULL,
    reason         TEXT NOT NULL,
    card           TEXT NOT NULL,
    received       TEXT NOT NULL,
    suspense       TEXT NOT NULL,
    next_followup  TEXT NOT NULL,
    category       TEXT NOT NULL,
    completed      TEXT,
    PRIMARY KEY (depot, control_number, received)
) STRICT, WITHOUT ROWID;

CREATE INDEX discrepancy_open ON discrepancy (next_followup) WHERE completed IS NULL;
