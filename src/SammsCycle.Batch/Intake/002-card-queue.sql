-- Every deck taken in, with its control totals: cards = posted + violated + those still in the queue.
CREATE TABLE deck (
    id       INTEGER PRIMARY KEY,
    name     TEXT NOT NULL,
    date     TEXT NOT NULL,
    digest   TEXT,                        -- SHA-256 of the card images; NULL where a repeat is harmless
    cards    INTEGER NOT NULL DEFAULT 0,
    posted   INTEGER NOT NULL DEFAULT 0,
    violated INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE INDEX deck_by_digest ON deck (digest);
CREATE INDEX deck_by_date ON deck (date, name);

-- Cards that wait for the step that posts them. A card leaves in the transaction that posts it.
CREATE TABLE pending_card (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    deck       INTEGER NOT NULL REFERENCES deck,
    line       INTEGER NOT NULL,
    image      TEXT NOT NULL,
    flaw_first INTEGER,
    flaw_last  INTEGER,
    flaw       TEXT,                      -- why the line could not be read as a card
    held       TEXT                       -- the program fault that the card tripped
) STRICT;
