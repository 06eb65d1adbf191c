-- Items of different classes may have one item number, and their buys share one run of serials.
CREATE INDEX buy_by_item_number ON buy (nsn % 1000000000, serial);
