"""Measures the service against EnergyPlus, which plays a building and its BMS. See docs/benchmarks/energyplus.md."""
