"""What an edition needs to check a whole member: ``edition`` is the protocol, and the rest are steps to share."""
