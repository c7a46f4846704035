"""Thermobook: energy-aware room booking and HVAC planning."""

__version__ = "0.1.0"
