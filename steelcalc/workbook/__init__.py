"""The machinery that joins an example's data file to its module: inputs, printed values, the registry."""
