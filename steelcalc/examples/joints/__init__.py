"""Joints of your own. Each is written once, against the ``JointRules`` of whichever code is chosen."""
