-- The money that approved buys have committed. A buy has a row for what is still on its purchase request, and one for
-- each contract that it has been awarded to. What has been received stays, and what has been cancelled does not.
CREATE TABLE commitment (
    nsn       INTEGER NOT NULL,
    document  TEXT NOT NULL,              -- the contract, or until the award the purchase request
    request   TEXT NOT NULL,              -- the purchase request
    date      TEXT NOT NULL,              -- of the approval
    orc       TEXT NOT NULL,              -- with the fund code, as the item had them that day
    fund_code TEXT NOT NULL,
    quantity  INTEGER NOT NULL,
    amount    INTEGER NOT NULL,
    agreed    INTEGER NOT NULL,           -- the unit cost as approved, or as a card has since given it
    PRIMARY KEY (nsn, document, request)
) STRICT, WITHOUT ROWID;

-- The sums of those amounts, from which what is left of a fund is worked out.
CREATE TABLE commitment_total (
    date      TEXT NOT NULL,
    orc       TEXT NOT NULL,
    fund_code TEXT NOT NULL,
    amount    INTEGER NOT NULL,
    PRIMARY KEY (date, orc, fund_code)
) STRICT, WITHOUT ROWID;

INSERT INTO commitment (nsn, document, request, date, orc, fund_code, quantity, amount, agreed)
SELECT nsn, request, request, decided, orc, fund_classification_code, quantity,
    CAST(1.0 * quantity * bought_at AS INTEGER), bought_at
FROM (SELECT nsn, printf('P%09d%04d', nsn % 1000000000, serial) AS request, decided, quantity, cost AS bought_at
      FROM buy WHERE status = 'approved')
CROSS JOIN item USING (nsn);

INSERT INTO commitment_total (date, orc, fund_code, amount)
SELECT date, orc, fund_code, CAST(total(amount) AS INTEGER) FROM commitment GROUP BY date, orc, fund_code;
