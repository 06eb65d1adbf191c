-- What the matrices need of each family, besides its opening position. Years 1 to 3 are the rest of the current fiscal
-- year, the apportionment year and the budget year.
ALTER TABLE opening_position ADD COLUMN cost INTEGER;           -- NULL, with all that follow, in a row of version 0.1.0
ALTER TABLE opening_position ADD COLUMN month_demand INTEGER;   -- the requirements of the next month
ALTER TABLE opening_position ADD COLUMN two_years INTEGER;      -- the part of economic retention that two years will use
ALTER TABLE opening_position ADD COLUMN returns_1 INTEGER;
ALTER TABLE opening_position ADD COLUMN bought_1 INTEGER;
ALTER TABLE opening_position ADD COLUMN demand_1 INTEGER;
ALTER TABLE opening_position ADD COLUMN closing_1 INTEGER;
ALTER TABLE opening_position ADD COLUMN returns_2 INTEGER;
ALTER TABLE opening_position ADD COLUMN bought_2 INTEGER;
ALTER TABLE opening_position ADD COLUMN demand_2 INTEGER;
ALTER TABLE opening_position ADD COLUMN closing_2 INTEGER;
ALTER TABLE opening_position ADD COLUMN returns_3 INTEGER;
ALTER TABLE opening_position ADD COLUMN bought_3 INTEGER;
ALTER TABLE opening_position ADD COLUMN demand_3 INTEGER;
ALTER TABLE opening_position ADD COLUMN closing_3 INTEGER;

-- The summaries of the last Stratification's matrices.
CREATE TABLE matrix_total (
    matrix  TEXT NOT NULL,
    line    TEXT NOT NULL,
    figure  TEXT NOT NULL,
    dollars REAL NOT NULL,
    date    TEXT NOT NULL,                -- of that Stratification
    PRIMARY KEY (matrix, line, figure)
) STRICT, WITHOUT ROWID;
