"""Tables of members, as people and analysis programs write them. See docs/tables.md."""
