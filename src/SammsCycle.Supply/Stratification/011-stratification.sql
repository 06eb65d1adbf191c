-- Each family's opening position at the last Stratification: its assets, and the requirement of each stratum.
-- The assets are applied in the order of these columns. `samms export strata` shows the result.
CREATE TABLE opening_position (
    nsn                      INTEGER PRIMARY KEY,
    serviceable              INTEGER NOT NULL,
    unserviceable            INTEGER NOT NULL,
    on_contract              INTEGER NOT NULL,
    on_purchase_request      INTEGER NOT NULL,
    protectable_war_reserve  INTEGER NOT NULL,
    backorders               INTEGER NOT NULL,
    safety_level             INTEGER NOT NULL,
    stockage_objective       INTEGER NOT NULL,
    production_lead_time     INTEGER NOT NULL,
    administrative_lead_time INTEGER NOT NULL,
    procurement_cycle        INTEGER NOT NULL,
    other_war_reserve        INTEGER NOT NULL,
    economic_retention       INTEGER NOT NULL,
    contingency_retention    INTEGER NOT NULL,
    minimum_disposal         INTEGER NOT NULL,
    potential_excess         INTEGER NOT NULL
) STRICT;

-- The value of the assets that were applied to each stratum, over the whole catalogue.
CREATE TABLE stratum_total (
    position INTEGER PRIMARY KEY,         -- the stratum's place in the order, from 0
    value    INTEGER NOT NULL
) STRICT;

-- The disposal cards and excess offers that Stratification has put to managers in the open month.
CREATE TABLE stratification_referral (
    month INTEGER NOT NULL,
    image TEXT NOT NULL,
    PRIMARY KEY (month, image)
) STRICT, WITHOUT ROWID;
