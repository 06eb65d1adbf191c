-- The totals of the last import that gave each, to hold the next one's against.
CREATE TABLE import_total (
    name   TEXT PRIMARY KEY,
    figure INTEGER NOT NULL               -- a value is in whole dollars
) STRICT, WITHOUT ROWID;

-- The latest day that a sheet's title has said it stands for.
ALTER TABLE last_import ADD COLUMN as_of TEXT;

-- The demand by days in months that an import has covered only in part.
CREATE TABLE import_part_month (
    nsn      INTEGER NOT NULL,
    location TEXT NOT NULL,               -- empty if the sheet named no store
    day      TEXT NOT NULL,
    quantity INTEGER NOT NULL,            -- in ten-thousandths of a unit
    PRIMARY KEY (nsn, location, day)
) STRICT, WITHOUT ROWID;

-- The home's own buys that an imported sheet has had on order, and that are still due.
CREATE TABLE import_placed_buy (
    nsn      INTEGER NOT NULL,
    document TEXT NOT NULL,
    PRIMARY KEY (nsn, document)
) STRICT, WITHOUT ROWID;

-- Earlier imports kept no such record. Their buys are presumed placed, so that those that arrived long ago do not all
-- become rows of work.
INSERT INTO import_placed_buy
SELECT DISTINCT nsn, document FROM due_in
WHERE type = 'purchase-request' AND opened < (SELECT date(max(date), '-14 days') FROM run WHERE name = 'import');

-- Units of issue that an imported sheet has and our list lacks.
CREATE TABLE local_unit (
    code TEXT PRIMARY KEY,
    word TEXT NOT NULL UNIQUE             -- in capitals
) STRICT, WITHOUT ROWID;
