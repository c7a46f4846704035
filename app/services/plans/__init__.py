"""Making and storing each room's plan, and reporting its energy."""
