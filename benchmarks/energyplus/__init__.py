"""Measures the service against EnergyPlus, which stands in for a building and its BMS. See docs/energyplus.md."""
