-- Submission cards that have not passed their edit. Tonight's arrive here, and only the suspended ones stay.
CREATE TABLE war_reserve_suspense (
    id     INTEGER PRIMARY KEY,
    is_new INTEGER NOT NULL,
    image  TEXT NOT NULL,
    nsn    TEXT GENERATED ALWAYS AS (substr(image, 8, 13)),   -- as punched, which may not be a number
    ric    TEXT GENERATED ALWAYS AS (substr(image, 67, 3))
) STRICT;

CREATE INDEX war_reserve_suspense_by_nsn ON war_reserve_suspense (nsn);

-- The faults that the last edit found, for `samms check`.
CREATE TABLE war_reserve_fault (
    image        TEXT NOT NULL,
    vrc          TEXT NOT NULL,
    first_column INTEGER NOT NULL,
    last_column  INTEGER NOT NULL,
    message      TEXT NOT NULL,
    PRIMARY KEY (image, first_column, vrc)
) STRICT, WITHOUT ROWID;

-- The war reserve master file: each sender's accepted package for an item, and its package of the year before.
CREATE TABLE war_reserve_submission (
    nsn        INTEGER NOT NULL REFERENCES item,
    ric        TEXT NOT NULL,
    is_current INTEGER NOT NULL,
    dic        TEXT NOT NULL,
    serial     INTEGER NOT NULL,
    year       INTEGER NOT NULL,
    image      TEXT NOT NULL,
    PRIMARY KEY (nsn, ric, is_current, dic, serial)
) STRICT, WITHOUT ROWID;

CREATE VIEW war_reserve_month AS
WITH place (number) AS (VALUES (1), (2), (3), (4), (5), (6))
SELECT nsn, ric, dic, 6 * (serial - 1) + number AS month, CAST(substr(image, 19 + 6 * number, 6) AS INTEGER) AS quantity, year
FROM war_reserve_submission CROSS JOIN place WHERE is_current;
