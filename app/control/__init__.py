"""What to tell the HVAC: comfort bands and the planners."""
