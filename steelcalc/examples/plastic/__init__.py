"""Plastic analysis."""
