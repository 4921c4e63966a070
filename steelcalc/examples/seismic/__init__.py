"""Earthquake-resistant frames, joints and braces."""
