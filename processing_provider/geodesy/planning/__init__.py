"""Network design: requirements, accuracy between points, what to measure next, and the cheapest plan."""
