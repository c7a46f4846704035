"""Use cases: load, call the core, save. Each package is a feature; what they all need is here."""
