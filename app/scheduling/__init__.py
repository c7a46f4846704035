"""Where and when to meet: candidates, pricing, MILP repair and neighbourhood search."""
