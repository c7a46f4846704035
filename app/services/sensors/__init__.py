"""Readings, and what is learnt from them."""
