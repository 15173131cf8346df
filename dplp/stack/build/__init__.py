"""Making a layer, and a load from layers."""
