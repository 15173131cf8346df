"""Upper bounds that hold for every layout of a layer, however it is cut."""
