"""Equations that several editions share.

They cite no code. An edition adopts one with ``citing``, under its own clause, and wraps it where its limits differ.
"""
