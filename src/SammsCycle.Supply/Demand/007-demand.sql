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
    nsn               INTEGER PRIMARY KEY REFERENCES item,
    qfd               INTEGER NOT NULL,   -- in hundredths
    through_month     INTEGER NOT NULL,
    annual_frequency  INTEGER NOT NULL,
    requisition_size  REAL NOT NULL,
    single_smoothed   REAL NOT NULL,
    double_smoothed   REAL NOT NULL,
    mad               REAL NOT NULL,
    error_sum         REAL NOT NULL,
    past_limit        INTEGER NOT NULL,
    prior_single      REAL NOT NULL,
    prior_double      REAL NOT NULL,
    prior_mad         REAL NOT NULL,
    prior_error_sum   REAL NOT NULL,
    prior_past_limit  INTEGER NOT NULL
) STRICT;

CREATE TABLE closed_month (
    month INTEGER PRIMARY KEY
) STRICT;
