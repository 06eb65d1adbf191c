-- The program requirements trailers of the supply control file.
CREATE TABLE requirement (
    nsn      INTEGER NOT NULL REFERENCES item,
    kind     TEXT NOT NULL,               -- POI, GFM, SPR or OTHER
    month    INTEGER NOT NULL,
    pgc      TEXT NOT NULL,               -- the group of end items that it supports, if any
    quantity INTEGER NOT NULL CHECK (quantity >= 0),
    PRIMARY KEY (nsn, kind, month, pgc)
) STRICT, WITHOUT ROWID;

-- The sums over each of table 007's groups of items that the variable safety level needs.
CREATE TABLE safety_group (
    item_group      TEXT PRIMARY KEY,
    deviation_value REAL NOT NULL,        -- K: cost times the deviation of lead time demand
    demand_lines    INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

-- One row: the lines a month that the last dollar of optimised stock fills, and the settings that it was worked out for.
CREATE TABLE service_budget (
    settings         TEXT NOT NULL,
    lines_per_dollar REAL NOT NULL
) STRICT;

CREATE INDEX item_of_weapon_system ON item (nsn) WHERE wsic <> '';
CREATE INDEX item_optimised ON item (nsn) WHERE reorder_method = 'O';

CREATE TABLE buy (
    nsn      INTEGER NOT NULL REFERENCES item,
    serial   INTEGER NOT NULL,            -- counts the item's buys
    date     TEXT NOT NULL,
    reason   TEXT NOT NULL,               -- the reason for study
    quantity INTEGER NOT NULL CHECK (quantity > 0),
    cost     INTEGER NOT NULL,
    status   TEXT NOT NULL,
    decided  TEXT,
    reorder_point INTEGER NOT NULL,       -- with the next two, the figures of its study
    assets   INTEGER NOT NULL,
    cycle    INTEGER NOT NULL,            -- in hundredths, less forecast returns
    PRIMARY KEY (nsn, serial)
) STRICT, WITHOUT ROWID;

-- An item has at most one unapproved buy.
CREATE UNIQUE INDEX buy_recommended ON buy (nsn) WHERE status = 'recommended';
