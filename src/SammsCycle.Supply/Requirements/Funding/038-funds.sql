-- The most that buys may commit in a period. An empty ORC or fund code stands for all.
CREATE TABLE fund (
    first_day TEXT NOT NULL,
    last_day  TEXT NOT NULL,
    orc       TEXT NOT NULL,
    fund_code TEXT NOT NULL,
    amount    INTEGER NOT NULL,
    PRIMARY KEY (first_day, last_day, orc, fund_code)
) STRICT, WITHOUT ROWID;

-- How each buy stood for funds when it was last ranked. A buy that no fund has limited has no row.
CREATE TABLE buy_rank (
    nsn          INTEGER NOT NULL,
    serial       INTEGER NOT NULL,
    rank         INTEGER,                 -- NULL if a manager overrode the funds before it was ranked
    out_of       INTEGER NOT NULL,
    saves        REAL NOT NULL,           -- expected backordered lines
    per_thousand REAL NOT NULL,           -- the same for each $1,000, weighted by criticality
    outcome      TEXT NOT NULL,           -- why it waits, was cut or was let past the funds
    PRIMARY KEY (nsn, serial)
) STRICT, WITHOUT ROWID;

CREATE INDEX buy_awaiting_funds ON buy (nsn) WHERE status = 'awaiting-funds';
CREATE INDEX buy_awaiting_gfm ON buy (nsn) WHERE status = 'awaiting-gfm';

DROP INDEX buy_joining_group;
CREATE INDEX buy_joining_group ON buy (nsn)
WHERE reason = 'RG' AND status IN ('recommended', 'awaiting-gfm', 'awaiting-funds');
