"""Placing, changing and cancelling meetings."""
