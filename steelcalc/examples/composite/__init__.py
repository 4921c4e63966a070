"""Composite beams, and the transfer of load in a composite column."""
