"""The draft CIRSOC's examples, checked again wherever CIRSOC 301-2018 has another rule. No verdict depends on these."""
