CREATE TABLE balance (
    nsn       INTEGER NOT NULL REFERENCES item,
    location  TEXT NOT NULL REFERENCES activity,
    purpose   TEXT NOT NULL,
    condition TEXT NOT NULL,
    quantity  INTEGER NOT NULL CHECK (quantity >= 0),
    PRIMARY KEY (nsn, location, purpose, condition)
) STRICT, WITHOUT ROWID;

CREATE TABLE due_in (
    nsn      INTEGER NOT NULL REFERENCES item,
    document TEXT NOT NULL,
    line     TEXT NOT NULL,
    quantity INTEGER NOT NULL CHECK (quantity >= 0),
    due_date TEXT NOT NULL,
    type     TEXT NOT NULL,
    location TEXT NOT NULL REFERENCES activity,
    PRIMARY KEY (nsn, document, line)
) STRICT, WITHOUT ROWID;

CREATE TABLE freeze (
    nsn      INTEGER NOT NULL REFERENCES item,
    location TEXT NOT NULL,               -- empty for every depot
    code     TEXT NOT NULL,
    date     TEXT NOT NULL,
    PRIMARY KEY (nsn, location)
) STRICT, WITHOUT ROWID;
