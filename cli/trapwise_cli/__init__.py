"""The command line: options in, views out. The engineering is in `trapwise`."""
