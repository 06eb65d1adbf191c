-- The management policy tables, a row for each record as its card gave it.
-- Each format also has a view with named columns, such as policy_018, which is made from its layout.
CREATE TABLE policy_record (
    number  TEXT NOT NULL,
    key     TEXT NOT NULL,
    record  TEXT NOT NULL,                -- the record indicator
    image   TEXT NOT NULL,
    shipped INTEGER NOT NULL,             -- it is still the default that init loaded
    PRIMARY KEY (number, key, record)
) STRICT, WITHOUT ROWID;

-- Supply classes whose items are due for review. 9999 stands for every class.
CREATE TABLE review_class (
    fsc INTEGER PRIMARY KEY
) STRICT;

CREATE TABLE activity (
    code    TEXT PRIMARY KEY,             -- a RIC or a DoDAAC
    role    TEXT NOT NULL,
    name    TEXT NOT NULL,
    service TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- The Service/Agency owned assets reporting table (F-14).
CREATE TABLE owned_assets_entry (
    service        TEXT NOT NULL,
    ownership      TEXT NOT NULL,
    representative TEXT NOT NULL,
    lists_included INTEGER NOT NULL,      -- exception code Y
    classes        TEXT NOT NULL,         -- up to five FSCs and FSGs, with blanks between
    PRIMARY KEY (service, ownership, representative)
) STRICT, WITHOUT ROWID;
