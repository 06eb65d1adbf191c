-- The policy that `outlook --adopt` has put into effect: a row for each setting that it stands in for.
CREATE TABLE adopted_setting (
    name     TEXT PRIMARY KEY,
    value    TEXT NOT NULL,
    replaced TEXT NOT NULL                -- what the home's own setting was then; the policy ends if that changes
) STRICT, WITHOUT ROWID;

-- Items that an adopted policy would have bought on its first morning, and that wait their turn.
CREATE TABLE phased_item (
    nsn       INTEGER PRIMARY KEY REFERENCES item,
    assets    INTEGER NOT NULL,           -- what it had then; it stops waiting if it falls below that
    wait_days INTEGER NOT NULL,
    until     TEXT                        -- NULL until the policy's first night
) STRICT;

-- What each issue took off a dated requirement, so that a reversal or a cancellation can give it back.
CREATE TABLE requirement_drawn (
    nsn      INTEGER NOT NULL REFERENCES item,
    document TEXT NOT NULL,
    holder   INTEGER NOT NULL,            -- the item of its family that has the requirement
    month    INTEGER NOT NULL,            -- the requirement's
    quantity INTEGER NOT NULL CHECK (quantity > 0),
    PRIMARY KEY (nsn, document)
) STRICT, WITHOUT ROWID;

CREATE INDEX dated_requirement ON requirement (month) WHERE kind IN ('SPR', 'OTHER');

-- It has a row while the forecasts on file are net of unused returns.
CREATE TABLE forecasts_net_returns (
    one INTEGER PRIMARY KEY CHECK (one = 1)
) STRICT;
