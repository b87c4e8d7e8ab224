"""From plain records to the model: coordinates, field names, numbers, units, bad rows."""
