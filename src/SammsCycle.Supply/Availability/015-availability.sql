-- Each month that F-67 has reported. The next month starts after `last_event`, so no event is missed or counted twice.
CREATE TABLE availability_period (
    month      INTEGER PRIMARY KEY,
    cutoff     TEXT NOT NULL,
    last_event INTEGER NOT NULL
) STRICT;

-- The counts that every part of F-67 is added up from. See Population and Measure.
CREATE TABLE availability_count (
    month          INTEGER NOT NULL REFERENCES availability_period,
    item_class     TEXT NOT NULL,
    service        TEXT NOT NULL,
    priority_group INTEGER NOT NULL,
    traits         INTEGER NOT NULL,
    project        TEXT NOT NULL,
    transfer       TEXT NOT NULL,
    measure        TEXT NOT NULL,
    detail         TEXT NOT NULL,         -- an age band, a depot, an MNIC or a stock number
    amount         INTEGER NOT NULL       -- a count, or ten-thousandths of a dollar
) STRICT;

CREATE INDEX availability_count_by_month ON availability_count (month);

-- Items that came from another manager.
CREATE TABLE item_transfer (
    nsn            INTEGER PRIMARY KEY REFERENCES item,
    lr_code        TEXT NOT NULL,
    effective_date TEXT NOT NULL
) STRICT;
