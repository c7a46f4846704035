"""The feed that the BMS polls."""
