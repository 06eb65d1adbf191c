ALTER TABLE item ADD COLUMN supplier TEXT NOT NULL DEFAULT '' COLLATE NOCASE;
ALTER TABLE item ADD COLUMN supplier_part_number TEXT NOT NULL DEFAULT '';
CREATE INDEX item_by_supplier ON item (supplier) WHERE supplier <> '';

CREATE TABLE supplier (
    name          TEXT PRIMARY KEY COLLATE NOCASE,
    code          TEXT NOT NULL UNIQUE,   -- four letters or digits, made from the name
    address       TEXT NOT NULL,
    contact       TEXT NOT NULL,
    minimum_order INTEGER NOT NULL        -- the least value of an order, in ten-thousandths of a dollar
) STRICT, WITHOUT ROWID;

-- Approved buys that go onto their supplier's order before the night ends.
CREATE TABLE buy_to_order (
    nsn      INTEGER NOT NULL REFERENCES item,
    request  TEXT NOT NULL,
    supplier TEXT NOT NULL COLLATE NOCASE,
    PRIMARY KEY (nsn, request)
) STRICT, WITHOUT ROWID;

-- What was ordered from whom. What is still to come, and what has come, is in due_in.
CREATE TABLE order_line (
    number               TEXT NOT NULL,   -- the document of its dues-in
    line                 TEXT NOT NULL,
    nsn                  INTEGER NOT NULL REFERENCES item,
    supplier             TEXT NOT NULL COLLATE NOCASE,
    supplier_part_number TEXT NOT NULL,
    request              TEXT NOT NULL,   -- the buy's number; empty if an outside office awarded it
    ordered              TEXT NOT NULL,
    promised             TEXT NOT NULL,   -- the delivery date as it was ordered
    location             TEXT NOT NULL,
    quantity             INTEGER NOT NULL,
    cost                 INTEGER NOT NULL,
    PRIMARY KEY (number, line, nsn)
) STRICT, WITHOUT ROWID;

CREATE INDEX order_line_by_supplier ON order_line (supplier, ordered);
CREATE INDEX order_line_by_item ON order_line (nsn);

ALTER TABLE due_in ADD COLUMN first_received TEXT;

-- On the notice of a receipt that matched no due-in, the document that it probably belongs to.
ALTER TABLE notice ADD COLUMN offered TEXT NOT NULL DEFAULT '';

-- Reviewed items whose orders and stores are still to be looked at tonight.
CREATE TABLE watch_item (
    nsn INTEGER PRIMARY KEY
) STRICT;

-- Depots that each serve their own users, so that stock has to be at the right one.
CREATE TABLE store (
    location TEXT PRIMARY KEY,
    name     TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- The part of what is shipped that only the other depot's receipt has shown.
ALTER TABLE own_order ADD COLUMN proved INTEGER NOT NULL DEFAULT 0;
CREATE INDEX own_order_unshipped ON own_order (nsn) WHERE unshipped > 0;

ALTER TABLE pending_card ADD COLUMN author TEXT;
ALTER TABLE buy ADD COLUMN decided_by TEXT NOT NULL DEFAULT '';

-- Every answer to a row of the work list.
CREATE TABLE decision (
    id         INTEGER PRIMARY KEY,
    date       TEXT NOT NULL,
    kind       TEXT NOT NULL,
    nsn        INTEGER,
    reference  TEXT NOT NULL,
    action     TEXT NOT NULL,
    quantity   INTEGER NOT NULL,
    until      TEXT,
    orc        TEXT NOT NULL,
    decided_by TEXT NOT NULL
) STRICT;

CREATE INDEX decision_by_item ON decision (nsn);

CREATE TABLE manager (
    orc  TEXT PRIMARY KEY,
    name TEXT NOT NULL
) STRICT, WITHOUT ROWID;
