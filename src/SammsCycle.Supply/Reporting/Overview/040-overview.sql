-- How the centre stood in each month, for the overview's trends. Values are dollars at cost; NULL is not known.
CREATE TABLE overview_month (
    month           INTEGER PRIMARY KEY,
    stock           REAL NOT NULL,
    yearly_demand   REAL,                 -- of the last twelve months, or at that rate
    backorders      INTEGER NOT NULL,     -- lines
    dead_stock      REAL,
    quiet_months    INTEGER NOT NULL,     -- without demand, for stock to count as dead
    items_a         INTEGER NOT NULL,
    items_b         INTEGER NOT NULL,
    items_c         INTEGER NOT NULL,
    stock_a         REAL NOT NULL,
    stock_b         REAL NOT NULL,
    stock_c         REAL NOT NULL,
    excess_on_hand  REAL,                 -- with the next, as a percentage
    excess_on_order REAL,
    stratified      TEXT                  -- the day of the Stratification that those two come from, if of any
) STRICT;

-- The largest items behind each figure, when it was last worked out.
CREATE TABLE overview_item (
    list  TEXT NOT NULL,
    place INTEGER NOT NULL,
    nsn   INTEGER NOT NULL,
    value REAL NOT NULL,
    PRIMARY KEY (list, place)
) STRICT, WITHOUT ROWID;

-- Each family's forecast for a month, as it was made beforehand. It is kept until that month's demand is settled.
CREATE TABLE forecast_made (
    nsn      INTEGER NOT NULL,
    month    INTEGER NOT NULL,
    forecast REAL NOT NULL,
    mean     REAL NOT NULL,               -- the plain mean of its history at the time
    PRIMARY KEY (nsn, month)
) STRICT, WITHOUT ROWID;

-- How far out those forecasts were, in dollars at cost. The figures are NULL until the month is scored.
CREATE TABLE forecast_score (
    month      INTEGER PRIMARY KEY,
    is_kept    INTEGER NOT NULL,          -- its forecasts are still on file, so it can be scored again
    demand     REAL,
    error      REAL,                      -- the sum of the errors' sizes
    bias       REAL,                      -- their sum; positive if the forecasts were too high
    mean_error REAL,                      -- the same two for the plain mean
    mean_bias  REAL
) STRICT;

ALTER TABLE night_summary ADD COLUMN issues INTEGER NOT NULL DEFAULT 0;  -- to customers, by stock points themselves
