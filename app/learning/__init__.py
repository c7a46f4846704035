"""What the sensors teach: a room's present state, its parameters, and how far to trust both."""
