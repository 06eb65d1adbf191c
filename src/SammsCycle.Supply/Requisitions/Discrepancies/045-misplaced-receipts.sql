-- The card that takes a misplaced receipt off the other depot, until the receipt has been posted at the right one.
ALTER TABLE discrepancy ADD COLUMN reversal TEXT;
