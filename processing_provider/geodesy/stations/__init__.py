"""Station adjustment of angles, and their accuracy at the station, in triangles and in the network (Astapovich)."""
