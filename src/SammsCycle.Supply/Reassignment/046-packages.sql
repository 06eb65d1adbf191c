-- At the losing centre: every package that it has sent, and the gaining centre's answer.
CREATE TABLE sent_package (
    nsn       INTEGER NOT NULL,           -- the head of the family
    serial    INTEGER NOT NULL,
    kind      INTEGER NOT NULL,           -- as in column 7 of its ZLX cards
    gaining   TEXT NOT NULL,
    digest    TEXT NOT NULL,
    sent      TEXT NOT NULL,
    last_sent TEXT NOT NULL,
    repeats   INTEGER NOT NULL,
    is_wanted_again INTEGER NOT NULL,     -- it came damaged, or a manager has asked for it
    answer    TEXT NOT NULL,              -- as on the ZLY; empty if none has come since it was last sent
    answered  TEXT,
    cause     TEXT NOT NULL,
    cards     TEXT,                       -- kept until it is taken, or a later package has replaced it
    PRIMARY KEY (nsn, serial)
) STRICT;

CREATE INDEX sent_package_open ON sent_package (nsn) WHERE cards IS NOT NULL;

-- Cards that the losing centre passes on.
CREATE TABLE onward_card (
    id      INTEGER PRIMARY KEY,
    nsn     INTEGER NOT NULL,             -- the head of the family
    image   TEXT NOT NULL,
    is_sent INTEGER NOT NULL
) STRICT;

CREATE INDEX onward_card_by_family ON onward_card (nsn, is_sent);

-- Requisitions of a lost family that are still open at the losing centre, as the gaining one last heard of them.
CREATE TABLE onward_requisition (
    document TEXT PRIMARY KEY,
    nsn      INTEGER NOT NULL,            -- the head of the family
    retained INTEGER NOT NULL,            -- the demand of the lines that have stayed
    passed   INTEGER NOT NULL,            -- the demand of the lines that have been passed on
    lines    INTEGER NOT NULL             -- how many have been passed on
) STRICT, WITHOUT ROWID;

CREATE INDEX onward_requisition_by_family ON onward_requisition (nsn);

-- The contracts and purchase requests that went with a family, so that contracting's cards can follow them.
CREATE TABLE onward_order (
    document TEXT NOT NULL,
    nsn      INTEGER NOT NULL,            -- the head of the family
    PRIMARY KEY (document, nsn)
) STRICT, WITHOUT ROWID;

-- At the gaining centre: every sound package that has come.
CREATE TABLE received_package (
    nsn      INTEGER NOT NULL,
    losing   TEXT NOT NULL,
    digest   TEXT NOT NULL,
    serial   INTEGER NOT NULL,            -- zero from a release that did not number its packages
    kind     INTEGER NOT NULL,
    received TEXT NOT NULL,
    cards    TEXT,                        -- kept while it waits for the package before it
    PRIMARY KEY (nsn, losing, digest)
) STRICT;

CREATE INDEX received_package_waiting ON received_package (nsn) WHERE cards IS NOT NULL;

CREATE TABLE refused_package (
    nsn    INTEGER NOT NULL,
    losing TEXT NOT NULL,
    kind   INTEGER NOT NULL,
    number TEXT NOT NULL,                 -- columns 33-34 of its cards
    since  TEXT NOT NULL,
    cause  TEXT NOT NULL,
    PRIMARY KEY (nsn, losing, kind, number)
) STRICT, WITHOUT ROWID;

-- The last extract of a family that has yet to be transferred, as it was punched. It is not master data: it is kept so
-- that the next extract can replace it, and leave what this centre has posted since.
CREATE TABLE taken_extract (
    nsn  INTEGER NOT NULL,
    dic  TEXT NOT NULL,
    data TEXT NOT NULL,
    PRIMARY KEY (nsn, dic)
) STRICT;

-- Passing orders and cancellations, which come both in a package and on their own cards, and must be posted once.
CREATE TABLE passed_card (
    image   TEXT PRIMARY KEY,
    waiting TEXT                          -- the day since which it has waited for its package; NULL once it is posted
) STRICT, WITHOUT ROWID;

CREATE INDEX passed_card_waiting ON passed_card (waiting) WHERE waiting IS NOT NULL;

-- The date of each item's latest DLV package.
CREATE TABLE due_in_extract (
    nsn       INTEGER PRIMARY KEY,
    extracted TEXT NOT NULL
) STRICT;

ALTER TABLE passed_requisition ADD COLUMN month INTEGER;
ALTER TABLE passed_requisition ADD COLUMN location TEXT NOT NULL DEFAULT '';
ALTER TABLE passed_requisition ADD COLUMN demand_code TEXT NOT NULL DEFAULT '';
ALTER TABLE passed_requisition ADD COLUMN retained INTEGER NOT NULL DEFAULT 0;
ALTER TABLE passed_requisition ADD COLUMN brought INTEGER NOT NULL DEFAULT 0;
