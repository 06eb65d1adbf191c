-- A closed contract's account is kept, so that it can still be read. One that closed in an earlier release has none.
ALTER TABLE gfm_closed_contract ADD COLUMN mdn TEXT;
ALTER TABLE gfm_closed_contract ADD COLUMN pgc TEXT;
ALTER TABLE gfm_closed_contract ADD COLUMN quantity INTEGER;

CREATE TABLE gfm_closed_entry (
    id       INTEGER PRIMARY KEY,
    contract TEXT NOT NULL,
    date     TEXT NOT NULL,
    kind     TEXT NOT NULL,
    nsn      INTEGER,
    document TEXT NOT NULL,
    quantity INTEGER NOT NULL,
    value    INTEGER NOT NULL
) STRICT;

CREATE INDEX gfm_closed_entry_by_contract ON gfm_closed_entry (contract);
