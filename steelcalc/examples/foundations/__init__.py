"""What a first course needs before its first member."""
