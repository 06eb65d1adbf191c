-- Demand history: a row for each source of an item's demand. A row for each month would come to 120 million,
-- so the months that have demand are packed into one value (see DemandSeries). `samms export demand` unpacks them.
CREATE TABLE demand (
    nsn            INTEGER NOT NULL REFERENCES item,
    location       TEXT NOT NULL,
    service        TEXT NOT NULL,
    demand_code    TEXT NOT NULL,
    zone           TEXT NOT NULL,
    first_month    INTEGER NOT NULL,      -- where the history starts, whether or not that month had demand
    loaded_through INTEGER,               -- where loaded history ends
    oldest_month   INTEGER,               -- the oldest month that has demand
    months         BLOB NOT NULL,
    PRIMARY KEY (nsn, location, service, demand_code, zone)
) STRICT, WITHOUT ROWID;

-- The forecast of each family head. The state before the last period is kept, so that the period can be worked again.
CREATE TABLE forecast (
    nsn                    INTEGER PRIMARY KEY REFERENCES item,
    qfd                    INTEGER NOT NULL,  -- in hundredths
    through_month          INTEGER NOT NULL,
    annual_frequency       INTEGER NOT NULL,  -- the last twelve months
    annual_quantity        INTEGER NOT NULL,
    annual_returns         INTEGER NOT NULL,
    history_months         INTEGER NOT NULL,  -- the whole history
    history_frequency      INTEGER NOT NULL,
    history_quantity       INTEGER NOT NULL,
    month_squares          REAL NOT NULL,
    size_squares           REAL NOT NULL,
    expected               REAL NOT NULL,     -- the demand forecast for the next period
    mad                    REAL NOT NULL,
    single_smoothed        REAL NOT NULL,
    double_smoothed        REAL NOT NULL,
    error_sum              REAL NOT NULL,
    past_limit             INTEGER NOT NULL,
    kept_error             REAL NOT NULL,     -- since the control limits last let the forecast change
    kept_periods           INTEGER NOT NULL,
    kept_on_one_side       INTEGER NOT NULL,
    prior_expected         REAL NOT NULL,
    prior_mad              REAL NOT NULL,
    prior_single_smoothed  REAL NOT NULL,
    prior_double_smoothed  REAL NOT NULL,
    prior_error_sum        REAL NOT NULL,
    prior_past_limit       INTEGER NOT NULL,
    prior_kept_error       REAL NOT NULL,
    prior_kept_periods     INTEGER NOT NULL,
    prior_kept_on_one_side INTEGER NOT NULL
) STRICT;

CREATE TABLE closed_month (
    month    INTEGER PRIMARY KEY,
    reviewed TEXT                         -- the night of the Requirements Daily that followed
) STRICT;

-- Items whose variable safety level works out below zero, and which so take table 028's other control limits.
CREATE TABLE negative_safety_level (
    nsn INTEGER PRIMARY KEY REFERENCES item
) STRICT;
