"""An operation: one GeoPackage with the plan, its inputs, its settings and its earlier versions."""
