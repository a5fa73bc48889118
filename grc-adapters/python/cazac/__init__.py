"""The client of the block server, which needs no GNU Radio."""
