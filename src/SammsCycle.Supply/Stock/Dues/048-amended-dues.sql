-- What amendments have done to the quantity of an order's line. A due-in that is cancelled whole leaves no other trace.
CREATE TABLE amended_due (
    nsn      INTEGER NOT NULL REFERENCES item,
    document TEXT NOT NULL,               -- without hyphens
    line     TEXT NOT NULL,               -- as cards carry it
    location TEXT NOT NULL,
    quantity INTEGER NOT NULL,            -- what they have added; negative for what they have cancelled
    PRIMARY KEY (nsn, document, line, location)
) STRICT, WITHOUT ROWID;
