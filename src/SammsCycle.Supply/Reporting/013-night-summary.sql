-- A row for each night, for the charts of report.html.
CREATE TABLE night_summary (
    date       TEXT PRIMARY KEY,
    demands    INTEGER NOT NULL,          -- requisitions for stocked items that were sourced on the night they came
    filled     INTEGER NOT NULL,          -- those of them that were released in full
    backorders INTEGER NOT NULL           -- lines on backorder afterwards
) STRICT, WITHOUT ROWID;
