-- ZRD cards that wait for the month-end.
CREATE TABLE demand_inquiry (
    id   INTEGER PRIMARY KEY,
    card TEXT NOT NULL
) STRICT;

-- What tonight's cancellations and reversals have taken off the history.
CREATE TABLE demand_reduction (
    nsn        INTEGER NOT NULL REFERENCES item,
    location   TEXT NOT NULL,
    service    TEXT NOT NULL,
    month      INTEGER NOT NULL,
    is_returns INTEGER NOT NULL,
    quantity   INTEGER NOT NULL,
    was_short  INTEGER NOT NULL           -- the month held less than that
) STRICT;

-- The month in which a family last had each automatic F-191.
CREATE TABLE demand_listed (
    action TEXT NOT NULL,
    nsn    INTEGER NOT NULL REFERENCES item,
    month  INTEGER NOT NULL,
    PRIMARY KEY (action, nsn)
) STRICT, WITHOUT ROWID;

-- The non-NSN demand history: requisitions for a part number, or for a stock number that is not in the catalogue.
CREATE TABLE non_nsn_demand (
    document    TEXT PRIMARY KEY,
    part_number TEXT NOT NULL,            -- or the stock number
    cage        TEXT NOT NULL,
    service     TEXT NOT NULL,
    received    TEXT NOT NULL,
    ui          TEXT NOT NULL,
    quantity    INTEGER NOT NULL,
    reported    INTEGER                   -- the month in which F-191C first listed it
) STRICT, WITHOUT ROWID;

CREATE INDEX non_nsn_demand_by_part ON non_nsn_demand (part_number, cage);
