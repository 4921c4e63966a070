"""Marking a class's hand-ins. None of their code is run, and nothing that they claim is believed."""
