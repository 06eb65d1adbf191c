-- The first five tables are what earlier subsystems leave for this one.

-- Procurement groups in which an item has reached its reorder point.
CREATE TABLE group_reorder (
    pgc  TEXT PRIMARY KEY,
    date TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- An end item's buy, from its recommendation until its suspense closes.
CREATE TABLE gfm_buy (
    document TEXT NOT NULL,               -- the purchase request number
    nsn      INTEGER NOT NULL REFERENCES item,
    serial   INTEGER NOT NULL,
    quantity INTEGER NOT NULL,
    awarded  INTEGER NOT NULL DEFAULT 0,
    suspense TEXT,                        -- NULL until a suspense record takes it
    PRIMARY KEY (nsn, serial)
) STRICT, WITHOUT ROWID;

CREATE INDEX gfm_buy_by_suspense ON gfm_buy (suspense);

-- The items whose awards, amendments and receipts concern the GFM files.
CREATE TABLE gfm_watched (
    nsn INTEGER PRIMARY KEY
) STRICT;

-- Movements, awards and amendments that the GFM files have yet to post.
CREATE TABLE gfm_notice (
    id        INTEGER PRIMARY KEY,
    dic       TEXT NOT NULL,
    nsn       INTEGER NOT NULL,
    location  TEXT NOT NULL,
    purpose   TEXT NOT NULL,
    condition TEXT NOT NULL,
    quantity  INTEGER NOT NULL,
    document  TEXT NOT NULL,
    reference TEXT NOT NULL               -- the contract of an award, or the MDN on a depot's card
) STRICT;

-- GFM requisitions that the MCA has yet to be asked about, or told of.
CREATE TABLE gfm_arrival (
    id   INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    card TEXT NOT NULL
) STRICT;

-- The GFM suspense file (GFMSF): a group's buy of one date.
CREATE TABLE gfm_suspense (
    identification TEXT PRIMARY KEY,
    pgc            TEXT NOT NULL,
    date           TEXT NOT NULL,
    orc            TEXT NOT NULL,
    ready          TEXT,                  -- when its last decision or control card came in
    released       TEXT,
    closes         TEXT
) STRICT, WITHOUT ROWID;

CREATE TABLE gfm_requirement (
    suspense    TEXT NOT NULL REFERENCES gfm_suspense ON DELETE CASCADE,
    nsn         INTEGER NOT NULL,
    recommended INTEGER NOT NULL,
    answered    INTEGER NOT NULL,         -- its control card has come back
    PRIMARY KEY (suspense, nsn)
) STRICT, WITHOUT ROWID;

CREATE TABLE gfm_reservation (
    owner     TEXT NOT NULL,              -- a suspense record or a contract; empty for purpose H stock that neither claims
    number    INTEGER NOT NULL,
    standard  INTEGER NOT NULL,           -- the material in the cross-reference that it stands for
    nsn       INTEGER NOT NULL,
    type      TEXT NOT NULL,              -- 2 stock, 3 due-in, 6 outside the NIR or delivered direct
    location  TEXT NOT NULL,
    condition TEXT NOT NULL,
    due       TEXT NOT NULL,              -- the due-in's document and line
    due_line  TEXT NOT NULL,
    arrived   INTEGER NOT NULL,
    cost      INTEGER NOT NULL,
    open      INTEGER NOT NULL CHECK (open >= 0),
    issued    INTEGER NOT NULL,
    date      TEXT NOT NULL,
    PRIMARY KEY (owner, number)
) STRICT, WITHOUT ROWID;

CREATE INDEX gfm_reservation_by_item ON gfm_reservation (nsn);
CREATE INDEX balance_reserved ON balance (nsn) WHERE purpose = 'H';

-- The GFM control file (GFMCF).
CREATE TABLE gfm_contract (
    contract       TEXT PRIMARY KEY,
    mdn            TEXT NOT NULL UNIQUE,
    pgc            TEXT NOT NULL,
    built          TEXT NOT NULL,
    quantity       INTEGER NOT NULL,
    value_per_item INTEGER NOT NULL,
    accepted       INTEGER,
    complete       INTEGER NOT NULL,
    due            INTEGER,               -- to the government; negative if to the contractor
    next_check     TEXT
) STRICT, WITHOUT ROWID;

CREATE TABLE gfm_entry (
    id       INTEGER PRIMARY KEY,
    contract TEXT NOT NULL REFERENCES gfm_contract ON DELETE CASCADE,
    date     TEXT NOT NULL,
    kind     TEXT NOT NULL,
    nsn      INTEGER,
    document TEXT NOT NULL,
    quantity INTEGER NOT NULL,
    value    INTEGER NOT NULL
) STRICT;

CREATE INDEX gfm_entry_by_contract ON gfm_entry (contract);

-- The management control activity's file (MCAF). Its indexes are the cross-reference file.
CREATE TABLE mca_record (
    mdn            TEXT NOT NULL,
    nsn            INTEGER NOT NULL,
    contract       TEXT NOT NULL,
    quantity       INTEGER NOT NULL,
    contractor     TEXT NOT NULL,
    requisitioners TEXT NOT NULL,
    consignees     TEXT NOT NULL,
    cutoff         TEXT,
    PRIMARY KEY (mdn, nsn)
) STRICT, WITHOUT ROWID;

CREATE INDEX mca_record_by_contract ON mca_record (contract);

-- The MCA history file (MCAHF).
CREATE TABLE mca_history (
    id       INTEGER PRIMARY KEY,
    date     TEXT NOT NULL,
    type     INTEGER NOT NULL,
    mdn      TEXT NOT NULL,
    nsn      INTEGER,
    document TEXT NOT NULL,
    code     TEXT NOT NULL,
    approved INTEGER NOT NULL,            -- what it added to the quantity approved under the contract
    remark   TEXT NOT NULL,
    card     TEXT NOT NULL
) STRICT;

CREATE INDEX mca_history_by_mdn ON mca_history (mdn, nsn);
CREATE INDEX mca_history_by_document ON mca_history (document);

-- The centre's side of a GFM requisition: its request for validation, and what it has since reported.
CREATE TABLE gfm_request (
    document  TEXT NOT NULL,
    suffix    TEXT NOT NULL,
    card      TEXT NOT NULL,              -- the AX1
    asked     TEXT NOT NULL,
    advice    TEXT NOT NULL,              -- empty until the answer
    standing  INTEGER NOT NULL,           -- the quantity that the MCA holds against the contract
    shipped   INTEGER NOT NULL,
    follow_up TEXT,                       -- when a shipment's acknowledgment is overdue
    is_open   INTEGER NOT NULL,
    received  INTEGER NOT NULL,           -- what has been acknowledged
    checked   TEXT NOT NULL,              -- for unconfirmed release orders
    PRIMARY KEY (document, suffix)
) STRICT, WITHOUT ROWID;

CREATE INDEX gfm_request_open ON gfm_request (document) WHERE is_open;
CREATE INDEX gfm_request_unacknowledged ON gfm_request (follow_up) WHERE follow_up IS NOT NULL;
