-- How much it matters when the item is out of stock: high, medium or low. It is empty where nobody has said.
ALTER TABLE item ADD COLUMN criticality TEXT NOT NULL DEFAULT '';
