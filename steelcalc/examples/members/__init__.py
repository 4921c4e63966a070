"""Your own member: any section of the catalogue, under any code."""
