-- The material that goes into each end item. Allowances are in ten-thousandths of the material's unit of issue.
-- The material need not be catalogued yet: the forecast reports one that is not (213902h).
CREATE TABLE gfm_xref (
    end_item_nsn       INTEGER NOT NULL REFERENCES item,
    gfm_nsn            INTEGER NOT NULL,
    mean_allowance     INTEGER NOT NULL,
    specific_allowance INTEGER NOT NULL,
    PRIMARY KEY (end_item_nsn, gfm_nsn)
) STRICT, WITHOUT ROWID;

CREATE INDEX gfm_xref_by_material ON gfm_xref (gfm_nsn);

-- The end item buys that the last GFM forecast foresaw. Quantities are in hundredths.
CREATE TABLE gfm_projected_buy (
    pgc            TEXT NOT NULL,
    month          INTEGER NOT NULL,
    nsn            INTEGER NOT NULL REFERENCES item,
    covers_from    INTEGER NOT NULL,
    covered_months INTEGER NOT NULL,
    quantity       INTEGER NOT NULL,
    basis          TEXT NOT NULL,
    PRIMARY KEY (pgc, month, nsn)
) STRICT, WITHOUT ROWID;

CREATE INDEX item_by_method ON item (mcc) WHERE mcc <> '';
