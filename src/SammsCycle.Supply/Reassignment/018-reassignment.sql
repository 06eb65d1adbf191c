-- Families that are moving to another centre, or coming from one.
CREATE TABLE reassignment (
    nsn           INTEGER PRIMARY KEY,
    is_gain       INTEGER NOT NULL,
    other_centre  TEXT NOT NULL,
    transfer_date TEXT NOT NULL,
    is_consumable INTEGER NOT NULL,       -- type K: the gaining centre applies table 004
    stage         INTEGER NOT NULL        -- the last one sent or received: 1 skeleton, 2 extract, 3 transfer
) STRICT;

CREATE INDEX reassignment_under_way ON reassignment (transfer_date) WHERE NOT is_gain AND stage < 3;

-- The losing centre's transaction history, which appendix C-15 keeps apart from the gaining centre's own.
CREATE TABLE transferred_transaction (
    nsn       INTEGER NOT NULL,
    date      TEXT NOT NULL,
    location  TEXT NOT NULL,
    purpose   TEXT NOT NULL,
    condition TEXT NOT NULL,
    dic       TEXT NOT NULL,
    document  TEXT NOT NULL,
    quantity  INTEGER NOT NULL
) STRICT;

CREATE INDEX transferred_transaction_by_item ON transferred_transaction (nsn);
