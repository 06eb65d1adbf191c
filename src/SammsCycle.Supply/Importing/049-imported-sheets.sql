-- The sheets that have given stock or orders, so that one which comes again is known.
CREATE TABLE import_sheet (
    digest        TEXT NOT NULL,          -- the SHA-256 of the file
    sheet         TEXT NOT NULL,          -- the worksheet; empty for a CSV file
    last_movement INTEGER NOT NULL,       -- the id of the latest stock_transaction that a card had then made
    PRIMARY KEY (digest, sheet)
) STRICT, WITHOUT ROWID;
