-- The national inventory record (NIR) and the header of the supply control file (SCF).
-- Prices are in ten-thousandths of a dollar. Forecasts and safety level months are in hundredths.
CREATE TABLE item (
    nsn                      INTEGER PRIMARY KEY,
    name                     TEXT NOT NULL,
    ui                       TEXT NOT NULL,
    price                    INTEGER NOT NULL,
    cost                     INTEGER NOT NULL,
    ssc                      TEXT NOT NULL,
    icc                      TEXT NOT NULL,
    orc                      TEXT NOT NULL,
    key_code                 TEXT NOT NULL,
    family_head              INTEGER NOT NULL,
    shelf_life_months        INTEGER NOT NULL,
    alt_days                 INTEGER NOT NULL,
    plt_days                 INTEGER NOT NULL,
    qfd                      INTEGER,      -- a manager's figure, which stands in for the forecast's
    qfd_inhibit              TEXT NOT NULL,
    age_code                 TEXT NOT NULL,
    vip                      TEXT NOT NULL,
    safety_level_code        TEXT NOT NULL,
    safety_level             INTEGER NOT NULL,
    safety_level_months      INTEGER NOT NULL,
    nso_quantity             INTEGER NOT NULL,
    procurement_cycle_code   TEXT NOT NULL,
    procurement_cycle_months INTEGER NOT NULL,
    operating_level_months   INTEGER NOT NULL,
    owrmrp                   INTEGER NOT NULL,
    owrmr                    INTEGER NOT NULL,
    contingency_quantity     INTEGER NOT NULL,
    additional_retention     INTEGER NOT NULL,
    fill_increment           INTEGER NOT NULL,
    minimum_procurement      INTEGER NOT NULL,
    essential_item_code      TEXT NOT NULL,
    peculiar_management_code TEXT NOT NULL,
    fund_classification_code TEXT NOT NULL,
    mcc                      TEXT NOT NULL,
    pgc                      TEXT NOT NULL,
    storage_mission_code     TEXT NOT NULL,
    new_item_qfd             INTEGER,
    demand_value_code        TEXT NOT NULL, -- a manager's code, which stands until the next forecast
    smcc                     TEXT NOT NULL,
    mig                      TEXT NOT NULL,
    forecast_method          TEXT NOT NULL,
    pcfac                    TEXT NOT NULL,
    wsic                     TEXT NOT NULL,
    wsdc                     TEXT NOT NULL,
    manager_review_code      TEXT NOT NULL,
    losing_manager           TEXT NOT NULL,
    pcc                      TEXT NOT NULL,
    reorder_method           TEXT NOT NULL,
    availability_floor       INTEGER NOT NULL,
    alt_inhibit              TEXT NOT NULL,
    plt_inhibit              TEXT NOT NULL,
    acci                     TEXT NOT NULL,
    supply_control           TEXT NOT NULL  -- N for an item that is in the NIR and not in the SCF
) STRICT;

CREATE INDEX item_members ON item (family_head) WHERE family_head <> nsn;
CREATE INDEX item_by_group ON item (pgc) WHERE pgc <> '';

-- Items that a card or a load has touched since the last Requirements Daily.
CREATE TABLE review_item (
    nsn INTEGER PRIMARY KEY
) STRICT;

-- Items whose forecast must be built again from their history.
CREATE TABLE rebuild_item (
    nsn INTEGER PRIMARY KEY
) STRICT;

-- Whichever way an item changes its family or its forecast period, the forecasts concerned no longer fit their history.
CREATE TRIGGER item_changes_forecast_basis AFTER UPDATE OF vip, family_head ON item
WHEN old.vip <> new.vip OR old.family_head <> new.family_head
BEGIN
    INSERT INTO rebuild_item VALUES (new.nsn), (old.family_head), (new.family_head) ON CONFLICT DO NOTHING;
    INSERT INTO review_item VALUES (old.family_head) ON CONFLICT DO NOTHING;
END;

CREATE TABLE conditional_substitute (
    nsn        INTEGER NOT NULL REFERENCES item,
    substitute INTEGER NOT NULL REFERENCES item,
    PRIMARY KEY (nsn, substitute)
) STRICT, WITHOUT ROWID;
