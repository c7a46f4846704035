"""What a room does: its RC network, the sun, the HVAC equipment and the simulator."""
